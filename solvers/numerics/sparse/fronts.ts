/**
 * What the Cholesky and LU factorisations share: the walk through the fronts (Duff and Reid 1983).
 *
 * A front is assembled from the matrix's entries and its children's remainders. Once its pivots are eliminated,
 * their factors are kept, and the Schur complement goes on a stack as its own remainder.
 */
import type { Analysis, Front } from "./analysis.ts";
import { type Room, Workspace } from "./workspace.ts";

/** Overwrites b with A⁻¹b. */
export type SparseSolve = (b: Float64Array) => void;

/** A square block in a store, and where the positions of its rows and columns begin among the labels. */
interface Stored {
  readonly side: number;
  readonly rows: number;
  readonly columns: number;
  readonly offset: number;
  /** For a factor, its pivots; for a remainder, those that were put off. They come first. */
  readonly pivots: number;
}

/** Pivots that are put off make fronts larger than planned. Room that is never touched costs no memory. */
const SPARE = 1.5;

function factorLength(side: number, pivots: number, isSymmetric: boolean): number {
  return isSymmetric ? pivots * side - (pivots * (pivots - 1)) / 2 : pivots * (2 * side - pivots);
}

/** Enough if no pivot is put off. */
function plannedRoom(fronts: readonly Front[], isSymmetric: boolean): Room {
  const room = { side: 0, labels: 0, factors: 0, stack: 0 };
  const tops = [0];
  for (const { from, to, children, border } of fronts) {
    const side = to - from + border.length;
    room.side = Math.max(room.side, side);
    room.labels += 2 * side;
    room.factors += factorLength(side, to - from, isSymmetric);
    tops.length -= children;
    room.stack = Math.max(room.stack, tops[tops.length - 1] + side ** 2);
    tops.push(tops[tops.length - 1] + border.length ** 2);
  }
  return room;
}

function eachOf(amount: (key: keyof Room) => number): Room {
  const whole = (key: keyof Room): number => Math.ceil(amount(key));
  return { side: whole("side"), labels: whole("labels"), factors: whole("factors"), stack: whole("stack") };
}

export class Fronts {
  space: Workspace;
  /** In the order of elimination. */
  readonly factors: Stored[] = [];
  /** How many of the present front's unknowns may be pivots: its own, and those that its children put off. */
  eligible = 0;
  private readonly remainders: Stored[] = [];
  private readonly used = { labels: 0, factors: 0, stack: 0 };

  constructor(
    private readonly analysis: Analysis,
    private readonly isSymmetric: boolean,
  ) {
    const planned = plannedRoom(analysis.fronts, isSymmetric);
    this.space = new Workspace(
      analysis.order.length,
      isSymmetric ? planned : eachOf((key) => SPARE * planned[key]),
    );
  }

  /** Fills the block with this front. Each row's entries are multiplied by its scale. */
  assemble(front: Front, values: Float64Array, scales: Float64Array): void {
    const children = this.remainders.splice(this.remainders.length - front.children);
    this.eligible = children.reduce((count, { pivots }) => count + pivots, front.to - front.from);
    const side = this.eligible + front.border.length;
    this.makeRoom(side, children.at(0)?.offset ?? this.used.stack);
    const { block, kernels, labels, stack, rowSlots, columnSlots, work } = this.space;
    this.label(front, children, "rows", this.used.labels, rowSlots);
    this.label(front, children, "columns", this.used.labels + side, columnSlots);

    block.reset(side);
    const { entries, stride } = block;
    const { entryRow, entryColumn, byFront } = this.analysis;
    for (let k = front.firstEntry; k < front.endEntry; k++)
      entries[rowSlots[entryRow[k]] + stride * columnSlots[entryColumn[k]]] =
        values[byFront[k]] * scales[entryRow[k]];
    for (const child of children) {
      kernels.addPacked(
        entries.byteOffset,
        8 * stride,
        stack.byteOffset + 8 * child.offset,
        child.side,
        labels.byteOffset + 4 * child.rows,
        labels.byteOffset + 4 * child.columns,
        rowSlots.byteOffset,
        columnSlots.byteOffset,
        Number(this.isSymmetric),
        work.byteOffset,
      );
    }
  }

  /** Eliminates by LU, which reorders the labels too. Returns the number of pivots. */
  eliminate(threshold: number): number {
    const { block, labels } = this.space;
    const rows = this.used.labels;
    return block.eliminate(
      this.eligible,
      threshold,
      labels.subarray(rows),
      labels.subarray(rows + block.size),
    );
  }

  /** Keeps the factors of the block's first unknowns, and stacks the rest. */
  keep(pivots: number): void {
    const { used, isSymmetric } = this;
    const { block, kernels, factors, stack } = this.space;
    const side = block.size;
    const a = block.entries.byteOffset;
    const ld = 8 * block.stride;
    const lowerOnly = Number(isSymmetric);
    const factor = factors.byteOffset + 8 * used.factors;
    kernels.pack(a, ld, 0, side, 0, pivots, lowerOnly, factor);
    if (!isSymmetric) kernels.pack(a, ld, 0, pivots, pivots, side, 0, factor + 8 * side * pivots);
    kernels.pack(a, ld, pivots, side, pivots, side, lowerOnly, stack.byteOffset + 8 * used.stack);

    const rows = used.labels;
    const columns = rows + side;
    this.factors.push({ side, rows, columns, offset: used.factors, pivots });
    this.remainders.push({
      side: side - pivots,
      rows: rows + pivots,
      columns: columns + pivots,
      offset: used.stack,
      pivots: this.eligible - pivots,
    });
    used.labels += 2 * side;
    used.factors += factorLength(side, pivots, isSymmetric);
    used.stack += (side - pivots) ** 2;
  }

  /** Moves to a larger workspace if this front would not fit. The children's remainders stay readable. */
  private makeRoom(side: number, stackTop: number): void {
    const { used, space } = this;
    const needed: Room = {
      side,
      labels: used.labels + 2 * side,
      factors: used.factors + factorLength(side, this.eligible, this.isSymmetric),
      stack: stackTop + side ** 2,
    };
    const { room } = space;
    if (
      side > room.side ||
      needed.labels > room.labels ||
      needed.factors > room.factors ||
      needed.stack > room.stack
    ) {
      this.space = new Workspace(
        space.x.length,
        eachOf((key) => Math.max(room[key], SPARE * needed[key])),
      );
      for (const store of ["labels", "factors", "stack"] as const)
        this.space[store].set(space[store].subarray(0, used[store]));
    }
    used.stack = stackTop;
  }

  /** Lists a front's rows or columns: its own, those that its children put off, and its border. */
  private label(
    { from, to, border }: Front,
    children: readonly Stored[],
    which: "rows" | "columns",
    first: number,
    slots: Int32Array,
  ): void {
    const { labels } = this.space;
    let next = first;
    for (let p = from; p < to; p++) labels[next++] = p;
    for (const child of children)
      for (let k = 0; k < child.pivots; k++) labels[next++] = labels[child[which] + k];
    for (let k = 0; k < border.length; k++) labels[next++] = border[k];
    for (let k = first; k < next; k++) slots[labels[k]] = k - first;
  }
}
