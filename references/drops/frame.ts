/**
 * The drop's own frame. Formulas are written in (along, across): the distances from its centre along the
 * field and across it. A problem has them as (x, y) in the plane, and as (z, r) in axisymmetry.
 */
import { rememberingLast, type ScalarField, type VectorField } from "../../problems/fields.ts";
import type { PlaneGeometry, Point } from "../../problems/geometry.ts";

export type Pair = readonly [number, number];
export type Local<T> = (along: number, across: number, t: number) => T;

export interface Frame {
  readonly geometry: PlaneGeometry;
  readonly centre: Point;
  /** The index of the coordinate that runs along the field. */
  readonly fieldAxis: 0 | 1;
  /** Swaps a pair between the two orders; it is its own inverse. */
  readonly reorder: (pair: Point) => Pair;
  readonly toLocal: (point: Point) => Pair;
  readonly fromLocal: (pair: Pair) => Pair;
  readonly scalar: (field: Local<number>) => ScalarField;
  readonly vector: (field: Local<Pair>) => VectorField;
}

export function frameAt(geometry: PlaneGeometry, localCentre: Pair): Frame {
  const isPlanar = geometry === "planar";
  const reorder = ([first, second]: Point): Pair => (isPlanar ? [first, second] : [second, first]);
  const [along0, across0] = localCentre;
  const scalar = (field: Local<number>): ScalarField =>
    isPlanar
      ? (x, y, _z, t) => field(x - along0, y - across0, t)
      : (r, z, _unused, t) => field(z - along0, r - across0, t);
  return {
    geometry,
    centre: reorder(localCentre),
    fieldAxis: isPlanar ? 0 : 1,
    reorder,
    toLocal: (point) => {
      const [along, across] = reorder(point);
      return [along - along0, across - across0];
    },
    fromLocal: ([along, across]) => reorder([along + along0, across + across0]),
    scalar,
    vector: (field) => {
      const pair = rememberingLast(field);
      return reorder([0, 1]).map((k) => scalar((along, across, t) => pair(along, across, t)[k]));
    },
  };
}

/** A vector with components along e_r and e_θ, in the local frame. */
export function fromPolar(radial: number, angular: number, cos: number, sin: number): Pair {
  return [radial * cos - angular * sin, radial * sin + angular * cos];
}
