/**
 * The steady shape at finite Ca: Newton's method on dcₖ/dt = 0, continued in Ca from the round drop so that
 * it stays on the branch that a drop follows.
 */
import { type Drop, taylorTheory } from "../taylor.ts";
import { fitColumns } from "./fit.ts";
import { shapeRates } from "./motion.ts";
import { deformationOf, type Shape, withUnitVolume } from "./shape.ts";
import { ROUND_OFF, refineUntilAgreed } from "./truncation.ts";

export interface SteadyDrop {
  readonly shape: Shape;
  readonly D: number;
  readonly uncertainty: number;
}

/** Near the square root of the fits' noise, as a one-sided difference needs. */
const DIFFERENCE_STEP = 1e-6;
const MAX_NEWTON_STEPS = 30;
/** A step this small ends the iteration; one that has stopped shrinking does so below `NOISE`. */
const SETTLED = 1e-14;
const NOISE = 1e-8;
/** A longer Newton step has left the branch. */
const LONGEST_STEP = 0.1;
/** First-order change of D, and change of Ca, per continuation step. */
const CONTINUATION_STEP = { D: 0.02, Ca: 0.25 };
/** The expansions cannot describe a drop whose first-order D is this large. */
const LARGEST_D = 1;

/** The Jacobian is kept for as long as each step is under this fraction of the one before. */
const CONTRACTION = 0.3;
const MAX_JACOBIANS = 3;

function settle(drop: Drop, guess: readonly number[]): number[] | undefined {
  const ratesOf = (modes: readonly number[]): number[] =>
    shapeRates(drop, withUnitVolume(drop.geometry, modes));
  let modes = [...guess];
  let jacobian: number[][] | undefined;
  let jacobians = 1;
  let previous = Number.POSITIVE_INFINITY;
  for (let iteration = 0; iteration < MAX_NEWTON_STEPS; iteration++) {
    const rates = ratesOf(modes);
    jacobian ??= modes.map((c, j) =>
      ratesOf(modes.with(j, c + DIFFERENCE_STEP)).map((rate, k) => (rate - rates[k]) / DIFFERENCE_STEP),
    );
    const columns = jacobian.map((column) => Float64Array.from(column));
    const step = fitColumns(columns, Float64Array.from(rates));
    const length = Math.hypot(...step);
    if (!(length < LONGEST_STEP)) return undefined;
    modes = modes.map((c, k) => c - step[k]);
    const isSlow = length > CONTRACTION * previous;
    if (length < SETTLED || (isSlow && length < NOISE)) return modes;
    if (isSlow && ++jacobians > MAX_JACOBIANS) return undefined;
    if (isSlow) jacobian = undefined;
    previous = length;
  }
  return undefined;
}

function continueFromRound(drop: Drop, count: number): number[] | undefined {
  const firstOrder = Math.abs(taylorTheory(drop).k1) * drop.Ca;
  if (firstOrder > LARGEST_D) return undefined;
  const steps = Math.ceil(Math.max(firstOrder / CONTINUATION_STEP.D, drop.Ca / CONTINUATION_STEP.Ca));
  let modes = Array.from({ length: count }, () => 0);
  let before = modes;
  for (let step = 1; step <= steps; step++) {
    const extrapolated = modes.map((c, k) => 2 * c - before[k]);
    const next = settle({ ...drop, Ca: (drop.Ca * step) / steps }, extrapolated);
    if (next === undefined) return undefined;
    [before, modes] = [modes, next];
  }
  return modes;
}

/** Undefined where the branch has ended, or the drop is too deformed for the expansions. */
export function steadyDrop(drop: Drop): SteadyDrop | undefined {
  const solve = (count: number, coarser: Shape | undefined): Shape | undefined => {
    const padded = Array.from({ length: count }, (_, k) => coarser?.[k + 1] ?? 0);
    const modes = coarser === undefined ? continueFromRound(drop, count) : settle(drop, padded);
    return modes && withUnitVolume(drop.geometry, modes);
  };
  const agreed = refineUntilAgreed(solve, (coarse, fine) =>
    Math.abs(deformationOf(fine) - deformationOf(coarse)),
  );
  return (
    agreed && {
      shape: agreed.fine,
      D: deformationOf(agreed.fine),
      uncertainty: Math.max(agreed.gap, ROUND_OFF),
    }
  );
}
