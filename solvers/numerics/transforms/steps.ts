/**
 * A fast transform as a product of sparse steps (Van Loan 1992), and the machine that runs them on a panel:
 * a few lines side by side, which stay in cache from the first step to the last.
 */
import { type Arena, createArena } from "../arena.ts";
import { BINARY } from "./panel.generated.ts";

/** One of Stockham's passes over `length` rows, after others whose radices multiply to `done`. */
interface Pass {
  readonly length: number;
  readonly radix: number;
  readonly done: number;
  /** e^(−2πi k/length), as real and imaginary parts in turn. */
  readonly table: Float64Array;
}

/** A matrix of `length` rows with at most two entries in each, laid out as the kernel `mix` reads it. */
interface Mix {
  readonly length: number;
  readonly table: Float64Array;
}

export type Step = Pass | Mix;

export interface Entry {
  readonly row: number;
  readonly column: number;
  readonly re: number;
  readonly im: number;
}

export function polarEntry(row: number, column: number, size: number, phase: number): Entry {
  return { row, column, re: size * Math.cos(phase), im: size * Math.sin(phase) };
}

export function mixOf(length: number, entries: readonly Entry[]): Step {
  const table = new Float64Array(6 * length);
  const filled = new Uint8Array(length);
  for (const { row, column, re, im } of entries) {
    if (filled[row] === 2) throw new RangeError(`Row ${row} of a step has more than two entries.`);
    const at = 6 * row + 3 * filled[row]++;
    table[at] = column;
    table[at + 1] = re;
    table[at + 2] = im;
  }
  return { length, table };
}

/** panel.as.ts describes them. */
interface Kernels {
  readonly pass: (
    p: number,
    m: number,
    run: number,
    x: number,
    y: number,
    roots: number,
    step: number,
  ) => void;
  readonly mix: (
    table: number,
    rows: number,
    width: number,
    x: number,
    xStride: number,
    y: number,
    yStride: number,
  ) => void;
  readonly touch: (rows: number, width: number, x: number, stride: number) => number;
  readonly transpose: (
    rows: number,
    columns: number,
    x: number,
    xStride: number,
    y: number,
    yStride: number,
  ) => void;
  readonly solveShifted: (
    bands: number,
    shifts: number,
    rows: number,
    width: number,
    b: number,
    stride: number,
    work: number,
  ) => void;
}

/** Works in place on the panel at this address, whose rows are `stride` bytes apart. */
export type PanelOperation = (address: number, stride: number) => void;

export class PanelMachine {
  readonly arena: Arena<Kernels>;
  private readonly addresses = new Map<Float64Array, number>();
  private readonly buffers: readonly number[];

  /**
   * `steps` are all that it will run, `lines` is a multiple of 4, and `spare` is how many numbers the caller
   * will take from the arena.
   */
  constructor(
    steps: readonly Step[],
    private readonly lines: number,
    spare: number,
  ) {
    const tables = [...new Set(steps.map(({ table }) => table))];
    const buffer = lines * Math.max(0, ...steps.map(({ length }) => length));
    this.arena = createArena(
      BINARY,
      8 * tables.reduce((sum, { length }) => sum + length, 2 * buffer + spare),
    );
    this.buffers = [0, 1].map(() => this.arena.float64(buffer).byteOffset);
    for (const table of tables) this.addresses.set(table, this.store(table));
  }

  /** Copies numbers into the arena, and returns their address. */
  store(values: ArrayLike<number>): number {
    const stored = this.arena.float64(values.length);
    stored.set(values);
    return stored.byteOffset;
  }

  /** There are two steps or more. Only a mix can take a stride, so only between mixes may rows lie apart. */
  operation(steps: readonly Step[]): PanelOperation {
    const { pass, mix } = this.arena.kernels;
    const { buffers } = this;
    const width = 8 * this.lines;
    const tables = steps.map(({ table }) => this.addresses.get(table) ?? this.store(table));
    const last = steps.length - 1;
    return (address, stride) => {
      for (let k = 0; k <= last; k++) {
        const step = steps[k];
        const from = k === 0 ? address : buffers[1 - (k % 2)];
        const to = k === last ? address : buffers[k % 2];
        if ("radix" in step) {
          const { length, radix, done } = step;
          pass(radix, length / (radix * done), done * width, from, to, tables[k], 16 * done);
        } else {
          mix(tables[k], step.length, width, from, k === 0 ? stride : width, to, k === last ? stride : width);
        }
      }
    };
  }
}
