/** The LU factors of a block's eliminated unknowns, kept to solve with. */
import type { DenseBlock } from "./block.ts";
import { copyRun } from "../vectors.ts";

export interface PartialFactor {
  /** The equations and the unknowns, as indices into the vectors of the whole system. The pivots come first. */
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly pivots: number;
  /** The pivot columns, whole; then the pivot rows of the other columns. */
  readonly values: Float64Array;
}

export function partialFactorLength(size: number, pivots: number): number {
  return pivots * (2 * size - pivots);
}

/** Copies the factors out of a block that has just been through `eliminate`. */
export function keepPartialFactor(
  { entries, stride, size }: DenseBlock,
  { pivots, values }: PartialFactor,
): void {
  for (let j = 0, next = 0; j < size; j++) {
    next = copyRun(entries, j * stride, j * stride + (j < pivots ? size : pivots), values, next);
  }
}

/** y becomes L⁻¹y, which leaves the right-hand side of the Schur complement on the other rows. */
export function substituteForward({ rows, pivots, values }: PartialFactor, y: Float64Array): void {
  const size = rows.length;
  for (let j = 0; j < pivots; j++) {
    const value = y[rows[j]];
    for (let i = j + 1; i < size; i++) y[rows[i]] -= values[j * size + i] * value;
  }
}

/** Finds the pivots' x, given the x of the other columns. It spoils y on the pivots' rows. */
export function substituteBackward(
  { rows, columns, pivots, values }: PartialFactor,
  y: Float64Array,
  x: Float64Array,
): void {
  const size = rows.length;
  for (let j = size - 1; j >= 0; j--) {
    const start = j < pivots ? j * size : pivots * (size + j - pivots);
    if (j < pivots) x[columns[j]] = y[rows[j]] / values[start + j];
    const value = x[columns[j]];
    for (let i = Math.min(j, pivots) - 1; i >= 0; i--) y[rows[i]] -= values[start + i] * value;
  }
}
