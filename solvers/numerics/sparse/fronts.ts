/** What the Cholesky and LU factorisations share: the stack of Schur complements. */
import type { DenseBlock } from "../dense/block.ts";
import { copyRun } from "../vectors.ts";

/** Overwrites b with A⁻¹b. */
export type SparseSolve = (b: Float64Array) => void;

/** What a front leaves for its parent: a square block by columns, and the positions of its rows and columns. */
export interface Remainder {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  /** How many of those, at the start, are pivots that were put off. */
  readonly delayed: number;
  readonly offset: number;
}

export class RemainderStack {
  private data: Float64Array = new Float64Array(1 << 16);
  private readonly items: Remainder[] = [];
  private readonly slots: Int32Array;
  private top = 0;

  /** `lowerOnly` is for symmetric blocks, whose rows and columns ascend alike. */
  constructor(
    size: number,
    private readonly lowerOnly: boolean,
  ) {
    this.slots = new Int32Array(size);
  }

  /** Keeps the trailing part of the block that these rows and columns label. */
  push({ entries, stride, size }: DenseBlock, rows: Int32Array, columns: Int32Array, delayed: number): void {
    const side = rows.length;
    if (this.top + side * side > this.data.length) {
      const larger = new Float64Array(2 * (this.top + side * side));
      larger.set(this.data.subarray(0, this.top));
      this.data = larger;
    }
    this.items.push({ rows, columns, delayed, offset: this.top });
    const { data, lowerOnly } = this;
    let next = this.top;
    for (let j = size - side; j < size; j++) {
      next = copyRun(entries, j * stride + (lowerOnly ? j : size - side), j * stride + size, data, next);
    }
    this.top = next;
  }

  /** Their data stay valid until the next push. */
  pop(count: number): Remainder[] {
    const popped = this.items.splice(this.items.length - count);
    this.top = popped.at(0)?.offset ?? this.top;
    return popped;
  }

  /** Adds a remainder into the block, where the slots give each position's row and column. */
  addTo(
    { entries, stride }: DenseBlock,
    { rows, columns, offset }: Remainder,
    rowSlot: Int32Array,
    columnSlot: Int32Array,
  ): void {
    const { data, slots, lowerOnly } = this;
    const side = rows.length;
    for (let i = 0; i < side; i++) slots[i] = rowSlot[rows[i]];
    let next = offset;
    for (let j = 0; j < side; j++) {
      const column = columnSlot[columns[j]] * stride;
      for (let i = lowerOnly ? j : 0; i < side; i++) entries[column + slots[i]] += data[next++];
    }
  }
}
