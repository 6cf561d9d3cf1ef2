/**
 * The steady state that a drop reaches.
 *
 * The drop is followed in time, on as few elements as its shape needs, until it slows down. A steady state
 * is accepted only if it lies close to where the drop has got to and is stable. It is then solved for again
 * on the n elements asked for. So which state is found, or that there is none, hardly depends on n.
 */
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import { capillaryTime } from "../../numerics/drop-measures.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { chargeRoughness, checkIntact, checkResolved, largestTurn, stop } from "./breakup.ts";
import { centroidVelocity, type FlowingDrop, inOwnFrame, solveFlow } from "./drop-state.ts";
import { type Disturbances, Equilibrium } from "./equilibrium.ts";
import { March, remesh } from "./march.ts";
import { Motion } from "./motion.ts";
import { meshBody } from "./spacing.ts";

/** Elements to begin with, and the most that are used unless n is larger. */
const ELEMENTS = { first: 24, most: { axisymmetric: 96, planar: 144 } };
/** The mesh grows by a third once an element turns this far, in radians, or the charge is this rough. */
const REFINE_AT = { turn: 0.5, roughness: 1e-3 };
/** The error of a time step. The path only has to lead to the right state. */
const STEP_TOLERANCE = 1e-2;
/** In capillary times τ. Steps start short and at most double, so that none can leap to another branch. */
const STEP = { first: 0.25, longest: 8 };
/** A steady state is first sought when nothing moves more than this in τ, and again at each quarter of that. */
const SLOW = 0.01;
/** A drop that moves less than this in τ has arrived, whether or not its state is stable. */
const ARRIVED = 1e-7;
/** How far a steady state may lie from the drop, in radii. */
const REACH = 0.05;
/** A drop that is 20 times as long as it is wide, or the reverse, is taken to stretch without end. */
const LARGEST_D = 19 / 21;
/** Steps, each counted as the square of its elements over the first mesh's, plus an overhead. About a minute. */
const WORK = { limit: 5000, overhead: 3 };
/** A drop whose centroid moves this far in τ is drifting. The coarsest mesh errs by far less. */
const DRIFTING = 1e-3;

const ASYMMETRIC =
  "the drop is settling into a state that the least asymmetry would tilt, turn or bend; " +
  "the option stability=mirrored accepts that state";

export interface SteadyDrop {
  readonly drop: FlowingDrop;
  readonly march: March;
  readonly iterations: number;
  /** On the mesh that it was found on. */
  readonly near: Equilibrium;
}

/** How far any unknown would move in a capillary time, with stiff ones taken to have relaxed. */
function paceOf(problem: DropProblem, drop: FlowingDrop): number {
  const motion = new Motion(problem, drop);
  const { R, Q, electricRe } = problem;
  const tau = capillaryTime(problem);
  const chargeTime = (electricRe * (Q + 1)) / (R + 1) / Math.max(1, maxAbs(drop.q));
  return maxAbs(
    motion.rates(inOwnFrame(drop)).map((rate, k) => rate * (k < motion.markers ? tau : chargeTime)),
  );
}

function isCoarse(drop: FlowingDrop): boolean {
  return largestTurn(drop.mesh) > REFINE_AT.turn || chargeRoughness(drop) > REFINE_AT.roughness;
}

function finer(pieces: number): number {
  return 4 * Math.ceil(pieces / 3);
}

/** The steady state next to the marched drop, if there is a stable one that n elements have too. */
function trySettling(
  problem: DropProblem,
  march: March,
  n: number,
  hasArrived: boolean,
): SteadyDrop | undefined {
  const near = new Equilibrium(problem, march.drop, march.volume, march.time);
  if (!near.settle(REACH)) return undefined;
  if (!near.withstands("mirrored")) {
    if (!hasArrived) return undefined;
    throw stop(march, "no-steady-state", "the drop has come to rest in a state that is unstable");
  }
  if (Math.hypot(...centroidVelocity(near.drop)) * capillaryTime(problem) > DRIFTING) {
    throw stop(march, "no-steady-state", "the drop keeps its shape but drifts");
  }
  const start = solveFlow(problem, remesh(near.drop, n), march.time);
  const { volume } = meshBody(problem.geometry, problem.curve, n).bulk();
  const final = new Equilibrium(problem, start, volume, march.time);
  if (final.settle(REACH)) {
    return { drop: final.drop, march, iterations: final.iterations, near };
  }
  if (n <= march.pieces) {
    throw stop(
      march,
      "not-converged",
      `the drop settles on ${march.pieces} elements, but not on ${n}; raise n`,
    );
  }
  // Just beyond a fold a coarse mesh may still have a steady state. The finer one decides.
  march.pieces = n;
  return undefined;
}

export function solveSteady(problem: DropProblem, n: number, disturbances: Disturbances): SteadyDrop {
  const march = new March(problem, ELEMENTS.first);
  const tau = capillaryTime(problem);
  const most = Math.max(n, ELEMENTS.most[problem.geometry]);
  let nextTrial = SLOW;
  for (let work = 0; work < WORK.limit; work += WORK.overhead + (march.pieces / ELEMENTS.first) ** 2) {
    if (isCoarse(march.drop)) march.pieces = Math.min(finer(march.pieces), most);
    const longest = Math.min(STEP.longest * tau, Math.max(STEP.first * tau, march.time));
    march.step(march.time + longest, STEP_TOLERANCE);
    checkIntact(march, "no-steady-state");
    if (march.pieces === most) checkResolved(march);
    if (Math.abs(march.history.y[march.steps]) > LARGEST_D) {
      throw stop(
        march,
        "no-steady-state",
        "the drop is 20 times as long as it is wide, and still stretching",
      );
    }
    const pace = paceOf(problem, march.drop);
    if (pace > nextTrial || (march.pieces < most && isCoarse(march.drop))) continue;
    nextTrial = pace / 4;
    const steady = trySettling(problem, march, n, pace < ARRIVED);
    if (steady === undefined) continue;
    if (disturbances === "mirrored" || steady.near.withstands(disturbances)) return steady;
    throw stop(march, "no-steady-state", ASYMMETRIC);
  }
  throw stop(march, "not-converged", `the drop has neither settled nor broken up in ${march.steps} steps`);
}
