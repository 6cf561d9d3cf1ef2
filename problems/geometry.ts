/** Boxes, their walls and closed curves. */
import type { ScalarField } from "./fields.ts";

/** Two coordinates: (x, y) in the plane, or (r, z) in a meridian half-plane with the axis at r = 0. */
export type PlaneGeometry = "planar" | "axisymmetric";

export type Point = readonly number[];

/** One [lower, upper] pair per coordinate. */
export type Box = readonly (readonly [number, number])[];

/** The value on a wall, or the derivative along the normal that leaves the box. The axis is no wall. */
export type WallCondition =
  { readonly type: "dirichlet" | "neumann"; readonly data: ScalarField } | { readonly type: "axis" };

/** One [lower, upper] pair of conditions per coordinate. */
export type Walls = readonly (readonly [WallCondition, WallCondition])[];

/**
 * A field as seen from the wall where coordinate `axis` equals `position`. That coordinate of the
 * argument is ignored, so wall data made from an exact solution tell a solver nothing about the interior.
 */
export function onWall(field: ScalarField, axis: number, position: number): ScalarField {
  if (axis === 0) return (_x, y, z, t) => field(position, y, z, t);
  if (axis === 1) return (x, _y, z, t) => field(x, position, z, t);
  return (x, y, _z, t) => field(x, y, position, t);
}

/** Dirichlet data taken from `field` on every wall of the box. */
export function dirichletWalls(box: Box, field: ScalarField, geometry: PlaneGeometry = "planar"): Walls {
  const wall = (axis: number, position: number): WallCondition =>
    geometry === "axisymmetric" && axis === 0 && position === 0
      ? { type: "axis" }
      : { type: "dirichlet", data: onWall(field, axis, position) };
  return box.map(([lower, upper], axis) => [wall(axis, lower), wall(axis, upper)]);
}

/**
 * A smooth closed curve, 2π-periodic in its parameter s. A planar curve runs anticlockwise. A meridian
 * runs from the north pole (s = 0) through r > 0 to the south pole (s = π), and returns as its mirror image.
 */
export interface ClosedCurve {
  readonly at: (s: number) => readonly [number, number];
  /** Negative inside, positive outside; not in general a distance. */
  readonly levelSet: ScalarField;
}

/** An ellipse, or the meridian of a spheroid. Semi-axes and centre are in the order of the coordinates. */
export function ellipse(geometry: PlaneGeometry, semiAxes: Point, centre: Point = [0, 0]): ClosedCurve {
  const [a, b] = semiAxes;
  const [x0, y0] = centre;
  return {
    at:
      geometry === "planar"
        ? (s) => [x0 + a * Math.cos(s), y0 + b * Math.sin(s)]
        : (s) => [x0 + a * Math.sin(s), y0 + b * Math.cos(s)],
    levelSet: (x, y) => Math.hypot((x - x0) / a, (y - y0) / b) - 1,
  };
}
