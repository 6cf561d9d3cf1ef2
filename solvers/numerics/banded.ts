/**
 * Banded LU with scaled partial pivoting (Golub and Van Loan 2013, §4.3).
 *
 * Rows are stored whole, each with room for the `lower` extra entries that row exchanges can add on the
 * right. Every row is first divided by its largest entry, so equations in different units pivot fairly.
 */
import { SolveStopped } from "../../problems/errors.ts";

export class BandedMatrix {
  /** Entry (i, j) is at i * stride + lower + j. */
  private readonly entries: Float64Array;
  private readonly stride: number;
  private readonly pivotRow: Int32Array;
  private readonly rowScale: Float64Array;
  /** The last column in which each row is not zero; work stops there. */
  private readonly rowEnd: Int32Array;

  /** A zero matrix with `lower` diagonals below the main one and `upper` above. */
  constructor(
    readonly size: number,
    readonly lower: number,
    readonly upper: number,
  ) {
    this.stride = 2 * lower + upper;
    this.entries = new Float64Array(size * (this.stride + 1));
    this.pivotRow = new Int32Array(size);
    this.rowScale = new Float64Array(size);
    this.rowEnd = new Int32Array(size);
  }

  static bytes(size: number, lower: number, upper: number): number {
    return 8 * size * (2 * lower + upper + 3);
  }

  clear(): void {
    this.entries.fill(0);
  }

  add(row: number, column: number, value: number): void {
    if (row - column > this.lower || column - row > this.upper) {
      throw new RangeError(`Entry (${row}, ${column}) is outside the band −${this.lower}…${this.upper}.`);
    }
    this.entries[row * this.stride + this.lower + column] += value;
  }

  /** Replaces the matrix by its factors. Call `clear` before assembling another. */
  factor(): void {
    const { entries, size, lower, stride, rowEnd } = this;
    this.equilibrate();
    for (let k = 0; k < size; k++) {
      const lastRow = Math.min(size - 1, k + lower);
      this.exchange(k, lastRow);
      const pivotAt = k * stride + lower;
      const pivot = entries[pivotAt + k];
      if (pivot === 0) throw new SolveStopped("diverged", `A banded matrix is singular at column ${k}.`);
      const end = rowEnd[k];
      for (let i = k + 1; i <= lastRow; i++) {
        const rowAt = i * stride + lower;
        if (entries[rowAt + k] === 0) continue;
        const multiplier = entries[rowAt + k] / pivot;
        entries[rowAt + k] = multiplier;
        for (let j = k + 1; j <= end; j++) entries[rowAt + j] -= multiplier * entries[pivotAt + j];
        if (rowEnd[i] < end) rowEnd[i] = end;
      }
    }
  }

  /** Overwrites b with the solution, after `factor`. */
  solve(b: Float64Array): void {
    const { entries, size, lower, stride, rowEnd, pivotRow, rowScale } = this;
    for (let i = 0; i < size; i++) b[i] *= rowScale[i];
    for (let k = 0; k < size; k++) {
      const value = b[pivotRow[k]];
      b[pivotRow[k]] = b[k];
      b[k] = value;
      const lastRow = Math.min(size - 1, k + lower);
      for (let i = k + 1; i <= lastRow; i++) b[i] -= entries[i * stride + lower + k] * value;
    }
    for (let i = size - 1; i >= 0; i--) {
      const rowAt = i * stride + lower;
      let sum = b[i];
      for (let j = i + 1, end = rowEnd[i]; j <= end; j++) sum -= entries[rowAt + j] * b[j];
      b[i] = sum / entries[rowAt + i];
    }
  }

  private equilibrate(): void {
    const { entries, size, lower, upper, stride } = this;
    for (let i = 0; i < size; i++) {
      const rowAt = i * stride + lower;
      const first = Math.max(0, i - lower);
      let end = Math.min(size - 1, i + upper);
      while (end > i && entries[rowAt + end] === 0) end--;
      let largest = 0;
      for (let j = first; j <= end; j++) largest = Math.max(largest, Math.abs(entries[rowAt + j]));
      // A power of two scales without rounding.
      const scale = largest > 0 ? 2 ** -Math.floor(Math.log2(largest)) : 1;
      for (let j = first; j <= end; j++) entries[rowAt + j] *= scale;
      this.rowScale[i] = scale;
      this.rowEnd[i] = end;
    }
  }

  /** Brings the largest entry of column k onto the diagonal. Stored multipliers stay where they are. */
  private exchange(k: number, lastRow: number): void {
    const { entries, lower, stride, rowEnd } = this;
    let best = k;
    for (let i = k + 1; i <= lastRow; i++) {
      if (Math.abs(entries[i * stride + lower + k]) > Math.abs(entries[best * stride + lower + k])) best = i;
    }
    this.pivotRow[k] = best;
    if (best === k) return;
    const [here, there] = [k * stride + lower, best * stride + lower];
    for (let j = k, end = Math.max(rowEnd[k], rowEnd[best]); j <= end; j++) {
      const value = entries[here + j];
      entries[here + j] = entries[there + j];
      entries[there + j] = value;
    }
    [rowEnd[k], rowEnd[best]] = [rowEnd[best], rowEnd[k]];
  }
}
