/**
 * The free drop. Each step moves the markers (Adams–Bashforth), finds the field and the load at their new
 * places, and advances the flow under that load (flow.ts): second order in time, with one solve of each.
 */
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { outlineOf, relaxationTime, shapeSamples } from "../../numerics/drop-measures.ts";
import type { FourierCurve } from "../../numerics/fourier-curve.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { type Clearances, requireIntact } from "../core/breakdown.ts";
import { DropClock, measured } from "../core/clock.ts";
import { longest, moveMarkers, spacingRatio, UNEVEN } from "../core/markers.ts";
import { CoupledDrop, type CouplingSettings } from "./coupled.ts";
import { markerRates, placeMarkers } from "./markers.ts";
import { stepLimits, takesSingleProjections } from "./time-step.ts";

/** The delta function reaches two cells: through a nearer wall, or so far across a neck that its sides move as one. */
export const CLEARANCES: Clearances = { neck: 3, wall: 2 };
/** Every step projects at least once, so a settling flow converges whatever its tolerance. */
const SETTLING_SLACK = 100;

export interface DropSettings {
  readonly tolerance: number;
  /** Where the walls of an unbounded drop take their data from, on the way to a steady state. */
  readonly farField: "computed" | "given";
}

function couplingOf(problem: DropProblem, { tolerance, farField }: DropSettings): CouplingSettings {
  const isSettling = problem.stage.type === "steady";
  return {
    projections: takesSingleProjections(problem) ? "one" : "converged",
    tolerance: { potential: tolerance, flow: isSettling ? SETTLING_SLACK * tolerance : tolerance },
    followsFarField:
      isSettling && farField === "computed" && (problem.unbounded.potential || problem.unbounded.flow),
  };
}

export function moveDrop(
  problem: DropProblem,
  start: FourierCurve,
  resolution: Resolution,
  settings: DropSettings,
): Solution {
  const h = 1 / resolution.n;
  const clock = new DropClock(problem, resolution, relaxationTime(problem), measured(start, "planar"));
  const drop = new CoupledDrop(problem, resolution.n, couplingOf(problem, settings));
  const { flow } = drop;

  let loaded = drop.load(start, 0);
  if (problem.Re === 0) drop.drive(loaded);
  let earlier = markerRates(start, drop.velocitiesOn(start));
  let hasHistory = false;
  const record = { leaked: 0, spacingRatio: 1, respacings: 0 };

  while (!clock.isFinished()) {
    let { curve } = loaded;
    record.spacingRatio = Math.max(record.spacingRatio, spacingRatio(curve));
    if (curve.length > curve.count * h || spacingRatio(curve) > UNEVEN) {
      curve = placeMarkers(curve, h);
      hasHistory = false;
      record.respacings++;
    }
    const velocities = drop.velocitiesOn(curve);
    const present = markerRates(curve, velocities);
    const { dt, ratio } = clock.nextStep(
      stepLimits(problem, h, {
        traction: longest(loaded.loads.map(({ traction }) => traction)),
        markerSpeed: longest(velocities),
        fluidSpeed: maxAbs(flow.velocity),
      }),
    );
    const moved = moveMarkers(curve, dt, ratio, present.rates, (hasHistory ? earlier : present).rates);
    requireIntact(moved, problem.box, h, clock.time + dt, CLEARANCES);
    clock.advance(dt, measured(moved, "planar"));
    loaded = drop.load(moved, clock.time);
    drop.drive(loaded, dt);

    [earlier, hasHistory] = [present, true];
    record.leaked += dt * present.leak;
  }

  const { curve } = loaded;
  const { steps, time, trace } = clock;
  return {
    fields: { ...drop.samples(loaded), shape: shapeSamples(curve, problem) },
    values: { D: trace.y[steps] },
    diagnostics: {
      steps,
      time,
      Re: problem.Re,
      iterations: drop.iterations,
      projections: flow.projections,
      markers: curve.count,
      volumeDrift: Math.abs((curve.area + record.leaked) / start.area - 1),
      spacingRatio: Math.max(record.spacingRatio, spacingRatio(curve)),
      respacings: record.respacings,
    },
    outlines: [outlineOf(curve)],
    traces: { D: trace },
  };
}
