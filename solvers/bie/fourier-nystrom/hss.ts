/**
 * A matrix in hierarchically semi-separable form (Young, equation A.7):  A⁽ˡ⁾ = U A⁽ˡ⁻¹⁾ V + B.
 *
 * Indices are cut into 2ᴸ groups. Each group's coupling to all others is carried by a skeleton of its rows and one
 * of its columns, which give U and V. Two siblings' skeletons make up their parent, so the bases are nested, and
 * B holds what passes between siblings.
 */
import { addScaled, dot } from "../../numerics/vectors.ts";
import { Skeleton } from "./skeleton.ts";

export type Entry = (row: number, column: number) => number;

/** About twice the rank of a leaf at ten digits. */
const LARGEST_LEAF = 48;

interface Group {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** By rows. */
type Block = readonly Float64Array[];

interface Node {
  readonly U: Skeleton;
  readonly V: Skeleton;
  /** From its sibling's skeleton to its own. */
  readonly B: Block;
}

function blockOf(entry: Entry, rows: readonly number[], columns: readonly number[]): Block {
  return rows.map((i) => {
    const row = new Float64Array(columns.length);
    for (let k = 0; k < row.length; k++) row[k] = entry(i, columns[k]);
    return row;
  });
}

function times(block: Block, x: Float64Array): Float64Array {
  return Float64Array.from(block, (row) => dot(row, x));
}

function wordsOf(block: Block): number {
  return block.reduce((sum, { length }) => sum + length, 0);
}

function inPairs<T, R>(items: readonly T[], join: (first: T, second: T) => R): R[] {
  return Array.from({ length: items.length / 2 }, (_, k) => join(items[2 * k], items[2 * k + 1]));
}

/** The levels from these groups up to the last two. */
function levelsOf(entry: Entry, groups: readonly Group[], tolerance: number): Node[][] {
  if (groups.length === 1) return [];
  const bases = groups.map((group) => {
    const others = groups.filter((other) => other !== group);
    const [otherRows, otherColumns] = [
      others.flatMap(({ rows }) => rows),
      others.flatMap(({ columns }) => columns),
    ];
    const U = new Skeleton(blockOf(entry, group.rows, otherColumns), tolerance);
    const V = new Skeleton(
      blockOf((j, i) => entry(i, j), group.columns, otherRows),
      tolerance,
    );
    return { U, V, rows: U.kept.map((k) => group.rows[k]), columns: V.kept.map((k) => group.columns[k]) };
  });
  const nodes = bases.map(({ U, V, rows }, k) => ({ U, V, B: blockOf(entry, rows, bases[k ^ 1].columns) }));
  const parents = inPairs(bases, (a, b) => ({
    rows: [...a.rows, ...b.rows],
    columns: [...a.columns, ...b.columns],
  }));
  return [nodes, ...levelsOf(entry, parents, tolerance)];
}

export class HssMatrix {
  private readonly leaves: readonly (readonly number[])[];
  private readonly diagonal: readonly Block[];
  /** From the leaves up. */
  private readonly levels: readonly (readonly Node[])[];

  /** `tolerance` is absolute, for each row and column of each group. */
  constructor(size: number, entry: Entry, tolerance: number) {
    const count = 2 ** Math.max(1, Math.ceil(Math.log2(size / LARGEST_LEAF)));
    const start = (leaf: number): number => Math.round((leaf * size) / count);
    this.leaves = Array.from({ length: count }, (_, leaf) =>
      Array.from({ length: start(leaf + 1) - start(leaf) }, (_index, k) => start(leaf) + k),
    );
    this.diagonal = this.leaves.map((indices) => blockOf(entry, indices, indices));
    const groups = this.leaves.map((indices) => ({ rows: indices, columns: indices }));
    this.levels = levelsOf(entry, groups, tolerance);
  }

  /** Numbers stored. */
  get words(): number {
    const ofNodes = this.levels.flat().reduce((sum, { U, V, B }) => sum + U.words + V.words + wordsOf(B), 0);
    return this.diagonal.reduce((sum, block) => sum + wordsOf(block), ofNodes);
  }

  /** The mean rank on each level, over rows and columns. */
  get ranks(): { readonly blocks: number; readonly mean: number }[] {
    return this.levels.map((nodes) => ({
      blocks: nodes.length,
      mean: nodes.reduce((sum, { U, V }) => sum + U.kept.length + V.kept.length, 0) / (2 * nodes.length),
    }));
  }

  times(x: Float64Array): Float64Array {
    const pieces = this.leaves.map((indices) => x.subarray(indices[0], indices[0] + indices.length));
    const result = new Float64Array(x.length);
    this.coupling(0, pieces).forEach((piece, leaf) => {
      addScaled(piece, 1, times(this.diagonal[leaf], pieces[leaf]));
      result.set(piece, this.leaves[leaf][0]);
    });
    return result;
  }

  /** What each group of a level receives from all the others. */
  private coupling(level: number, pieces: readonly Float64Array[]): Float64Array[] {
    const nodes = this.levels[level];
    const strengths = nodes.map(({ V }, k) => V.restrict(pieces[k]));
    const parents = inPairs(strengths, (a, b) => Float64Array.of(...a, ...b));
    const fromAbove = parents.length > 1 ? this.coupling(level + 1, parents) : undefined;
    return nodes.map(({ U, B }, k) => {
      const values = times(B, strengths[k ^ 1]);
      if (fromAbove)
        addScaled(values, 1, fromAbove[k >> 1].subarray(k % 2 === 0 ? 0 : nodes[k - 1].B.length));
      return U.extend(values);
    });
  }
}
