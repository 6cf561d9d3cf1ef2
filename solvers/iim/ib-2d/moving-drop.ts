/**
 * The free drop. Each step moves the markers (Adams–Bashforth), finds the field and the load at their new
 * places, and advances the flow under that load (flow.ts): second order in time, with one solve of each.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Point } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import {
  capillaryTime,
  smallestD,
  deformation,
  isSteady,
  outlineOf,
  shapeSamples,
} from "../../numerics/drop-measures.ts";
import type { FourierCurve } from "../../numerics/fourier-curve.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { requireIntact } from "./breakdown.ts";
import { CoupledDrop, type CouplingSettings } from "./coupled.ts";
import { markerRates, moveMarkers, placeMarkers, spacingRatio } from "./markers.ts";
import { stepLimits, takesSingleProjections } from "./time-step.ts";

/** Markers are laid afresh once they are a cell apart, or once their spacing varies by this factor. */
const UNEVEN = 1.04;
/** Variable-step BDF2 is stable for ratios up to 1 + √2. */
const LARGEST_RATIO = 1.5;
/** In relaxation times. A stable drop settles in about 12, and one near its limit in a few times that. */
const PATIENCE = 150;
/** A step this far below the first means that speeds are running away. */
const SHORTEST_STEP = 1e-3;
/** The first step is Euler's, so it is shorter by this factor. */
const FIRST_STEP = 0.25;
/** Every step projects at least once, so a settling flow converges whatever its tolerance. */
const SETTLING_SLACK = 100;

function longest(vectors: readonly Point[]): number {
  return vectors.reduce((most, [x, y]) => Math.max(most, Math.hypot(x, y)), 0);
}

/** The capillary time, or with little viscosity the time in which it damps the drop's ringing. */
function relaxationTime(problem: DropProblem): number {
  return Math.max(capillaryTime(problem), problem.Re / (2 * (1 + problem.lambda)));
}

function requireStable(dt: number, stable: number): number {
  if (dt <= stable) return dt;
  throw new SolveStopped(
    "diverged",
    `A step of ${dt.toPrecision(3)} is beyond the stable ${stable.toPrecision(3)}. Take more steps.`,
  );
}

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
  const { stage, box } = problem;
  const h = 1 / resolution.n;
  const endTime = stage.type === "transient" ? stage.endTime : undefined;
  const fixedStep =
    endTime === undefined || resolution.steps === undefined ? undefined : endTime / resolution.steps;
  const tau = relaxationTime(problem);
  const drop = new CoupledDrop(problem, resolution.n, couplingOf(problem, settings));
  const { flow } = drop;

  let loaded = drop.load(start, 0);
  if (problem.Re === 0) drop.drive(loaded);
  let earlier = markerRates(start, drop.velocitiesOn(start));
  let lastStep: number | undefined;
  let hasHistory = false;
  const record = { leaked: 0, spacingRatio: 1, respacings: 0 };
  const trace = { against: "t", x: [0], y: [deformation(start, "planar")] };

  const nextStep = (velocities: readonly Point[]): number => {
    const { preferred, stable } = stepLimits(problem, h, {
      traction: longest(loaded.loads.map(({ traction }) => traction)),
      markerSpeed: longest(velocities),
      fluidSpeed: maxAbs(flow.velocity),
    });
    if (fixedStep !== undefined) return requireStable(fixedStep, stable);
    const allowed =
      lastStep === undefined ? FIRST_STEP * preferred : Math.min(preferred, LARGEST_RATIO * lastStep);
    if (endTime === undefined) return allowed;
    const left = endTime - flow.time;
    return left / Math.ceil(left / allowed - 1e-6);
  };
  const isFinished = (): boolean =>
    endTime === undefined
      ? isSteady(trace, tau, undefined, smallestD(problem))
      : flow.time > endTime * (1 - 1e-9);

  while (!isFinished()) {
    if (endTime === undefined && flow.time > PATIENCE * tau) {
      throw new SolveStopped("no-steady-state", `D is still changing after ${PATIENCE} relaxation times.`);
    }
    let { curve } = loaded;
    record.spacingRatio = Math.max(record.spacingRatio, spacingRatio(curve));
    if (curve.length > curve.count * h || spacingRatio(curve) > UNEVEN) {
      curve = placeMarkers(curve, h);
      hasHistory = false;
      record.respacings++;
    }
    const velocities = drop.velocitiesOn(curve);
    const present = markerRates(curve, velocities);
    const dt = nextStep(velocities);
    if (!(dt > SHORTEST_STEP * (trace.x[1] ?? 0))) {
      throw new SolveStopped("diverged", `At t = ${flow.time.toPrecision(4)} the time step has collapsed.`);
    }
    const moved = moveMarkers(curve, dt, dt / (lastStep ?? dt), present, hasHistory ? earlier : present);
    requireIntact(moved, box, h, flow.time + dt);
    loaded = drop.load(moved, flow.time + dt);
    drop.drive(loaded, dt);

    [earlier, lastStep, hasHistory] = [present, dt, true];
    record.leaked += dt * present.leak;
    trace.x.push(flow.time);
    trace.y.push(deformation(moved, "planar"));
  }

  const { curve } = loaded;
  const steps = trace.x.length - 1;
  return {
    fields: { ...drop.samples(loaded), shape: shapeSamples(curve, problem) },
    values: { D: trace.y[steps] },
    diagnostics: {
      steps,
      time: flow.time,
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
