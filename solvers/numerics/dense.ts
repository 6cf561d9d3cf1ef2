/**
 * Dense LU with partial pivoting, in panels (Golub and Van Loan 2013, §3.6).
 *
 * A panel of columns is factored first. The rest of the matrix then takes the whole panel's update at once,
 * four rows by two columns at a time, so that each number read from memory serves several products.
 */
import { SolveStopped } from "../../problems/errors.ts";

/** Columns per panel: four rows of it and two columns of U stay in the first-level cache. */
const PANEL = 32;

export class DenseMatrix {
  /** Entry (i, j) is at i·size + j. */
  readonly entries: Float64Array;
  private readonly pivotRow: Int32Array;

  /** A zero matrix. */
  constructor(readonly size: number) {
    this.entries = new Float64Array(size * size);
    this.pivotRow = new Int32Array(size);
  }

  /** Adds `factor` times the outer product of a column and a row. */
  addOuter(factor: number, column: Float64Array, row: Float64Array): void {
    const { entries, size } = this;
    for (let i = 0; i < size; i++) {
      const scale = factor * column[i];
      if (scale !== 0) for (let j = 0; j < size; j++) entries[i * size + j] += scale * row[j];
    }
  }

  /** Replaces the matrix by its factors. */
  factor(): this {
    const { size } = this;
    const packed = new Float64Array(PANEL * size);
    for (let first = 0; first < size; first += PANEL) {
      const end = Math.min(size, first + PANEL);
      this.factorPanel(first, end);
      this.finishPanelRows(first, end, packed);
      this.updateRest(first, end, packed);
    }
    return this;
  }

  /** Overwrites b with the solution, after `factor`, and returns it. */
  solve(b: Float64Array): Float64Array {
    const { entries, size, pivotRow } = this;
    for (let i = 0; i < size; i++) {
      let sum = b[pivotRow[i]];
      b[pivotRow[i]] = b[i];
      for (let j = 0; j < i; j++) sum -= entries[i * size + j] * b[j];
      b[i] = sum;
    }
    for (let i = size - 1; i >= 0; i--) {
      let sum = b[i];
      for (let j = i + 1; j < size; j++) sum -= entries[i * size + j] * b[j];
      b[i] = sum / entries[i * size + i];
    }
    return b;
  }

  private factorPanel(first: number, end: number): void {
    const { entries: a, size } = this;
    for (let k = first; k < end; k++) {
      this.exchange(k);
      const pivot = a[k * size + k];
      if (pivot === 0) throw new SolveStopped("diverged", `A dense matrix is singular at column ${k}.`);
      for (let i = k + 1; i < size; i++) {
        const multiplier = a[i * size + k] / pivot;
        a[i * size + k] = multiplier;
        for (let j = k + 1; j < end; j++) a[i * size + j] -= multiplier * a[k * size + j];
      }
    }
  }

  /** Brings the largest entry of column k onto the diagonal, by exchanging whole rows. */
  private exchange(k: number): void {
    const { entries: a, size } = this;
    let best = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(a[i * size + k]) > Math.abs(a[best * size + k])) best = i;
    this.pivotRow[k] = best;
    if (best === k) return;
    for (let j = 0; j < size; j++) {
      const value = a[k * size + j];
      a[k * size + j] = a[best * size + j];
      a[best * size + j] = value;
    }
  }

  /** The rows of U to the right of the panel, with a copy by columns in `packed`. */
  private finishPanelRows(first: number, end: number, packed: Float64Array): void {
    const { entries: a, size } = this;
    for (let j = end; j < size; j++) {
      const column = j * PANEL - first;
      for (let i = first; i < end; i++) {
        let sum = a[i * size + j];
        for (let k = first; k < i; k++) sum -= a[i * size + k] * packed[column + k];
        a[i * size + j] = sum;
        packed[column + i] = sum;
      }
    }
  }

  private updateRest(first: number, end: number, packed: Float64Array): void {
    const { entries: a, size } = this;
    const tiledRows = size - ((size - end) % 4);
    const tiledColumns = size - ((size - end) % 2);
    for (let i = end; i < tiledRows; i += 4) {
      for (let j = end; j < tiledColumns; j += 2) this.updateTile(i, j, first, packed);
    }
    for (let i = end; i < size; i++) {
      for (let j = i < tiledRows ? tiledColumns : end; j < size; j++) {
        let sum = 0;
        for (let k = 0; k < PANEL; k++) sum += a[i * size + first + k] * packed[j * PANEL + k];
        a[i * size + j] -= sum;
      }
    }
  }

  private updateTile(i: number, j: number, first: number, packed: Float64Array): void {
    const { entries: a, size } = this;
    let s00 = 0;
    let s01 = 0;
    let s10 = 0;
    let s11 = 0;
    let s20 = 0;
    let s21 = 0;
    let s30 = 0;
    let s31 = 0;
    for (let k = 0, at = i * size + first; k < PANEL; k++, at++) {
      const u0 = packed[j * PANEL + k];
      const u1 = packed[j * PANEL + PANEL + k];
      const l0 = a[at];
      const l1 = a[at + size];
      const l2 = a[at + 2 * size];
      const l3 = a[at + 3 * size];
      s00 += l0 * u0;
      s01 += l0 * u1;
      s10 += l1 * u0;
      s11 += l1 * u1;
      s20 += l2 * u0;
      s21 += l2 * u1;
      s30 += l3 * u0;
      s31 += l3 * u1;
    }
    const at = i * size + j;
    a[at] -= s00;
    a[at + 1] -= s01;
    a[at + size] -= s10;
    a[at + size + 1] -= s11;
    a[at + 2 * size] -= s20;
    a[at + 2 * size + 1] -= s21;
    a[at + 3 * size] -= s30;
    a[at + 3 * size + 1] -= s31;
  }
}
