/**
 * A box of points of one kind on a staggered grid: cell centres, the faces across one axis, or edges.
 *
 * Values come in two layouts, both with the first index fastest. A compact array holds a block's own points
 * and nothing else. A padded array has room for ghosts, and is the same for all blocks: a face or an edge
 * has the index of the cell above it.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import { GHOSTS, type MacAxis } from "./axis.ts";

export interface Padding {
  readonly axes: readonly MacAxis[];
  /** From a point to its neighbour along each axis. */
  readonly strides: readonly number[];
  readonly length: number;
}

export function paddingOf(axes: readonly MacAxis[]): Padding {
  const strides = [1];
  for (const { edges } of axes) strides.push(strides[strides.length - 1] * edges.length);
  return { axes, strides: strides.slice(0, -1), length: strides[axes.length] };
}

/** Along one axis: `count` centres or edges, from cell `first` on. Ghosts are below 0. */
export interface Extent {
  readonly isStaggered: boolean;
  readonly first: number;
  readonly count: number;
}

export class Block {
  readonly size: number;
  readonly shape: readonly number[];
  /** The coordinates along each axis. */
  readonly points: readonly Float64Array[];
  /** For each row along the first axis: the padded index of its first point, and its index in each MacAxis. */
  readonly starts: Int32Array;
  readonly indices: readonly Int32Array[];
  private everyIndex?: Int32Array;

  constructor(
    private readonly padding: Padding,
    readonly extents: readonly Extent[],
  ) {
    this.shape = extents.map(({ count }) => count);
    this.size = this.shape.reduce((product, count) => product * count);
    this.points = extents.map(({ isStaggered, first, count }, axis) =>
      padding.axes[axis][isStaggered ? "edges" : "centres"].subarray(GHOSTS + first, GHOSTS + first + count),
    );
    const rows = new Int32Array(this.size / this.shape[0]);
    this.indices = extents.map(({ first }, axis) =>
      rows.map((_, row) => GHOSTS + first + this.along(axis, row * this.shape[0])),
    );
    this.starts = rows.map((_, row) =>
      padding.strides.reduce((sum, stride, axis) => sum + stride * this.indices[axis][row], 0),
    );
  }

  /** The padded index of every point. */
  get padded(): Int32Array {
    const { starts, shape } = this;
    if (this.everyIndex !== undefined) return this.everyIndex;
    const padded = new Int32Array(this.size);
    for (let row = 0, at = 0; row < starts.length; row++) {
      for (let i = 0; i < shape[0]; i++) padded[at++] = starts[row] + i;
    }
    this.everyIndex = padded;
    return padded;
  }

  /** How many points along an axis come before the one at a compact index. */
  along(axis: number, at: number): number {
    const { shape } = this;
    const stride = axis === 0 ? 1 : axis === 1 ? shape[0] : shape[0] * shape[1];
    return Math.floor(at / stride) % shape[axis];
  }

  /** The same block with another extent along one axis. */
  with(axis: number, extent: Extent): Block {
    return new Block(this.padding, this.extents.with(axis, extent));
  }

  /** The product of one factor for each axis, which are indexed as a MacAxis is. */
  product(factors: readonly Float64Array[]): Float64Array {
    const { indices, shape, starts } = this;
    const values = new Float64Array(this.size);
    for (let row = 0, at = 0; row < starts.length; row++) {
      let across = 1;
      for (let axis = 1; axis < shape.length; axis++) across *= factors[axis][indices[axis][row]];
      for (let i = 0; i < shape[0]; i++) values[at++] = across * factors[0][indices[0][row] + i];
    }
    return values;
  }

  /** Along each axis, the length of a point's control volume, times r on a radial one. */
  measures(): Float64Array[] {
    return this.padding.axes.map(({ gaps, edgeRadii, widths, centreRadii }, axis) =>
      this.extents[axis].isStaggered
        ? gaps.map((gap, m) => gap * edgeRadii[m])
        : widths.map((width, m) => width * centreRadii[m]),
    );
  }

  sample(field: ScalarField, t: number, values: Float64Array = new Float64Array(this.size)): Float64Array {
    const [xs, ys, zs = [0]] = this.points;
    let at = 0;
    for (const z of zs) for (const y of ys) for (const x of xs) values[at++] = field(x, y, z, t);
    return values;
  }

  /** Copies compact values, from `offset` on, into a padded array. */
  scatter(values: Float64Array, padded: Float64Array, offset: number = 0): void {
    const { starts } = this;
    const length = this.shape[0];
    for (let row = 0, at = offset; row < starts.length; row++, at += length) {
      padded.set(values.subarray(at, at + length), starts[row]);
    }
  }

  gather(padded: Float64Array, values: Float64Array = new Float64Array(this.size)): Float64Array {
    const { starts } = this;
    const length = this.shape[0];
    for (let row = 0, at = 0; row < starts.length; row++) {
      for (let p = starts[row], end = p + length; p < end; p++) values[at++] = padded[p];
    }
    return values;
  }
}
