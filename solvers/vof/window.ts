/** The cells in a box that may reach across mirrors, where the grid itself ends. */
import type { Box, Point } from "../../problems/geometry.ts";
import type { Samples } from "../../problems/solution.ts";
import type { MacGrid } from "../numerics/staggered/mac-grid.ts";
import { tensorSamples } from "../numerics/staggered/sampling.ts";

/** For each axis, −1 if a field changes sign across its mirror. It is even where none is given. */
export type Parity = readonly number[];

export class Window {
  /** The cell centres along each axis. */
  readonly points: readonly Float64Array[];
  /** The grid's cell behind each of them. */
  private readonly cells: readonly (readonly number[])[];

  /** A mirror lies at 0. */
  constructor(
    private readonly mac: MacGrid,
    private readonly isMirrored: readonly boolean[],
    box?: Box,
  ) {
    const entries = mac.cellBlock.points.map((centres, axis) => {
      const own = Array.from(centres, (position, cell) => ({ position, cell }));
      const images = isMirrored[axis] ? own.map(({ position, cell }) => ({ position: -position, cell })) : [];
      const [lower, upper] = box?.[axis] ?? [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
      return [...images.reverse(), ...own].filter(({ position }) => position >= lower && position <= upper);
    });
    this.points = entries.map((list) => Float64Array.from(list, ({ position }) => position));
    this.cells = entries.map((list) => list.map(({ cell }) => cell));
  }

  /** The point of the grid that stands for this one. */
  fold(point: Point): Point {
    return point.map((position, axis) => (this.isMirrored[axis] ? Math.abs(position) : position));
  }

  /** The factor between a field at a point and at its fold. */
  signAt(point: Point, parity: Parity): number {
    return point.reduce((sign, position, axis) => sign * this.signAlong(axis, position, parity), 1);
  }

  unfold(values: Float64Array, parity: Parity = []): Float64Array {
    const [is, js, ks = [0]] = this.cells;
    const [sx, sy, sz = [1]] = this.points.map((points, axis) =>
      points.map((x) => this.signAlong(axis, x, parity)),
    );
    const [nx, ny] = this.mac.cellBlock.shape;
    const unfolded = new Float64Array(is.length * js.length * ks.length);
    for (let k = 0, at = 0; k < ks.length; k++) {
      for (let j = 0; j < js.length; j++) {
        const row = nx * (js[j] + ny * ks[k]);
        for (let i = 0; i < is.length; i++) unfolded[at++] = sx[i] * sy[j] * sz[k] * values[row + is[i]];
      }
    }
    return unfolded;
  }

  /** A scalar or a vector at the cell centres. `parity` is that of the scalar, or of the vector's potential. */
  samples(components: readonly Float64Array[], parity: Parity = []): Samples {
    const { cellBlock } = this.mac;
    const unfolded = components.map((values, axis) =>
      this.unfold(values, components.length === 1 ? parity : this.ofComponent(axis, parity)),
    );
    return tensorSamples(this.points, unfolded, this.unfold(cellBlock.product(cellBlock.measures())));
  }

  ofComponent(component: number, parity: Parity = []): Parity {
    return this.points.map((_, axis) => (parity[axis] ?? 1) * (axis === component ? -1 : 1));
  }

  private signAlong(axis: number, position: number, parity: Parity): number {
    return this.isMirrored[axis] && position < 0 ? (parity[axis] ?? 1) : 1;
  }
}
