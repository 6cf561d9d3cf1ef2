/**
 * The steady drop. It is followed in time with few degrees until it slows. Anderson's iteration then solves for
 * the state near by at which u·n and dq/dt vanish, and does so again with all N degrees.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Drop3d } from "../../../problems/kinds/drop-3d.ts";
import { anderson } from "../../numerics/anderson.ts";
import { smallestD } from "../../numerics/drop-measures.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { UNITY } from "./electric.ts";
import { filtered, resized } from "./harmonics.ts";
import { March, type Pace } from "./march.ts";
import { chargeOf, Model, type Motion, type State } from "./model.ts";
import type { Options } from "./options.ts";
import { reparametrised } from "./reparametrisation.ts";
import { joined, split } from "./solve.ts";
import { staysUpright } from "./upright.ts";

const COARSE_DEGREES = 8;
/** The path does not matter, so its steps may be near the limit of stability. */
const COURANT = 1.4;
/** Of shape and charge, one is slowed if it would otherwise relax more than this many times as fast as the other. */
const WIDEST_RATIO = 4;
/** The iteration is first tried once no coefficient is further than this from rest. */
const SLOW = 0.01;
/** It may move a coefficient this far; further off it could find a state that the drop would never reach. */
const REACH = 0.25;
const MOST_ITERATIONS = 80;
/** The iteration leaves the nodes where they are, so they are first moved until that gains nothing more. */
const PSEUDO_TIME = 10;
/** Of the distance from rest, as a share of the smallest D that matters; but never below round-off. */
const TOLERANCE = 1e-8;
const ROUND_OFF = 2e-14;
const MOST_STEPS_PER_DEGREE = 60;

function paceOf(model: Model): Pace {
  const ratio = model.conductionRate(1) / model.capillaryRate(2);
  if (ratio === 0) return { shape: 1, charge: 1 };
  return { shape: Math.min(1, WIDEST_RATIO * ratio), charge: Math.min(1, WIDEST_RATIO / ratio) };
}

/**
 * The change that would bring each harmonic to rest, if it relaxed alone as on a sphere. The shape's degree 0
 * restores the volume instead, and its degree 1 is a translation.
 */
function towardsRest(
  { model, volume }: March,
  { geometry, normalSpeed, rates }: Motion,
  speed: number,
): Float64Array {
  const { grid } = geometry;
  const height = filtered(grid.analyse(normalSpeed), (n) => (n < 2 ? 0 : 1 / model.capillaryRate(n)));
  height[0] = (UNITY * (volume - geometry.volume())) / geometry.area;
  const shape = geometry.alongNormal(grid.synthesise(height));
  const charging = chargeOf(rates);
  return joined(
    charging ? [...shape, filtered(charging, (n) => 1 / (model.conductionRate(n) + n * speed))] : shape,
  );
}

export interface SteadyDrop {
  readonly march: March;
  /** D on the way, with the degrees that the run began with. */
  readonly trace: { readonly against: string; readonly x: number[]; readonly y: number[] };
  /** Evaluations of Anderson's iteration with all the degrees. */
  readonly evaluations: number;
}

/** `slow` is the distance from rest at which the iteration is first tried. */
function settle(model: Model, start: State, slow: number): SteadyDrop {
  const pace = paceOf(model);
  const march = new March(model, start, pace);
  const against = pace.shape < 1 || pace.charge < 1 ? "pseudo-time" : "t";
  const tolerance = Math.max(TOLERANCE * smallestD(model.drop), ROUND_OFF);
  for (let goal = slow; march.steps < MOST_STEPS_PER_DEGREE * model.discretisation.N; ) {
    const speed = march.speed();
    const unrest = maxAbs(towardsRest(march, march.motion, speed));
    if (unrest <= goal) {
      model.upsample(march.motion);
      let motion = march.motion;
      const update = (x: Float64Array): Float64Array => {
        motion = model.motion(split(x.slice(), start.length), march.time);
        return towardsRest(march, motion, speed);
      };
      const limits = { tolerance, maxIterations: MOST_ITERATIONS, reach: REACH };
      const guess = reparametrised(model.discretisation, motion.state, PSEUDO_TIME);
      const { converged, iterations } = anderson(update, joined(guess), limits);
      if (converged) {
        const trace = { against, x: [...march.history.x], y: [...march.history.y] };
        march.record(motion);
        return { march, trace, evaluations: iterations };
      }
      goal = Math.min(unrest, SLOW) / 10;
    }
    march.step(COURANT / march.fastestRate());
  }
  throw march.stop("not-converged", `the drop has neither settled nor broken up in ${march.steps} steps`);
}

/** An axisymmetric problem admits no disturbance that would turn the drop. */
export type Symmetry = "axial" | "none";

export function solveSteady(drop: Drop3d, N: number, options: Options, symmetry: Symmetry): SteadyDrop {
  const model = new Model(drop, N, options);
  if (N > COARSE_DEGREES) {
    try {
      const coarse = solveSteady(drop, COARSE_DEGREES, options, symmetry);
      const start = coarse.march.motion.state.map((series) => resized(series, N));
      return { ...settle(model, start, Number.POSITIVE_INFINITY), trace: coarse.trace };
    } catch (error) {
      // Too few degrees can break up a drop that more would hold together.
      if (!(error instanceof SolveStopped)) throw error;
    }
  }
  const steady = settle(model, model.initialState(), SLOW);
  if (symmetry === "axial" || staysUpright(model, steady.march.motion, paceOf(model), COURANT)) return steady;
  throw steady.march.stop(
    "no-steady-state",
    "the drop is at rest but unstable, and would turn: see the case quincke-rotation",
  );
}
