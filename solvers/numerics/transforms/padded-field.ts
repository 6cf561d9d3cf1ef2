/**
 * A field of any dimension, first index fastest, padded with zeros so that its lines along every axis fall
 * into whole panels. Lines along the first axis are transposed on their way into a panel; the others
 * already lie side by side.
 */
import { PanelMachine, type PanelOperation, type Step } from "./steps.ts";

/** Lines in a panel. Wide ones make long inner loops and still fit the cache, but would pad a small field too much. */
export function panelLines(shape: readonly number[]): number {
  return shape[0] > 100 ? 32 : 16;
}

function roundUp(count: number, unit: number): number {
  return unit * Math.ceil(count / unit);
}

export class PaddedField {
  readonly machine: PanelMachine;
  readonly values: Float64Array;
  /** From one entry to the next along each axis. */
  readonly strides: readonly number[];
  /** Lines along the first axis. */
  private readonly rows: number;
  /** For each axis, the first entry of each panel. */
  private readonly starts: readonly (readonly number[])[];
  private readonly transposed: number;

  /** `steps` and `spare` are for the machine. */
  constructor(
    private readonly shape: readonly number[],
    steps: readonly Step[],
    spare: number,
  ) {
    const lines = panelLines(shape);
    const width = roundUp(shape[0], lines);
    // An odd number of cache lines, or a panel's rows would compete for the same few cache sets.
    const strides = [1, width + 8];
    for (let axis = 1; axis < shape.length; axis++) strides.push(strides[axis] * shape[axis]);
    this.strides = strides;
    this.rows = strides[shape.length] / strides[1];
    const length = strides[1] * roundUp(this.rows, lines);
    this.machine = new PanelMachine(steps, lines, length + lines * width + spare);
    this.values = this.machine.arena.float64(length);
    this.transposed = this.machine.arena.float64(lines * width).byteOffset;
    this.starts = shape.map((_, axis) => {
      const starts: number[] = [];
      for (let row = 0; row < this.rows; row += axis === 0 ? lines : 1) {
        const start = row * strides[1];
        if (axis === 0) starts.push(start);
        else if (this.indexAlong(axis, start) === 0)
          for (let i = 0; i < width; i += lines) starts.push(start + i);
      }
      return starts;
    });
  }

  /** The index along an axis of the entry at this offset. In the padding, some index is beyond the shape. */
  indexAlong(axis: number, offset: number): number {
    const isLast = axis > 0 && axis === this.shape.length - 1;
    return Math.floor((isLast ? offset : offset % this.strides[axis + 1]) / this.strides[axis]);
  }

  /** The first entry of each line along an axis, padding included, in the order that `sweep` takes them. */
  linesAlong(axis: number): number[] {
    const lines = panelLines(this.shape);
    const across = this.strides[axis === 0 ? 1 : 0];
    return this.starts[axis].flatMap((start) => Array.from({ length: lines }, (_, k) => start + k * across));
  }

  /** Clears the padding too, where an earlier field has left its round-off. */
  load(field: Float64Array): void {
    const { values, rows } = this;
    const [nx, stride] = [this.shape[0], this.strides[1]];
    for (let row = 0; row < rows; row++) {
      values.set(field.subarray(row * nx, (row + 1) * nx), row * stride);
      for (let at = row * stride + nx; at < (row + 1) * stride; at++) values[at] = 0;
    }
    values.fill(0, rows * stride);
  }

  unload(field: Float64Array): void {
    const { values, rows } = this;
    const [nx, stride] = [this.shape[0], this.strides[1]];
    for (let row = 0; row < rows; row++)
      field.set(values.subarray(row * stride, row * stride + nx), row * nx);
  }

  /** Applies an operation to every panel of lines along an axis. It is also told the panel's number. */
  sweep(axis: number, operation: (...where: [...Parameters<PanelOperation>, panel: number]) => void): void {
    const { transposed, strides } = this;
    const { touch, transpose } = this.machine.arena.kernels;
    const lines = panelLines(this.shape);
    const [evenLength, width] = [roundUp(this.shape[0], 2), 8 * lines];
    this.starts[axis].forEach((start, panel) => {
      const address = this.values.byteOffset + 8 * start;
      if (axis === 0) {
        transpose(lines, evenLength, address, 8 * strides[1], transposed, width);
        operation(transposed, width, panel);
        transpose(evenLength, lines, transposed, width, address, 8 * strides[1]);
      } else {
        touch(this.shape[axis], width, address, 8 * strides[axis]);
        operation(address, 8 * strides[axis], panel);
      }
    });
  }
}
