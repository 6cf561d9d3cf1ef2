/**
 * A dense matrix and its LU factorisation with partial pivoting, on the tuned block.
 *
 * Stored by rows, A is Aᵀ to the block, which gives PAᵀ = LU. So A = UᵀLᵀP, and both triangular solves
 * read along rows.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { DenseBlock } from "./block.ts";

/** Making a block costs more than factoring a small matrix, so all share one until it is collected. */
let shared: WeakRef<DenseBlock> | undefined;
/** Lets a matrix that grows step by step, as on an adaptive mesh, stay in one block for a while. */
const HEADROOM = 1.25;

function blockFor(size: number): DenseBlock {
  let block = shared?.deref();
  if (block === undefined || block.capacity < size) {
    block = new DenseBlock(Math.max(size, Math.ceil(HEADROOM * (block?.capacity ?? 0))));
    shared = new WeakRef(block);
  }
  block.reset(size);
  return block;
}

/** Σ a[offset + j]·x[j] for from ≤ j < to, in two sums that do not wait for each other. */
function rowProduct(a: Float64Array, offset: number, x: Float64Array, from: number, to: number): number {
  let even = 0;
  let odd = 0;
  let j = from;
  for (; j + 1 < to; j += 2) {
    even += a[offset + j] * x[j];
    odd += a[offset + j + 1] * x[j + 1];
  }
  return even + odd + (j < to ? a[offset + j] * x[j] : 0);
}

/** Takes Σ a[offset + j]·x[j] over from ≤ j < to off x[i], and likewise off y[i], reading the row once. */
function reducePair(
  a: Float64Array,
  offset: number,
  x: Float64Array,
  y: Float64Array,
  i: number,
  from: number,
  to: number,
): void {
  let xEven = 0;
  let xOdd = 0;
  let yEven = 0;
  let yOdd = 0;
  let j = from;
  for (; j + 1 < to; j += 2) {
    const even = a[offset + j];
    const odd = a[offset + j + 1];
    xEven += even * x[j];
    yEven += even * y[j];
    xOdd += odd * x[j + 1];
    yOdd += odd * y[j + 1];
  }
  x[i] -= xEven + xOdd + (j < to ? a[offset + j] * x[j] : 0);
  y[i] -= yEven + yOdd + (j < to ? a[offset + j] * y[j] : 0);
}

export class DenseMatrix {
  /** Entry (i, j) is at i·size + j. */
  readonly entries: Float64Array;
  /** The unknown that each pivot eliminates. */
  private readonly unknowns: Int32Array;
  private readonly work: Float64Array;

  /** A zero matrix. */
  constructor(readonly size: number) {
    this.entries = new Float64Array(size * size);
    this.unknowns = new Int32Array(size);
    this.work = new Float64Array(size);
  }

  /** Adds `factor` times the outer product of a column and a row. */
  addOuter(factor: number, column: Float64Array, row: Float64Array): void {
    const { entries, size } = this;
    for (let i = 0; i < size; i++) {
      const scale = factor * column[i];
      if (scale !== 0) for (let j = 0; j < size; j++) entries[i * size + j] += scale * row[j];
    }
  }

  /** Replaces the matrix by its factors. It needs room for a second copy meanwhile. */
  factor(): this {
    const { entries, size, unknowns } = this;
    const block = blockFor(size);
    const { stride } = block;
    for (let i = 0; i < size; i++) {
      unknowns[i] = i;
      block.entries.set(entries.subarray(i * size, (i + 1) * size), i * stride);
    }
    if (block.eliminate(size, 0, unknowns, new Int32Array(size)) < size)
      throw new SolveStopped("diverged", "A dense matrix is singular, or not finite.");
    for (let i = 0; i < size; i++)
      entries.set(block.entries.subarray(i * stride, i * stride + size), i * size);
    return this;
  }

  /** Overwrites b with the solution, after `factor`, and returns it. */
  solve(b: Float64Array): Float64Array {
    const { entries, size, unknowns, work: y } = this;
    for (let i = 0; i < size; i++)
      y[i] = (b[i] - rowProduct(entries, i * size, y, 0, i)) / entries[i * size + i];
    for (let i = size - 1; i >= 0; i--) {
      y[i] -= rowProduct(entries, i * size, y, i + 1, size);
      b[unknowns[i]] = y[i];
    }
    return b;
  }

  /** The solutions for two right sides, in one pass over the factors. */
  solvePair(first: Float64Array, second: Float64Array): Float64Array[] {
    const { entries, size, unknowns } = this;
    const [x, y] = [first.slice(), second.slice()];
    for (let i = 0; i < size; i++) {
      reducePair(entries, i * size, x, y, i, 0, i);
      x[i] /= entries[i * size + i];
      y[i] /= entries[i * size + i];
    }
    for (let i = size - 1; i >= 0; i--) reducePair(entries, i * size, x, y, i, i + 1, size);
    return [x, y].map((pivoted) => {
      const solution = new Float64Array(size);
      for (let i = 0; i < size; i++) solution[unknowns[i]] = pivoted[i];
      return solution;
    });
  }
}
