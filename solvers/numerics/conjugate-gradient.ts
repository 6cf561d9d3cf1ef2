/** Preconditioned conjugate gradients for a symmetric positive (semi)definite A (Hestenes and Stiefel 1952). */
import type { GmresResult, LinearMap } from "./gmres.ts";
import { addScaled, dot, norm } from "./vectors.ts";

export interface ConjugateGradientOptions {
  /** The 2-norm of b − A x to reach; absolute. */
  readonly tolerance: number;
  readonly maxIterations: number;
}

/** Improves x in place. */
export type IterativeSolve = (
  b: Float64Array,
  x: Float64Array,
  options: ConjugateGradientOptions,
) => GmresResult;

/** `precondition` must be symmetric and positive too. */
export function conjugateGradient(size: number, apply: LinearMap, precondition: LinearMap): IterativeSolve {
  const [r, z, p] = [0, 1, 2].map(() => new Float64Array(size));
  return (b, x, { tolerance, maxIterations }) => {
    apply(x, r);
    for (let i = 0; i < size; i++) r[i] = b[i] - r[i];
    p.fill(0);
    let previous = 1;
    for (let iterations = 0; ; iterations++) {
      const residual = norm(r);
      if (!(residual > tolerance) || iterations === maxIterations)
        return { converged: residual <= tolerance, iterations, residual };
      precondition(r, z);
      const rho = dot(r, z);
      const beta = rho / previous;
      for (let i = 0; i < size; i++) p[i] = z[i] + beta * p[i];
      previous = rho;
      apply(p, z);
      const alpha = rho / dot(p, z);
      addScaled(x, alpha, p);
      addScaled(r, -alpha, z);
    }
  };
}
