/**
 * Multifrontal LU factorisation with threshold pivoting (Duff and Reid 1984).
 *
 * A front pivots among its own rows and columns. One that has no sound pivot there, as a pressure in a saddle
 * point may not, is put off to the parent front. Rows are first scaled to a largest entry of 1.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { DenseBlock } from "../dense/block.ts";
import {
  keepPartialFactor,
  type PartialFactor,
  partialFactorLength,
  substituteBackward,
  substituteForward,
} from "../dense/partial-factor.ts";
import { type Analysis, analyse, type Front } from "./analysis.ts";
import { type Remainder, RemainderStack, type SparseSolve } from "./fronts.ts";
import type { SparseMatrix } from "./matrix.ts";
import { createPool } from "./pool.ts";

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

/** A front's rows or columns: its own, those that its children put off, and its border. Fills in their slots. */
function labelsOf(
  { from, to, border }: Front,
  remainders: readonly Remainder[],
  side: "rows" | "columns",
  labels: Int32Array,
  slot: Int32Array,
): Int32Array {
  let next = 0;
  for (let p = from; p < to; p++) labels[next++] = p;
  for (const remainder of remainders)
    for (let k = 0; k < remainder.delayed; k++) labels[next++] = remainder[side][k];
  labels.set(border, next);
  for (let k = 0; k < labels.length; k++) slot[labels[k]] = k;
  return labels;
}

/** Pass `analysis` to reuse one from a matrix with the same pattern. Throws SolveStopped if A is singular. */
export function factorSparseLU(matrix: SparseMatrix, analysis: Analysis = analyse(matrix)): SparseSolve {
  const { size, values } = matrix;
  const { order, entryRow, entryColumn } = analysis;
  const scales = rowScales(matrix, order);
  const stack = new RemainderStack(size, false);
  const take = createPool(Float64Array, 16 * values.length);
  const takeLabels = createPool(Int32Array, 2 * values.length);
  const [rowSlot, columnSlot] = [new Int32Array(size), new Int32Array(size)];
  let block = new DenseBlock(analysis.largestFront);

  const factors = analysis.fronts.map((front): PartialFactor => {
    const remainders = stack.pop(front.children);
    const eligible = remainders.reduce((count, { delayed }) => count + delayed, front.to - front.from);
    const side = eligible + front.border.length;
    const rows = labelsOf(front, remainders, "rows", takeLabels(side), rowSlot);
    const columns = labelsOf(front, remainders, "columns", takeLabels(side), columnSlot);

    if (side > block.capacity) block = new DenseBlock(Math.ceil(1.2 * side));
    block.reset(side);
    for (let k = 0; k < front.entries.length; k++) {
      const entry = front.entries[k];
      const row = entryRow[entry];
      block.entries[rowSlot[row] + block.stride * columnSlot[entryColumn[entry]]] =
        values[entry] * scales[row];
    }
    for (const remainder of remainders) stack.addTo(block, remainder, rowSlot, columnSlot);

    const pivots = block.eliminate(eligible, THRESHOLD, rows, columns);
    if (pivots < eligible && front.border.length === 0)
      throw new SolveStopped("diverged", "A sparse matrix is singular, or not finite.");
    stack.push(block, rows.subarray(pivots), columns.subarray(pivots), eligible - pivots);
    const factor = { rows, columns, pivots, values: take(partialFactorLength(side, pivots)) };
    keepPartialFactor(block, factor);
    return factor;
  });

  const [x, y] = [new Float64Array(size), new Float64Array(size)];
  return (b) => {
    for (let p = 0; p < size; p++) y[p] = b[order[p]] * scales[p];
    for (let f = 0; f < factors.length; f++) substituteForward(factors[f], y);
    for (let f = factors.length - 1; f >= 0; f--) substituteBackward(factors[f], y, x);
    for (let p = 0; p < size; p++) b[order[p]] = x[p];
  };
}
