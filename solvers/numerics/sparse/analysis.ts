/**
 * The plan of a multifrontal factorisation (Duff and Reid 1983), from the pattern of A + Aᵀ alone.
 *
 * Unknowns go by their positions in the dissection's order. Each part of the dissection is a front: a dense
 * block of its own unknowns and its border, the later unknowns that they or their descendants touch.
 */
import { dissect, type Graph, type Part } from "./dissection.ts";
import { bucketStarts, type SparseMatrix, sortedByKey } from "./matrix.ts";
import { createPool } from "./pool.ts";

export interface Front extends Part {
  /** Ascending. */
  readonly border: Int32Array;
  /** The matrix's entries that this front is the first to need. */
  readonly entries: Int32Array;
}

/** Serves every matrix with the same pattern. */
export interface Analysis {
  /** The unknown at each position. */
  readonly order: Int32Array;
  /** In postorder. */
  readonly fronts: readonly Front[];
  /** The positions of each entry's row and column. */
  readonly entryRow: Int32Array;
  readonly entryColumn: Int32Array;
  readonly largestFront: number;
}

function symmetricGraph({ size, rowStart, columns }: SparseMatrix, rows: Int32Array): Graph {
  const columnStart = bucketStarts(columns, size);
  const byColumn = sortedByKey(columns, columnStart);
  const start = new Int32Array(size + 1);
  const neighbours = new Int32Array(2 * columns.length);
  const seenFrom = new Int32Array(size).fill(-1);
  let count = 0;
  const join = (v: number, w: number): void => {
    if (seenFrom[w] !== v) neighbours[count++] = w;
    seenFrom[w] = v;
  };
  for (let v = 0; v < size; v++) {
    seenFrom[v] = v;
    for (let k = rowStart[v]; k < rowStart[v + 1]; k++) join(v, columns[k]);
    for (let k = columnStart[v]; k < columnStart[v + 1]; k++) join(v, rows[byColumn[k]]);
    start[v + 1] = count;
  }
  return { start, neighbours };
}

function bordersOf(
  { start, neighbours }: Graph,
  order: Int32Array,
  position: Int32Array,
  parts: readonly Part[],
): Int32Array[] {
  const seenBy = new Int32Array(order.length).fill(-1);
  const found = new Int32Array(order.length);
  const take = createPool(Int32Array, neighbours.length);
  const unclaimed: Int32Array[] = [];
  return parts.map(({ from, to, children }, index) => {
    let count = 0;
    const touch = (p: number): void => {
      if (p >= to && seenBy[p] !== index) found[count++] = p;
      seenBy[p] = index;
    };
    for (let p = from; p < to; p++) {
      for (let k = start[order[p]]; k < start[order[p] + 1]; k++) touch(position[neighbours[k]]);
    }
    for (const inherited of unclaimed.splice(unclaimed.length - children)) {
      for (let k = 0; k < inherited.length; k++) touch(inherited[k]);
    }
    const border = take(count);
    for (let k = 0; k < count; k++) border[k] = found[k];
    unclaimed.push(border.sort());
    return border;
  });
}

export function analyse(matrix: SparseMatrix): Analysis {
  const { size, rowStart, columns } = matrix;
  const rows = new Int32Array(columns.length);
  for (let row = 0; row < size; row++) for (let k = rowStart[row]; k < rowStart[row + 1]; k++) rows[k] = row;
  const graph = symmetricGraph(matrix, rows);
  const { order, parts } = dissect(graph);

  const position = new Int32Array(size);
  const partAt = new Int32Array(size);
  for (let p = 0; p < size; p++) position[order[p]] = p;
  parts.forEach(({ from, to }, index) => partAt.fill(index, from, to));
  const [entryRow, entryColumn, owner] = [0, 1, 2].map(() => new Int32Array(columns.length));
  for (let k = 0; k < columns.length; k++) {
    entryRow[k] = position[rows[k]];
    entryColumn[k] = position[columns[k]];
    owner[k] = partAt[Math.min(entryRow[k], entryColumn[k])];
  }
  const starts = bucketStarts(owner, parts.length);
  const entries = sortedByKey(owner, starts);

  const fronts = bordersOf(graph, order, position, parts).map((border, index): Front => {
    const { from, to, children } = parts[index];
    return { from, to, children, border, entries: entries.subarray(starts[index], starts[index + 1]) };
  });
  const largestFront = fronts.reduce(
    (largest, { from, to, border }) => Math.max(largest, to - from + border.length),
    0,
  );
  return { order, fronts, entryRow, entryColumn, largestFront };
}
