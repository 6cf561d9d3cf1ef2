/** GMRES for the integral equations, which are of the second kind, and the vectors that it works on. */
import { SolveStopped } from "../../../problems/errors.ts";
import { gmres, type LinearMap } from "../../numerics/gmres.ts";
import { norm } from "../../numerics/vectors.ts";

/** Relative to the right side: a little above the round-off of a product. */
const TOLERANCE = 1e-13;
/** A smooth drop needs about 20, and a flat disc of high contrast about 100. */
const MOST_ITERATIONS = 400;

export function joined(parts: readonly Float64Array[]): Float64Array {
  const whole = new Float64Array(parts.length * parts[0].length);
  parts.forEach((part, k) => whole.set(part, k * part.length));
  return whole;
}

/** Views of the equal parts of a vector. */
export function split(whole: Float64Array, count: number): Float64Array[] {
  const length = whole.length / count;
  return Array.from({ length: count }, (_, k) => whole.subarray(k * length, (k + 1) * length));
}

/** Solves one equation after another, each from the solution of the last. */
export class WarmSolver {
  /** The most that any solve has taken. */
  iterations = 0;
  private last: Float64Array | undefined;
  private readonly workspace: Float64Array[] = [];

  constructor(private readonly name: string) {}

  solve(apply: LinearMap, right: Float64Array): Float64Array {
    const size = norm(right);
    // A start far larger than the solution would leave its own round-off behind.
    const x = this.last !== undefined && norm(this.last) < 100 * size ? this.last.slice() : right.slice();
    const limits = { tolerance: TOLERANCE * size, maxIterations: MOST_ITERATIONS, workspace: this.workspace };
    const { converged, iterations } = gmres(apply, right, x, limits);
    if (!converged) {
      const status = Number.isFinite(size) ? "not-converged" : "diverged";
      throw new SolveStopped(
        status,
        `GMRES did not solve for ${this.name}: the shape is not resolved. Raise n.`,
      );
    }
    this.iterations = Math.max(this.iterations, iterations);
    this.last = x;
    return x;
  }
}
