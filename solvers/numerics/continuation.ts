/** Natural continuation: reaches a hard nonlinear problem through easier ones, with steps that adapt. */
import type { NewtonResult } from "./newton.ts";

export interface Continued {
  /** 1 on success; otherwise the last strength that was solved, which a fold may lie just beyond. */
  readonly reached: number;
  readonly iterations: number;
}

/** A fold is then located to four digits. */
const SHORTEST_STEP = 1e-4;

/**
 * Takes x, which solves the problem at strength 0, to the solution at strength 1. The whole way is tried
 * first. `solveAt` improves x in place, and x is left at the last strength that converged.
 */
export function continueToFullStrength(
  x: Float64Array,
  solveAt: (strength: number) => NewtonResult,
): Continued {
  const accepted = x.slice();
  let [reached, step, iterations] = [0, 1, 0];
  while (reached < 1 && step >= SHORTEST_STEP) {
    const strength = Math.min(1, reached + step);
    const result = solveAt(strength);
    iterations += result.iterations;
    step = (strength - reached) * (result.converged ? 1.5 : 0.25);
    if (result.converged) {
      accepted.set(x);
      reached = strength;
    } else x.set(accepted);
  }
  return { reached, iterations };
}
