/**
 * Each coordinate system as a map into Cartesian space, for the numerical check. It holds no scale factor
 * and no derivative, so it shares nothing with the formulas of coordinates.ts.
 */
import type { CoordinateSystem } from "./coordinates.ts";

type Triple = readonly number[];

export interface Embedding {
  readonly position: (q: Triple) => Triple;
  /** The inverse map, on the branch of the angle that is nearest to `near`. */
  readonly coordinates: (position: Triple, near: Triple) => Triple;
  /** The frame's three unit vectors. */
  readonly basis: (q: Triple) => readonly Triple[];
  /** The slots that hold angles. */
  readonly angles: readonly number[];
}

const { sin, cos, hypot, atan2 } = Math;

function azimuth(x: number, y: number, near: number): number {
  return near + atan2(y * cos(near) - x * sin(near), x * cos(near) + y * sin(near));
}

const outward = (angle: number): Triple => [cos(angle), sin(angle), 0];
const around = (angle: number): Triple => [-sin(angle), cos(angle), 0];
const UP: Triple = [0, 0, 1];

const cylindrical: Embedding = {
  position: ([r, theta, z]) => [r * cos(theta), r * sin(theta), z],
  coordinates: ([x, y, z], near) => [hypot(x, y), azimuth(x, y, near[1]), z],
  basis: ([, theta]) => [outward(theta), around(theta), UP],
  angles: [1],
};

export const EMBEDDINGS: Record<CoordinateSystem, Embedding> = {
  cartesian: {
    position: (q) => q,
    coordinates: (p) => p,
    basis: () => [outward(0), around(0), UP],
    angles: [],
  },
  cylindrical,
  polar: cylindrical,
  axisymmetric: {
    position: ([r, z, theta]) => [r * cos(theta), r * sin(theta), z],
    coordinates: ([x, y, z], near) => [hypot(x, y), z, azimuth(x, y, near[2])],
    basis: ([, , theta]) => [outward(theta), UP, around(theta)],
    angles: [2],
  },
  spherical: {
    position: ([r, theta, phi]) => [r * sin(theta) * cos(phi), r * sin(theta) * sin(phi), r * cos(theta)],
    coordinates: ([x, y, z], near) => [hypot(x, y, z), atan2(hypot(x, y), z), azimuth(x, y, near[2])],
    basis: ([, theta, phi]) => [
      [sin(theta) * cos(phi), sin(theta) * sin(phi), cos(theta)],
      [cos(theta) * cos(phi), cos(theta) * sin(phi), -sin(theta)],
      around(phi),
    ],
    angles: [1, 2],
  },
};
