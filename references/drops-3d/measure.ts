/**
 * What the three-dimensional cases read from any solver's samples, so that all are measured alike. Each is a
 * least-squares fit, which does not depend on where the samples lie as long as the fitted form is exact.
 */
import type { Samples } from "../../problems/solution.ts";
import { type Vector, vectorOf } from "../../problems/space.ts";
import { fitColumns } from "../drops/multipole/fit.ts";

const DEGREES = 180 / Math.PI;

/** The coefficients of `terms` that best give `target`. Both see the position from the centre and the value. */
export function fitSamples(
  { positions, values, weights, components = 1 }: Samples,
  centre: Vector,
  terms: (x: Vector, value: Float64Array) => readonly number[],
  target: (value: Float64Array) => number = (value) => value[0],
): number[] {
  const rows = Array.from({ length: positions.length / 3 }, (_, i) => {
    const value = values.subarray(components * i, components * (i + 1));
    const x = vectorOf((k) => positions[3 * i + k] - centre[k]);
    return [target(value), ...terms(x, value)].map((entry) => Math.sqrt(weights?.[i] ?? 1) * entry);
  });
  const [right, ...columns] = rows[0].map((_, j) => Float64Array.from(rows, (row) => row[j]));
  return [...fitColumns(columns, right)];
}

/** The gradient of the linear function nearest to one component. */
function gradientOf(samples: Samples, centre: Vector, component: number): number[] {
  return fitSamples(
    samples,
    centre,
    (x) => [...x, 1],
    (value) => value[component],
  );
}

/** Half the vorticity about x of the linear flow nearest to the surface's velocity. */
export function spinOf(velocity: Samples, centre: Vector): number {
  return (gradientOf(velocity, centre, 2)[1] - gradientOf(velocity, centre, 1)[2]) / 2;
}

/** The angle in degrees through which a dipole p has turned about x, from pointing against a field along z. */
export function dipoleTilt(p: readonly number[]): number {
  return DEGREES * Math.atan2(p[1], -p[2]);
}

export function chargeTiltOf(charge: Samples, centre: Vector): number {
  return dipoleTilt(gradientOf(charge, centre, 0));
}

/**
 * The section across x of the ellipsoid nearest to `shape`: the angle in degrees through which its short axis
 * has turned from z, and (long − short)/(long + short).
 */
export function sectionOf(shape: Samples, centre: Vector): { tilt: number; flattening: number } {
  const quadric = ([x, y, z]: Vector, [r]: Float64Array): number[] => [
    ...[y * y, z * z, 2 * y * z, x * x, 2 * x * y, 2 * x * z].map((term) => r * r * term),
    ...[x, y, z].map((term) => r * term),
  ];
  const [yy, zz, yz] = fitSamples(shape, centre, quadric, () => 1);
  const spread = Math.hypot(zz - yy, 2 * yz);
  const [long, short] = [-1, 1].map((sign) => (yy + zz + sign * spread) ** -0.5);
  return {
    tilt: (DEGREES * Math.atan2(-2 * yz, zz - yy)) / 2,
    flattening: (long - short) / (long + short),
  };
}
