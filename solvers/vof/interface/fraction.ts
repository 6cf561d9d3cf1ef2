/** The volume fraction c of the inner fluid on a staggered grid. */
import type { ScalarField } from "../../../problems/fields.ts";
import type { Point } from "../../../problems/geometry.ts";
import { GHOSTS } from "../../numerics/staggered/axis.ts";
import type { MacGrid } from "../../numerics/staggered/mac-grid.ts";
import { dot } from "../../numerics/vectors.ts";
import { Line } from "./plic.ts";

/** Nearer than this to 0 or 1 is round-off. Dropping it moves the volume by less than 1e-12 in any run. */
const PURE = 1e-14;
/** The same at the start, where the round-off of the level set is divided by the size of the smallest box. */
const PURE_AT_START = 1e-10;
/**
 * Halvings of a cut cell at the start. In a plane the error left in the curvature is about 4⁻⁶/12 of it. Three
 * dimensions have no curvature, and need c to first order only.
 */
const HALVINGS = { plane: 6, space: 2 };
/** A cell may be cut if the level set at its centre is below this multiple of its change to the cell's faces. */
const REACH = 1.5;

export function snapped(c: number, pure: number = PURE): number {
  return c < pure ? 0 : c > 1 - pure ? 1 : c;
}

/** The share of the box, of half-widths a, b and c about a point, in which the level set is negative. */
function shareWithin(
  levelSet: ScalarField,
  isRadial: boolean,
  isPlane: boolean,
): (...box: number[]) => number {
  const line = new Line();
  const share = (
    x: number,
    y: number,
    z: number,
    a: number,
    b: number,
    c: number,
    halvings: number,
  ): number => {
    const centre = levelSet(x, y, z, 0);
    const west = levelSet(x - a, y, z, 0) - centre;
    const east = levelSet(x + a, y, z, 0) - centre;
    const south = levelSet(x, y - b, z, 0) - centre;
    const north = levelSet(x, y + b, z, 0) - centre;
    const inDepth = isPlane ? 0 : Math.abs(levelSet(x, y, z + c, 0) - centre);
    const change =
      Math.max(Math.abs(west), Math.abs(east)) + Math.max(Math.abs(south), Math.abs(north)) + inDepth;
    if (Math.abs(centre) >= REACH * change) return centre < 0 ? 1 : 0;
    const k = isRadial ? (2 * a) / x : 0;
    if (halvings === 0) {
      if (!isPlane) return Math.min(1, Math.max(0, 0.5 - centre / (2 * change)));
      const scale = line.setNormal(east - west, north - south);
      line.alpha = (line.mx + line.my) / 2 - scale * centre;
      line.k = k;
      return line.volumeIn(0, 1, 0, 1);
    }
    const parts = isPlane ? 4 : 8;
    let sum = 0;
    for (let part = 0; part < parts; part++) {
      const [i, j, l] = [(part & 1) - 0.5, ((part >> 1) & 1) - 0.5, (part >> 2) - 0.5];
      sum += (1 + (k * i) / 2) * share(x + i * a, y + j * b, z + l * c, a / 2, b / 2, c / 2, halvings - 1);
    }
    return sum / parts;
  };
  return share;
}

export class VolumeFraction {
  readonly values: Float64Array;
  /** The same with all its ghosts, after `pad`. */
  readonly padded: Float64Array;
  readonly volumes: Float64Array;
  private readonly line = new Line();

  constructor(
    readonly mac: MacGrid,
    levelSet?: ScalarField,
  ) {
    const { cellBlock, axes, isAxisymmetric } = mac;
    this.values = new Float64Array(cellBlock.size);
    this.padded = mac.createPadded();
    this.volumes = cellBlock.product(cellBlock.measures());
    if (levelSet === undefined) return;
    const isPlane = axes.length === 2;
    const share = shareWithin(levelSet, isAxisymmetric, isPlane);
    const at = (cell: number, axis: number, array: "centres" | "widths"): number =>
      axis < axes.length ? axes[axis][array][GHOSTS + cellBlock.along(axis, cell)] : 0;
    for (let cell = 0; cell < this.values.length; cell++) {
      const centre = [0, 1, 2].map((axis) => at(cell, axis, "centres"));
      const half = [0, 1, 2].map((axis) => at(cell, axis, "widths") / 2);
      this.values[cell] = snapped(
        share(...centre, ...half, isPlane ? HALVINGS.plane : HALVINGS.space),
        PURE_AT_START,
      );
    }
    this.pad();
  }

  /** Call after `values` have changed. */
  pad(): void {
    this.mac.pad(this.values, this.padded, GHOSTS);
  }

  /** Per radian in axisymmetry. */
  volume(): number {
    return dot(this.values, this.volumes);
  }

  /** Of the inner fluid in the box. In axisymmetry it lies on the axis. */
  centroid(): Point {
    const { cellBlock, isAxisymmetric } = this.mac;
    const amounts = this.values.map((c, cell) => c * this.volumes[cell]);
    const [x, y] = [0, 1].map(
      (axis) =>
        dot(
          amounts,
          cellBlock.sample((...point) => point[axis], 0),
        ) / this.volume(),
    );
    return [isAxisymmetric ? 0 : x, y];
  }

  /** The index, in the arrays of a MacAxis, of the cell at a padded index of a plane. */
  indexAlong(axis: number, p: number): number {
    const row = this.mac.padding.strides[1];
    return axis === 0 ? p % row : Math.floor(p / row);
  }

  /** The line's normal alone, in the cell at a padded index. It holds until the next call. */
  normalIn(p: number): Line {
    return this.line.orient(this.padded, p, this.mac.padding.strides[1]);
  }

  /** The whole line, likewise. */
  lineIn(p: number): Line {
    const { widths, centres } = this.mac.axes[0];
    const m = this.indexAlong(0, p);
    return this.normalIn(p).place(this.padded[p], this.mac.isAxisymmetric ? widths[m] / centres[m] : 0);
  }

  /** The line in the problem's coordinates. */
  facetIn(p: number): { readonly middle: Point; readonly normal: Point; readonly length: number } {
    const line = this.lineIn(p);
    const { middle, span } = line.segment();
    const { axes } = this.mac;
    const [a, b] = axes.map(({ widths }, axis) => widths[this.indexAlong(axis, p)]);
    const size = Math.hypot(line.mx / a, line.my / b);
    return {
      middle: [a, b].map((width, axis) => axes[axis].edges[this.indexAlong(axis, p)] + width * middle[axis]),
      normal: [line.mx / a / size, line.my / b / size],
      length: Math.hypot(a * span[0], b * span[1]),
    };
  }
}
