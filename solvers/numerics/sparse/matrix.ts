/** Square sparse matrices, by compressed rows. */

export interface SparseMatrix {
  readonly size: number;
  /** Row i has the entries from rowStart[i] up to rowStart[i + 1]. No column comes twice in a row. */
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/** The start of each bucket, and of the end, when items are sorted by these keys. */
export function bucketStarts(keys: Int32Array, buckets: number): Int32Array {
  const starts = new Int32Array(buckets + 1);
  for (let k = 0; k < keys.length; k++) starts[keys[k] + 1]++;
  for (let b = 0; b < buckets; b++) starts[b + 1] += starts[b];
  return starts;
}

/** The items' indices, sorted by key and otherwise in order. */
export function sortedByKey(keys: Int32Array, starts: Int32Array): Int32Array {
  const next = starts.slice();
  const order = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) order[next[keys[k]]++] = k;
  return order;
}

/** Collects entries in any order. Repeats add up and zeros are kept, so the same calls give the same pattern. */
export class SparseBuilder {
  private rows: Int32Array = new Int32Array(1024);
  private columns: Int32Array = new Int32Array(1024);
  private values: Float64Array = new Float64Array(1024);
  private count = 0;

  constructor(readonly size: number) {}

  add(row: number, column: number, value: number): void {
    if (this.count === this.rows.length) this.grow();
    this.rows[this.count] = row;
    this.columns[this.count] = column;
    this.values[this.count++] = value;
  }

  /** Returns the matrix, and starts afresh in the same storage. */
  build(): SparseMatrix {
    const { size, count } = this;
    const starts = bucketStarts(this.rows.subarray(0, count), size);
    const order = sortedByKey(this.rows.subarray(0, count), starts);
    const rowStart = new Int32Array(size + 1);
    const columns = new Int32Array(count);
    const values = new Float64Array(count);
    const slotOf = new Int32Array(size).fill(-1);
    let stored = 0;
    for (let row = 0; row < size; row++) {
      for (let k = starts[row]; k < starts[row + 1]; k++) {
        const column = this.columns[order[k]];
        if (slotOf[column] < rowStart[row]) {
          slotOf[column] = stored;
          columns[stored++] = column;
        }
        values[slotOf[column]] += this.values[order[k]];
      }
      rowStart[row + 1] = stored;
    }
    this.count = 0;
    return { size, rowStart, columns: columns.slice(0, stored), values: values.slice(0, stored) };
  }

  private grow(): void {
    const { rows, columns, values } = this;
    this.rows = new Int32Array(2 * rows.length);
    this.columns = new Int32Array(2 * rows.length);
    this.values = new Float64Array(2 * rows.length);
    this.rows.set(rows);
    this.columns.set(columns);
    this.values.set(values);
  }
}

/** out = A x. */
export function multiply(
  { size, rowStart, columns, values }: SparseMatrix,
  x: Float64Array,
  out: Float64Array,
): void {
  for (let row = 0; row < size; row++) {
    let sum = 0;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) sum += values[k] * x[columns[k]];
    out[row] = sum;
  }
}
