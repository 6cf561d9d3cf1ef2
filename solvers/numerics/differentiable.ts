/**
 * Grid functions that carry their sparse Jacobian: forward automatic differentiation, a whole vector at a time.
 * Equations written with them read as formulas, and give Newton's method an exact matrix of a fixed pattern.
 */
import type { SparseMatrix } from "./sparse/matrix.ts";

/** A sparse matrix of any width; `size` is its number of rows. */
export type Operator = SparseMatrix;

type Factor = Differentiable | Float64Array | number;

/** Adds up rows of Jacobians, one row of the result at a time. */
class RowSum {
  private slots: Int32Array = new Int32Array(0);
  private columns: Int32Array = new Int32Array(1024);
  private values: Float64Array = new Float64Array(1024);
  private rowBegin = 0;
  private count = 0;

  build(rows: number, width: number, fillRow: (row: number) => void): SparseMatrix {
    if (this.slots.length < width) this.slots = new Int32Array(width);
    this.slots.fill(-1, 0, width);
    this.count = 0;
    const rowStart = new Int32Array(rows + 1);
    for (let row = 0; row < rows; row++) {
      this.rowBegin = this.count;
      fillRow(row);
      rowStart[row + 1] = this.count;
    }
    return {
      size: rows,
      rowStart,
      columns: this.columns.slice(0, this.count),
      values: this.values.slice(0, this.count),
    };
  }

  add(source: SparseMatrix | undefined, row: number, weight: number): void {
    if (source === undefined) return;
    const end = source.rowStart[row + 1];
    while (this.count + end - source.rowStart[row] > this.columns.length) this.grow();
    const { slots, columns, values } = this;
    for (let k = source.rowStart[row]; k < end; k++) {
      const column = source.columns[k];
      if (slots[column] < this.rowBegin) {
        slots[column] = this.count;
        columns[this.count] = column;
        values[this.count++] = 0;
      }
      values[slots[column]] += weight * source.values[k];
    }
  }

  private grow(): void {
    const { columns, values } = this;
    this.columns = new Int32Array(2 * columns.length);
    this.values = new Float64Array(2 * values.length);
    this.columns.set(columns);
    this.values.set(values);
  }
}

const rows = new RowSum();

/** Values are cut from blocks of this many numbers, since a typed array of its own costs more than its arithmetic. */
const BLOCK = 1 << 16;
let block = new Float64Array(0);
let used = 0;

function fresh(length: number): Float64Array {
  if (used + length > block.length) [block, used] = [new Float64Array(Math.max(length, BLOCK)), 0];
  return block.subarray(used, (used += length));
}

export class Differentiable {
  /** `jacobian` has a row for each value and `width` columns. With none, only values are worked out. */
  constructor(
    readonly value: Float64Array,
    readonly jacobian?: SparseMatrix,
    private readonly width: number = 0,
  ) {}

  /** The unknowns x[from, to). */
  static unknowns(x: Float64Array, from: number, to: number, withJacobian: boolean): Differentiable {
    const value = x.subarray(from, to);
    if (!withJacobian) return new Differentiable(value);
    const rowStart = new Int32Array(value.length + 1).map((_, k) => k);
    const columns = rowStart.subarray(1).map((k) => from + k - 1);
    return new Differentiable(
      value,
      { size: value.length, rowStart, columns, values: value.map(() => 1) },
      x.length,
    );
  }

  /** The Jacobians of several functions, one below the other. */
  static stackedJacobian(parts: readonly Differentiable[]): SparseMatrix {
    const size = parts.reduce((sum, { value }) => sum + value.length, 0);
    let [part, first] = [0, 0];
    return rows.build(size, size, (row) => {
      while (row - first >= parts[part].value.length) first += parts[part++].value.length;
      rows.add(parts[part].jacobian, row - first, 1);
    });
  }

  /** this + weight × other. A weight of 0 adds nothing to the pattern either. */
  plus(other: Factor, weight: number = 1): Differentiable {
    if (weight === 0) return this;
    const [a, b] = [this.value, this.like(other)];
    const value = fresh(a.length);
    for (let k = 0; k < a.length; k++) value[k] = a[k] + weight * b.value[k];
    return this.joined(value, b, (k) => {
      rows.add(this.jacobian, k, 1);
      rows.add(b.jacobian, k, weight);
    });
  }

  minus(other: Factor): Differentiable {
    return this.plus(other, -1);
  }

  times(other: Factor): Differentiable {
    const [a, b] = [this.value, this.like(other)];
    const value = fresh(a.length);
    for (let k = 0; k < a.length; k++) value[k] = a[k] * b.value[k];
    return this.joined(value, b, (k) => {
      rows.add(this.jacobian, k, b.value[k]);
      rows.add(b.jacobian, k, a[k]);
    });
  }

  reciprocal(): Differentiable {
    const value = fresh(this.value.length);
    for (let k = 0; k < value.length; k++) value[k] = 1 / this.value[k];
    return this.joined(value, this, (k) => rows.add(this.jacobian, k, -value[k] * value[k]));
  }

  /** For positive values. */
  power(exponent: number): Differentiable {
    const value = fresh(this.value.length);
    for (let k = 0; k < value.length; k++) value[k] = this.value[k] ** exponent;
    return this.joined(value, this, (k) => rows.add(this.jacobian, k, (exponent * value[k]) / this.value[k]));
  }

  log(): Differentiable {
    const value = fresh(this.value.length);
    for (let k = 0; k < value.length; k++) value[k] = Math.log(this.value[k]);
    return this.joined(value, this, (k) => rows.add(this.jacobian, k, 1 / this.value[k]));
  }

  through({ size, rowStart, columns, values }: Operator): Differentiable {
    const [x, value] = [this.value, fresh(size)];
    for (let row = 0; row < size; row++) {
      let sum = 0;
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) sum += values[k] * x[columns[k]];
      value[row] = sum;
    }
    return this.joined(value, this, (row) => {
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) rows.add(this.jacobian, columns[k], values[k]);
    });
  }

  private like(other: Factor): Differentiable {
    if (other instanceof Differentiable) return other;
    return new Differentiable(typeof other === "number" ? fresh(this.value.length).fill(other) : other);
  }

  private joined(value: Float64Array, other: Differentiable, fillRow: (row: number) => void): Differentiable {
    const width = Math.max(this.width, other.width);
    return width === 0
      ? new Differentiable(value)
      : new Differentiable(value, rows.build(value.length, width, fillRow), width);
  }
}

/** Σ term(item), over at least one item. */
export function sumOver<T>(
  items: readonly T[],
  term: (item: T, index: number) => Differentiable,
): Differentiable {
  return items.map(term).reduce((sum, next) => sum.plus(next));
}
