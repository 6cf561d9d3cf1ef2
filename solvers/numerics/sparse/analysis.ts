/**
 * The plan of a multifrontal factorisation (Duff and Reid 1983), from the pattern of A + Aᵀ alone.
 *
 * Unknowns go by their positions in the dissection's order. Each part of the dissection is a front: a dense
 * block of its own unknowns and its border, the later unknowns that they or their descendants touch.
 */
import { dissect, type Graph, type Part } from "./dissection.ts";
import { bucketStarts, type SparseMatrix, sortedByKey } from "./matrix.ts";

export interface Front extends Part {
  /** Ascending. */
  readonly border: Int32Array;
  /** The stretch of `byFront` that this front is the first to need. */
  readonly firstEntry: number;
  readonly endEntry: number;
}

/** Serves every matrix with the same pattern. */
export interface Analysis {
  /** The unknown at each position. */
  readonly order: Int32Array;
  /** In postorder. */
  readonly fronts: readonly Front[];
  /** The indices of the matrix's entries, front by front, and the positions of their rows and columns. */
  readonly byFront: Int32Array;
  readonly entryRow: Int32Array;
  readonly entryColumn: Int32Array;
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
  // Borders are cut from a few large arrays, since each would cost more to allocate than to fill.
  let found = new Int32Array(0);
  let count = 0;
  const unclaimed: Int32Array[] = [];
  return parts.map(({ from, to, children }, index) => {
    if (count + order.length > found.length) [found, count] = [new Int32Array(4 * order.length), 0];
    const first = count;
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
    const border = found.subarray(first, count).sort();
    unclaimed.push(border);
    return border;
  });
}

function rowsOfEntries({ size, rowStart, columns }: SparseMatrix): Int32Array {
  const rows = new Int32Array(columns.length);
  for (let row = 0; row < size; row++) for (let k = rowStart[row]; k < rowStart[row + 1]; k++) rows[k] = row;
  return rows;
}

/** The part that holds the earlier of each entry's row and column. */
function ownersOf(rows: Int32Array, columns: Int32Array, partOf: Int32Array): Int32Array {
  const owners = new Int32Array(rows.length);
  for (let k = 0; k < rows.length; k++) owners[k] = Math.min(partOf[rows[k]], partOf[columns[k]]);
  return owners;
}

function positionsOf(unknowns: Int32Array, entries: Int32Array, position: Int32Array): Int32Array {
  const positions = new Int32Array(entries.length);
  for (let k = 0; k < entries.length; k++) positions[k] = position[unknowns[entries[k]]];
  return positions;
}

export function analyse(matrix: SparseMatrix): Analysis {
  const { size, columns } = matrix;
  const rows = rowsOfEntries(matrix);
  const graph = symmetricGraph(matrix, rows);
  const { order, parts } = dissect(graph);

  const position = new Int32Array(size);
  const partOf = new Int32Array(size);
  parts.forEach(({ from, to }, index) => {
    for (let p = from; p < to; p++) {
      position[order[p]] = p;
      partOf[order[p]] = index;
    }
  });
  const owners = ownersOf(rows, columns, partOf);
  const starts = bucketStarts(owners, parts.length);
  const byFront = sortedByKey(owners, starts);

  const fronts = bordersOf(graph, order, position, parts).map((border, index): Front => {
    const { from, to, children } = parts[index];
    return { from, to, children, border, firstEntry: starts[index], endEntry: starts[index + 1] };
  });
  const [entryRow, entryColumn] = [rows, columns].map((unknowns) => positionsOf(unknowns, byFront, position));
  return { order, fronts, byFront, entryRow, entryColumn };
}
