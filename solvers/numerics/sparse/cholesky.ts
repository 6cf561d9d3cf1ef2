/** Multifrontal Cholesky factorisation, PAPᵀ = LLᵀ, of a symmetric positive definite matrix (Liu 1992). */
import { SolveStopped } from "../../../problems/errors.ts";
import { type Analysis, analyse } from "./analysis.ts";
import { Fronts, type SparseSolve } from "./fronts.ts";
import type { SparseMatrix } from "./matrix.ts";

/** Overwrites the workspace's x with L⁻ᵀL⁻¹x. */
function substitute({ space, factors }: Fronts): void {
  const { forwardCholesky, backwardCholesky } = space.kernels;
  const values = space.factors.byteOffset;
  const labels = space.labels.byteOffset;
  const x = space.x.byteOffset;
  const work = space.work.byteOffset;
  for (const { offset, side, pivots, rows } of factors)
    forwardCholesky(values + 8 * offset, side, pivots, labels + 4 * rows, x, work);
  for (let f = factors.length - 1; f >= 0; f--) {
    const { offset, side, pivots, rows } = factors[f];
    backwardCholesky(values + 8 * offset, side, pivots, labels + 4 * rows, x, work);
  }
}

/** The matrix must hold both triangles. Pass `analysis` to reuse one from a matrix with the same pattern. */
export function factorCholesky(matrix: SparseMatrix, analysis: Analysis = analyse(matrix)): SparseSolve {
  const { size, values } = matrix;
  const fronts = new Fronts(analysis, true);
  const unscaled = new Float64Array(size).fill(1);
  for (const front of analysis.fronts) {
    fronts.assemble(front, values, unscaled);
    if (!fronts.space.block.eliminateSymmetric(fronts.eligible))
      throw new SolveStopped("diverged", "A matrix that should be positive definite is not.");
    fronts.keep(fronts.eligible);
  }

  const { order } = analysis;
  const { x } = fronts.space;
  return (b) => {
    for (let p = 0; p < size; p++) x[p] = b[order[p]];
    substitute(fronts);
    for (let p = 0; p < size; p++) b[order[p]] = x[p];
  };
}
