/**
 * The points that hold a level set: those of a uniform grid in two or three dimensions, first index fastest.
 *
 * Beyond every side the grid is reflected, about the wall for cell centres and about the last point for nodes.
 * That is exact at a plane of symmetry. At a real wall it makes a front meet the wall at a right angle.
 */
import type { Axis } from "../grid.ts";

/** The widest stencil, that of WENO5, reaches this many points each way. */
const REACH = 3;
const ROW = 2 * REACH + 1;

export type LatticeAxis = Pick<Axis, "points" | "h" | "centring">;

/** The point of the axis whose image is point i. */
export function folded({ points, centring }: LatticeAxis, i: number): number {
  const last = points.length - 1;
  const gap = centring === "cell" ? 1 : 0;
  const image = i < 0 ? -gap - i : i > last ? 2 * last + gap - i : i;
  return Math.max(0, Math.min(last, image));
}

export class Lattice {
  readonly dimension: number;
  readonly size: number;
  readonly strides: Int32Array;
  /** The spacing along each axis, and the largest, in which widths are given. */
  readonly spacings: Float64Array;
  readonly h: number;
  /** After `locate(at)`, the neighbour s steps along axis a is `at + steps[rows[a] + s]`, for |s| ≤ 3. */
  readonly steps: Int32Array;
  readonly rows = new Int32Array(3);
  /** After `locate(at)`, the point's index along each axis. */
  readonly place = new Int32Array(3);
  private readonly counts: Int32Array;
  private readonly firstRows = new Int32Array(3);

  constructor(readonly axes: readonly LatticeAxis[]) {
    this.dimension = axes.length;
    this.counts = Int32Array.from(axes, ({ points }) => points.length);
    this.strides = this.counts.map((_, a) => this.counts.subarray(0, a).reduce((all, n) => all * n, 1));
    this.size = this.counts.reduce((all, n) => all * n, 1);
    this.spacings = Float64Array.from(axes, ({ h }) => h);
    this.h = Math.max(...this.spacings);
    const steps: number[] = [];
    axes.forEach((axis, a) => {
      this.firstRows[a] = steps.length + REACH;
      for (let i = 0; i < this.counts[a]; i++) {
        for (let s = -REACH; s <= REACH; s++) steps.push(this.strides[a] * (folded(axis, i + s) - i));
      }
    });
    this.steps = Int32Array.from(steps);
  }

  locate(at: number): void {
    const { counts, place, rows, firstRows } = this;
    for (let a = 0, rest = at; a < counts.length; a++) {
      const above = (rest / counts[a]) | 0;
      place[a] = rest - above * counts[a];
      rows[a] = firstRows[a] + ROW * place[a];
      rest = above;
    }
  }

  /** A coordinate of the point last located; 0 along an axis that the lattice lacks. */
  coordinate(axis: number): number {
    return axis < this.dimension ? this.axes[axis].points[this.place[axis]] : 0;
  }

  /** Whether the point has a neighbour on the other side of the zero set, which itself counts as inside. */
  isBesideFront(phi: Float64Array, at: number): boolean {
    const { steps, rows } = this;
    const isOutside = phi[at] > 0;
    this.locate(at);
    for (let a = 0; a < this.dimension; a++) {
      if (phi[at + steps[rows[a] - 1]] > 0 !== isOutside) return true;
      if (phi[at + steps[rows[a] + 1]] > 0 !== isOutside) return true;
    }
    return false;
  }
}
