/** All that the immersed interface method needs to know of an interface, and how a marker curve supplies it. */
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import type { CurvePoint, FourierCurve } from "../../numerics/fourier-curve.ts";
import type { Grid } from "../../numerics/grid.ts";

/** −1 inside, +1 outside. */
export type Side = -1 | 1;

/** In two dimensions z is left out, or 0. */
export interface Position {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

/** A point of the interface, with its outward normal. */
export interface SurfacePoint extends Position {
  readonly nx: number;
  readonly ny: number;
  readonly nz?: number;
}

/** The point of the interface nearest to a given one. */
export interface Projection extends SurfacePoint {
  /** From the interface to the given point, positive outside. */
  readonly distance: number;
  /** ∇·n, with the hoop term in axisymmetry. */
  readonly curvature: number;
}

export interface Interface<P extends Projection = Projection> {
  /**
   * The side of each unknown. A point within O(h²) of the interface may be given either: it then holds
   * that side's smooth continuation, and nothing is lost.
   */
  readonly sides: (grid: Grid) => Int8Array;
  /** A cut grid asks for its irregular points only. */
  readonly project: (x: number, y: number, z?: number) => P;
}

/** With the curve's parameter and tangent, at which data held on the markers can be interpolated. */
export type CurveProjection = Projection & Pick<CurvePoint, "s" | "tx" | "ty">;

/** Nearer to the axis than this, in marker spacings, n_r/r has lost half its digits and takes its limit. */
const ON_AXIS = 1e-6;

/** ∇·n. At a pole the two principal curvatures are equal. */
export function totalCurvature(point: CurvePoint, geometry: PlaneGeometry): number {
  if (geometry === "planar") return point.curvature;
  return point.curvature + (Math.abs(point.x) < ON_AXIS * point.speed ? point.curvature : point.nx / point.x);
}

/** Along each grid row, the side flips wherever the row crosses a fine polygon on the curve. */
function sidesOf(curve: FourierCurve, grid: Grid): Int8Array {
  const [{ points: xs, h: hx }, { points: ys, h: hy }] = grid.axes;
  const count = curve.count * 2 ** Math.max(0, Math.ceil(Math.log2((2 * curve.length) / (curve.count * hx))));
  const [x, y] = [curve.seriesX.values(count), curve.seriesY.values(count)];
  const firstRowFrom = (height: number): number => Math.ceil((height - ys[0]) / hy);
  const sides = new Int8Array(grid.size).fill(1);
  for (let a = 0; a < count; a++) {
    const b = (a + 1) % count;
    const end = Math.min(firstRowFrom(Math.max(y[a], y[b])), ys.length);
    for (let j = Math.max(firstRowFrom(Math.min(y[a], y[b])), 0); j < end; j++) {
      const fraction = Math.min(1, Math.max(0, (ys[j] - y[a]) / (y[b] - y[a])));
      const first = Math.ceil((x[a] + fraction * (x[b] - x[a]) - xs[0]) / hx);
      for (let i = Math.max(first, 0); i < xs.length; i++) sides[i + xs.length * j] *= -1;
    }
  }
  return sides;
}

/** In axisymmetry the curve is the meridian with its mirror image. */
export function curveInterface(curve: FourierCurve, geometry: PlaneGeometry): Interface<CurveProjection> {
  return {
    sides: (grid) => sidesOf(curve, grid),
    project: (x, y) => {
      const foot = curve.closestPoint(x, y);
      const { s, nx, ny, tx, ty } = foot;
      const distance = (x - foot.x) * nx + (y - foot.y) * ny;
      return { x: foot.x, y: foot.y, nx, ny, distance, curvature: totalCurvature(foot, geometry), s, tx, ty };
    },
  };
}
