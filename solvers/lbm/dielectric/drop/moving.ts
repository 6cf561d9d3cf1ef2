/** The free drop, to an end time or until it settles. */
import { SolveStopped } from "../../../../problems/errors.ts";
import type { DropProblem } from "../../../../problems/kinds/drop.ts";
import type { Solution } from "../../../../problems/solution.ts";
import {
  capillaryTime,
  contourThrough,
  deformation,
  isSteady,
  outlineOf,
  shapeSamples,
  smallestD,
} from "../../../numerics/drop-measures.ts";
import { areaWithin } from "../../../numerics/iso-lines.ts";
import { addScaled, maxAbs } from "../../../numerics/vectors.ts";
import type { TwoFluids } from "../two-fluids.ts";
import { farFieldWalls, ringRadii } from "./far-field.ts";
import { interfaceOf } from "./interface.ts";
import type { PlacedDrop } from "./placed.ts";
import { electricFields, flowFields, potentialOf } from "./report.ts";
import type { DropScales } from "./scales.ts";

/** Looks at the interface in a relaxation time τ; a transient also renews its walls at each. */
const LOOKS = { transient: 16, steady: 4 };
const FEWEST_LOOKS = 16;
/**
 * The sweeps between steps mend the potential near the interface, but its long waves take longer than τ. So it
 * has its residual tested this often in a τ, and cut by this much.
 */
const SETTLINGS = { perTau: 4, reduction: 0.03 };
/**
 * The change of D in a τ, as a share of D, at which the drop has settled. The outer fluid takes some 50τ to come
 * to its own ϑ, and meanwhile moves D by a small part of the lattice's error. After `lateFrom` τ that is let pass.
 */
const STEADY = { early: 1e-4, late: 1e-3, lateFrom: 20 };
/** In τ. */
const PATIENCE = 100;
/** In widths ℓ: where the layer has faded to 1%. */
const LAYER_REACH = 3.3;

/**
 * |ϑ|/A is about ℓκ/2 on a drop, so more than this is an instability on the scale of the lattice. It would break
 * the line H = ½, and must not pass for a pinch-off.
 */
const LARGEST_CHEMICAL = 0.6;

function requireSmooth({ phase, steps }: TwoFluids): void {
  if (maxAbs(phase.chemical) < LARGEST_CHEMICAL * phase.model.energy) return;
  throw new SolveStopped(
    "diverged",
    `By step ${steps} the layer has broken up on the scale of the lattice. Raise n, or take shorter steps.`,
  );
}

/** The time in which the slowest flow decays: that of the box, or of the drop, by their lowest Stokes modes. */
function viscousTime({ box, lambda }: DropProblem, Re: number): number {
  return Re * Math.max((box[0][1] - box[0][0]) ** 2 / 128, 1 / (26 * lambda));
}

/** Renews the walls from the drop's own fields, unless the drop has come too near them for that. */
function followFarField(drop: PlacedDrop, points: Float64Array): boolean {
  const { whole, problem, layer, lattice } = drop;
  const limit = ringRadii(problem)[0] - LAYER_REACH * layer.width * lattice.h;
  const isBeyond = (x: number, k: number): boolean =>
    k % 2 === 0 && Math.hypot(x - problem.centre[0], points[k + 1] - problem.centre[1]) > limit;
  if (points.some(isBeyond)) return false;
  const potential = potentialOf(drop);
  drop.setPotentialWalls(farFieldWalls(problem, (point) => whole.at(potential, point)[0]));
  return true;
}

/**
 * Moves the interface out by the area that it has lost. Flow that strains the layer raises ϑ, and the outer fluid
 * then dissolves part of the drop over tens of τ; left alone, the shape would settle as a smaller drop's.
 */
function restoreArea({ lattice, share, problem }: PlacedDrop, { phase }: TwoFluids, lost: number): void {
  const steepness = share.map((H) => H * (1 - H));
  const area = (problem.mirrored ? 4 : 1) * lattice.h ** 2 * lattice.sum(steepness);
  addScaled(phase.phi, (2 * lost) / area, steepness);
}

export function moveDrop(drop: PlacedDrop, fluids: TwoFluids, scales: DropScales): Solution {
  const { problem, lattice, options } = drop;
  const { stage, unbounded } = problem;
  const { stepsPerTime, speed } = scales;
  const tau = Math.max(capillaryTime(problem), viscousTime(problem, scales.Re));
  const lastStep = stage.type === "transient" ? Math.round(stage.endTime * stepsPerTime) : Infinity;
  // A strong field, which shortens the step, also moves the drop in less than τ.
  const window = capillaryTime(problem) * stepsPerTime * scales.haste;
  const looks = stage.type === "transient" ? LOOKS.transient : LOOKS.steady;
  const stride = Math.ceil(Math.min(window / looks, lastStep / FEWEST_LOOKS));
  const isFollowed =
    stage.type === "steady" &&
    options.farField === "computed" &&
    unbounded.potential &&
    problem.appliedField === 1;

  let points = interfaceOf(drop, 0);
  let restored = 0;
  let followsFarField = false;
  const start = { area: areaWithin(points), phase: lattice.sum(fluids.phase.phi) };
  const trace = { against: "t", x: [0], y: [deformation(contourThrough(points), "planar")] };
  const isFinished = (): boolean =>
    stage.type === "transient"
      ? fluids.steps >= lastStep
      : isSteady(
          trace,
          tau,
          STEADY[fluids.steps > STEADY.lateFrom * tau * stepsPerTime ? "late" : "early"],
          smallestD(problem),
        );

  for (let look = 1; !isFinished(); look++) {
    if (stage.type === "steady" && fluids.steps > PATIENCE * tau * stepsPerTime) {
      throw new SolveStopped("no-steady-state", `D is still changing after ${PATIENCE} relaxation times.`);
    }
    const until = Math.min(fluids.steps + stride, lastStep);
    if (stage.type === "transient")
      drop.setVelocityWalls(fluids, speed, (fluids.steps + until) / 2 / stepsPerTime);
    while (fluids.steps < until) fluids.step();
    fluids.requireBounded();
    requireSmooth(fluids);
    fluids.renew();

    const time = until / stepsPerTime;
    points = interfaceOf(drop, time);
    trace.x.push(time);
    trace.y.push(deformation(contourThrough(points), "planar"));
    if (look % (looks / SETTLINGS.perTau) === 0) drop.settle(SETTLINGS.reduction);
    if (stage.type === "steady") {
      const lost = start.area - areaWithin(points);
      restoreArea(drop, fluids, lost);
      restored += lost;
    }
    if (isFollowed) followsFarField = followFarField(drop, points);
  }

  drop.settle();
  const contour = contourThrough(points);
  return {
    fields: {
      ...electricFields(drop, contour),
      ...flowFields(drop, fluids, scales, contour),
      shape: shapeSamples(contour, problem),
    },
    values: { D: trace.y[trace.y.length - 1] },
    diagnostics: {
      steps: fluids.steps,
      time: fluids.steps / stepsPerTime,
      Re: scales.Re,
      electricRe: 0,
      volumeDrift:
        Math.abs(stage.type === "steady" ? restored : areaWithin(points) - start.area) / start.area,
      ...(stage.type === "transient" && {
        phaseDrift: Math.abs(lattice.sum(fluids.phase.phi) - start.phase) / lattice.nodes.length,
      }),
      ...(isFollowed && { followsFarField: Number(followsFarField) }),
    },
    outlines: [outlineOf(contour)],
    traces: { D: trace },
  };
}
