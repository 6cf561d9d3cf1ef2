/**
 * Multifrontal LU factorisation with threshold pivoting (Duff and Reid 1984).
 *
 * A front pivots among its own rows and columns. One that has no sound pivot there, as a pressure in a saddle
 * point may not, is put off to the parent front. Rows are first scaled to a largest entry of 1.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { type Analysis, analyse } from "./analysis.ts";
import { Fronts, type SparseSolve } from "./fronts.ts";
import type { SparseMatrix } from "./matrix.ts";

/** No multiplier exceeds the inverse of this: the usual balance of growth against delays. */
const THRESHOLD = 0.05;

function rowScales({ size, rowStart, values }: SparseMatrix, order: Int32Array): Float64Array {
  const scales = new Float64Array(size);
  for (let p = 0; p < size; p++) {
    let largest = 0;
    for (let k = rowStart[order[p]]; k < rowStart[order[p] + 1]; k++)
      largest = Math.max(largest, Math.abs(values[k]));
    scales[p] = 1 / largest;
  }
  return scales;
}

/** Sets the workspace's x to U⁻¹L⁻¹y. */
function substitute({ space, factors }: Fronts): void {
  const { forwardLU, backwardLU } = space.kernels;
  const values = space.factors.byteOffset;
  const labels = space.labels.byteOffset;
  const x = space.x.byteOffset;
  const y = space.y.byteOffset;
  const work = space.work.byteOffset;
  for (const { offset, side, pivots, rows } of factors)
    forwardLU(values + 8 * offset, side, pivots, labels + 4 * rows, y, work);
  for (let f = factors.length - 1; f >= 0; f--) {
    const { offset, side, pivots, rows, columns } = factors[f];
    backwardLU(values + 8 * offset, side, pivots, labels + 4 * rows, labels + 4 * columns, y, x, work);
  }
}

/** Pass `analysis` to reuse one from a matrix with the same pattern. Throws SolveStopped if A is singular. */
export function factorSparseLU(matrix: SparseMatrix, analysis: Analysis = analyse(matrix)): SparseSolve {
  const { size, values } = matrix;
  const { order } = analysis;
  const scales = rowScales(matrix, order);
  const fronts = new Fronts(analysis, false);
  for (const front of analysis.fronts) {
    fronts.assemble(front, values, scales);
    const pivots = fronts.eliminate(THRESHOLD);
    if (pivots < fronts.eligible && front.border.length === 0)
      throw new SolveStopped("diverged", "A sparse matrix is singular, or not finite.");
    fronts.keep(pivots);
  }

  const { x, y } = fronts.space;
  return (b) => {
    for (let p = 0; p < size; p++) y[p] = b[order[p]] * scales[p];
    substitute(fronts);
    for (let p = 0; p < size; p++) b[order[p]] = x[p];
  };
}
