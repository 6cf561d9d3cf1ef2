/** Vectors and closed surfaces in three dimensions. */
import type { ScalarField } from "./fields.ts";

export type Vector = readonly [number, number, number];

export const ORIGIN: Vector = [0, 0, 0];

export function vectorOf(component: (axis: number) => number): Vector {
  return [component(0), component(1), component(2)];
}

export function inner(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function scaled(factor: number, a: Vector): Vector {
  return [factor * a[0], factor * a[1], factor * a[2]];
}

/** a + factor·b. */
export function shifted(a: Vector, factor: number, b: Vector): Vector {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

export function unit(a: Vector): Vector {
  return scaled(1 / Math.sqrt(inner(a, a)), a);
}

/** Two unit vectors that make a right-handed frame with the unit vector `axis`: x and y, if that is z. */
export function perpendiculars(axis: Vector): readonly [Vector, Vector] {
  const first = unit(cross(Math.abs(axis[1]) < 0.9 ? [0, 1, 0] : [1, 0, 0], axis));
  return [first, cross(axis, first)];
}

/** Evenly spread unit vectors: a spiral that turns by the golden angle. */
export function spiral(count: number): Vector[] {
  return Array.from({ length: count }, (_, k) => {
    const height = 1 - (2 * k + 1) / count;
    const [radius, angle] = [Math.sqrt(1 - height * height), k * Math.PI * (3 - Math.sqrt(5))];
    return [radius * Math.cos(angle), radius * Math.sin(angle), height];
  });
}

/** A smooth surface with the topology of a sphere. */
export interface ClosedSurface {
  /** A smooth map from the unit sphere onto it, which keeps orientation. */
  readonly at: (direction: Vector) => Vector;
  /** Negative inside, positive outside; not in general a distance. */
  readonly levelSet: ScalarField;
}

export function ellipsoid(semiAxes: Vector, centre: Vector = ORIGIN): ClosedSurface {
  const [a, b, c] = semiAxes;
  return {
    at: (direction) => vectorOf((k) => centre[k] + semiAxes[k] * direction[k]),
    levelSet: (x, y, z) => Math.hypot((x - centre[0]) / a, (y - centre[1]) / b, (z - centre[2]) / c) - 1,
  };
}
