/** The sparsity of a system whose fields all meet in each cell, and where each cell's entries go in it. */
import { bucketStarts, type SparseMatrix, sortedByKey } from "../sparse/matrix.ts";

export interface Pattern {
  readonly matrix: SparseMatrix;
  /** For each cell, by rows, the entry of the matrix that each pair of its unknowns adds to. */
  readonly slots: Int32Array;
  readonly diagonal: Int32Array;
}

/** `unknowns` lists `perCell` for each cell. */
export function patternOf(unknowns: Int32Array, perCell: number, size: number): Pattern {
  const starts = bucketStarts(unknowns, size);
  const uses = sortedByKey(unknowns, starts);
  const rowStart = new Int32Array(size + 1);
  const slots = new Int32Array(unknowns.length * perCell);
  const columns = new Int32Array(slots.length);
  const slotOf = new Int32Array(size).fill(-1);
  const diagonal = new Int32Array(size);
  let count = 0;
  for (let row = 0; row < size; row++) {
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      const first = uses[k] - (uses[k] % perCell);
      for (let j = 0; j < perCell; j++) {
        const column = unknowns[first + j];
        if (slotOf[column] < rowStart[row]) columns[(slotOf[column] = count++)] = column;
        slots[uses[k] * perCell + j] = slotOf[column];
      }
    }
    diagonal[row] = slotOf[row];
    rowStart[row + 1] = count;
  }
  return {
    matrix: { size, rowStart, columns: columns.slice(0, count), values: new Float64Array(count) },
    slots,
    diagonal,
  };
}
