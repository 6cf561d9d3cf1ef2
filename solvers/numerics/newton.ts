/**
 * Damped Newton iteration for F(x) = 0 (Deuflhard 2004, §3.3).
 *
 * A step x − λ J⁻¹F(x) is accepted when the next correction, taken with the same Jacobian, is shorter than
 * this one. That test and the stopping rule look at corrections only, so neither depends on how the
 * equations are scaled. A residual that is not finite shortens the step, which keeps x in F's domain.
 */
import { SolveStopped } from "../../problems/errors.ts";

/** Overwrites b with J⁻¹b. */
type LinearSolve = (b: Float64Array) => void;

export interface NonlinearSystem {
  residual(x: Float64Array, out: Float64Array): void;
  /** Factors the Jacobian at x, or anything close enough to it. */
  linearise(x: Float64Array): LinearSolve;
  /** The largest fraction λ of the correction to try, as in x − λ·correction; 1 if left out. */
  longestStep?(x: Float64Array, correction: Float64Array): number;
  /** The size against which a change in x[i] is judged; 1 + |x[i]| if left out. */
  scale?(x: Float64Array, i: number): number;
}

export interface NewtonOptions {
  /** On the largest scaled correction. */
  readonly tolerance?: number;
  readonly maxIterations?: number;
  /** Keeps a factored Jacobian while each correction is below this fraction of the last. 0 never does. */
  readonly reuseBelow?: number;
}

export type NewtonResult =
  | { readonly converged: true; readonly iterations: number }
  | { readonly converged: false; readonly iterations: number; readonly reason: string };

/** The last correction is applied too, so the error left is far smaller than this. */
const TOLERANCE = 1e-11;
/** About √ε. A full step this short that does not contract has met the round-off in F. */
const ROUND_OFF_CORRECTION = 1e-8;
const SHORTEST_STEP = 1e-8;

/** Improves x in place. On failure x is the last accepted iterate. */
export function newton(system: NonlinearSystem, x: Float64Array, options: NewtonOptions = {}): NewtonResult {
  const { tolerance = TOLERANCE, maxIterations = 60, reuseBelow = 0 } = options;
  const trial = new Float64Array(x.length);
  const weight = new Float64Array(x.length);
  const residual = new Float64Array(x.length);
  let correction = new Float64Array(x.length);
  let next = new Float64Array(x.length);
  let solve: LinearSolve | undefined;

  system.residual(x, residual);
  for (let iterations = 1; iterations <= maxIterations; iterations++) {
    const failure = (reason: string): NewtonResult => ({ converged: false, iterations, reason });
    const isFresh = solve === undefined;
    if (solve === undefined) {
      try {
        solve = system.linearise(x);
      } catch (error) {
        if (error instanceof SolveStopped) return failure("the Jacobian is singular");
        throw error;
      }
      correction.set(residual);
      solve(correction);
    }
    for (let i = 0; i < x.length; i++) weight[i] = 1 / (system.scale?.(x, i) ?? 1 + Math.abs(x[i]));
    const length = weightedMax(correction, weight);
    if (!Number.isFinite(length)) return failure("the correction is not finite");

    let step = Math.min(1, system.longestStep?.(x, correction) ?? 1);
    let nextLength: number;
    for (; ; step /= 2) {
      if (!(step >= SHORTEST_STEP)) return failure("no step along the correction brings progress");
      for (let i = 0; i < x.length; i++) trial[i] = x[i] - step * correction[i];
      system.residual(trial, residual);
      next.set(residual);
      solve(next);
      nextLength = weightedMax(next, weight);
      const isNoise = length < ROUND_OFF_CORRECTION && Number.isFinite(nextLength);
      if (nextLength <= (1 - step / 4) * length || isNoise) break;
    }
    x.set(trial);

    const hasStalled = isFresh && length < ROUND_OFF_CORRECTION && nextLength > length / 2;
    if (step === 1 && (nextLength <= tolerance || hasStalled)) {
      for (let i = 0; i < x.length; i++) x[i] -= next[i];
      return { converged: true, iterations };
    }
    if (step === 1 && nextLength < reuseBelow * length) [correction, next] = [next, correction];
    else solve = undefined;
  }
  return {
    converged: false,
    iterations: maxIterations,
    reason: `${maxIterations} iterations were not enough`,
  };
}

/** The iteration count of a converged result; otherwise stops the solve, naming `what` was being solved. */
export function iterationsOrStop(result: NewtonResult, what: string): number {
  if (result.converged) return result.iterations;
  throw new SolveStopped("not-converged", `Newton's method failed on ${what}: ${result.reason}.`);
}

/** NaN if any entry is. */
function weightedMax(vector: Float64Array, weight: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < vector.length; i++) largest = Math.max(largest, Math.abs(vector[i]) * weight[i]);
  return largest;
}
