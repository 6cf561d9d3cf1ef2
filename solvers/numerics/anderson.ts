/**
 * Anderson acceleration of the iteration x ← x + g(x) (Walker and Ni 2011).
 *
 * Each step is taken from the combination of the last iterates whose g is least. On a linear problem that
 * is GMRES, so it finds unstable fixed points as readily as stable ones.
 */
import { LeastSquares } from "./least-squares.ts";
import { addScaled, maxAbs } from "./vectors.ts";

export interface AndersonOptions {
  /** On the largest entry of g. */
  readonly tolerance: number;
  readonly maxIterations: number;
  /** The iteration fails if any entry of x moves further than this from its start. */
  readonly reach: number;
}

const MEMORY = 24;
/** An older difference that adds less than this to the span of the newer ones would only amplify noise. */
const INDEPENDENCE = 1e-7;

/** Improves x in place. On success the last call of `update` was at the x returned. */
export function anderson(
  update: (x: Float64Array) => Float64Array,
  x: Float64Array,
  { tolerance, maxIterations, reach }: AndersonOptions,
): { readonly converged: boolean; readonly iterations: number } {
  const start = x.slice();
  const fit = new LeastSquares(x.length, MEMORY);
  /** Newest first. */
  const history: { g: Float64Array; next: Float64Array }[] = [];
  for (let iterations = 1; iterations <= maxIterations; iterations++) {
    const g = update(x);
    if (maxAbs(g) <= tolerance) return { converged: true, iterations };
    addScaled(x, 1, g);
    history.unshift({ g, next: x.slice() });

    const available = Math.min(history.length - 1, MEMORY, x.length);
    for (let k = 0; k < available; k++) {
      for (let i = 0; i < x.length; i++) fit.matrix[k * x.length + i] = history[k].g[i] - history[k + 1].g[i];
    }
    const columns = fit.factor(x.length, available, INDEPENDENCE);
    const mix = g.slice();
    fit.solve(columns, mix);
    for (let k = 0; k < columns; k++) {
      addScaled(x, -mix[k], history[k].next);
      addScaled(x, mix[k], history[k + 1].next);
    }
    if (!x.every((value, i) => Math.abs(value - start[i]) <= reach)) return { converged: false, iterations };
  }
  return { converged: false, iterations: maxIterations };
}
