/** Multifrontal Cholesky factorisation, PAPᵀ = LLᵀ, of a symmetric positive definite matrix (Liu 1992). */
import { SolveStopped } from "../../../problems/errors.ts";
import { DenseBlock } from "../dense/block.ts";
import { type Analysis, analyse, type Front } from "./analysis.ts";
import { RemainderStack, type SparseSolve } from "./fronts.ts";
import type { SparseMatrix } from "./matrix.ts";
import { createPool } from "./pool.ts";

/** A front's columns of L, each from its diagonal down. */
function keepFactor(
  { entries, stride, size }: DenseBlock,
  pivots: number,
  take: (count: number) => Float64Array,
): Float64Array {
  const factor = take(pivots * size - (pivots * (pivots - 1)) / 2);
  for (let j = 0, next = 0; j < pivots; j++) {
    for (let k = j * stride + j; k < j * stride + size; k++) factor[next++] = entries[k];
  }
  return factor;
}

function forward({ from, to, border }: Front, factor: Float64Array, x: Float64Array): void {
  for (let p = from, next = 0; p < to; p++) {
    const value = (x[p] /= factor[next++]);
    for (let q = p + 1; q < to; q++) x[q] -= factor[next++] * value;
    for (let k = 0; k < border.length; k++) x[border[k]] -= factor[next++] * value;
  }
}

function backward({ from, to, border }: Front, factor: Float64Array, x: Float64Array): void {
  for (let p = to - 1, next = factor.length; p >= from; p--) {
    let sum = x[p];
    for (let k = border.length - 1; k >= 0; k--) sum -= factor[--next] * x[border[k]];
    for (let q = to - 1; q > p; q--) sum -= factor[--next] * x[q];
    x[p] = sum / factor[--next];
  }
}

/** The matrix must hold both triangles. Pass `analysis` to reuse one from a matrix with the same pattern. */
export function factorCholesky(matrix: SparseMatrix, analysis: Analysis = analyse(matrix)): SparseSolve {
  const { size, values } = matrix;
  const { order, fronts, entryRow, entryColumn } = analysis;
  const block = new DenseBlock(analysis.largestFront);
  const stack = new RemainderStack(size, true);
  const take = createPool(Float64Array, 8 * values.length);
  const slot = new Int32Array(size);

  const factors = fronts.map(({ from, to, children, border, entries }) => {
    const pivots = to - from;
    for (let k = 0; k < pivots; k++) slot[from + k] = k;
    for (let k = 0; k < border.length; k++) slot[border[k]] = pivots + k;
    block.reset(pivots + border.length);
    for (let k = 0; k < entries.length; k++) {
      const entry = entries[k];
      block.entries[slot[entryRow[entry]] + block.stride * slot[entryColumn[entry]]] = values[entry];
    }
    for (const remainder of stack.pop(children)) stack.addTo(block, remainder, slot, slot);
    if (!block.eliminateSymmetric(pivots))
      throw new SolveStopped("diverged", "A matrix that should be positive definite is not.");
    stack.push(block, border, border, 0);
    return keepFactor(block, pivots, take);
  });

  const x = new Float64Array(size);
  return (b) => {
    for (let p = 0; p < size; p++) x[p] = b[order[p]];
    for (let f = 0; f < fronts.length; f++) forward(fronts[f], factors[f], x);
    for (let f = fronts.length - 1; f >= 0; f--) backward(fronts[f], factors[f], x);
    for (let p = 0; p < size; p++) b[order[p]] = x[p];
  };
}
