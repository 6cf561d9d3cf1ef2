/** A drop with fore-and-aft symmetry, r(θ) = Σ cₖ cos 2kθ, and its surface at the collocation angles. */
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import { minimise } from "../minimise.ts";
import { dimensionOf } from "../taylor.ts";

/** c₀, c₁, … */
export type Shape = readonly number[];

export function radiusAt(shape: Shape, theta: number): number {
  return shape.reduce((r, c, k) => r + c * Math.cos(2 * k * theta), 0);
}

/** D from the largest extents, which for a dimpled drop do not lie on the axes. */
export function deformationOf(shape: Shape): number {
  const extent = (project: (theta: number) => number): number => {
    const reach = (theta: number): number => radiusAt(shape, theta) * project(theta);
    return reach(minimise((theta) => -reach(theta), 0, Math.PI / 2));
  };
  const [L, B] = [extent(Math.cos), extent(Math.sin)];
  return (L - B) / (L + B);
}

/** Midpoints of `count` equal steps from the pole to the equator. */
export function collocationAngles(count: number): number[] {
  return Array.from({ length: count }, (_, i) => (Math.PI * (i + 0.5)) / (2 * count));
}

/** Weights at those angles for the mean over the circle, or over the sphere (Fejér's first rule). */
function meanWeights(geometry: PlaneGeometry, angles: readonly number[]): number[] {
  return angles.map((theta) => {
    let weight = 1;
    if (geometry === "axisymmetric") {
      for (let k = 1; k < angles.length; k++) weight -= (2 * Math.cos(2 * k * theta)) / (4 * k * k - 1);
    }
    return weight / angles.length;
  });
}

/** Newton's method doubles its digits from an error of about D², so six steps reach round-off. */
const VOLUME_STEPS = 6;

/** Completes c₁, c₂, … with the c₀ that gives the volume of the unit drop: the mean of r^d is 1. */
export function withUnitVolume(geometry: PlaneGeometry, modes: readonly number[]): Shape {
  const d = dimensionOf(geometry);
  const angles = collocationAngles(2 * modes.length + 2);
  const weights = meanWeights(geometry, angles);
  const bumps = angles.map((theta) => radiusAt([0, ...modes], theta));
  const meanPower = (c0: number, power: number): number =>
    bumps.reduce((sum, bump, i) => sum + weights[i] * (c0 + bump) ** power, 0);
  let c0 = 1;
  for (let step = 0; step < VOLUME_STEPS; step++) c0 -= (meanPower(c0, d) - 1) / (d * meanPower(c0, d - 1));
  return [c0, ...modes];
}

export interface SurfacePoint {
  readonly theta: number;
  readonly r: number;
  /** The outward normal, along e_r and e_θ. */
  readonly normal: readonly [number, number];
  /** ∇·n. */
  readonly curvature: number;
}

export function surfaceAt(geometry: PlaneGeometry, shape: Shape, theta: number): SurfacePoint {
  const r = radiusAt(shape, theta);
  const slope = shape.reduce((sum, c, k) => sum - 2 * k * c * Math.sin(2 * k * theta), 0);
  const bend = shape.reduce((sum, c, k) => sum - 4 * k * k * c * Math.cos(2 * k * theta), 0);
  const speed = Math.hypot(r, slope);
  const normal = [r / speed, -slope / speed] as const;
  const meridional = (r * r + 2 * slope * slope - r * bend) / speed ** 3;
  const hoop = geometry === "planar" ? 0 : (normal[0] + normal[1] / Math.tan(theta)) / r;
  return { theta, r, normal, curvature: meridional + hoop };
}
