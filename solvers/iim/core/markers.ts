/**
 * Moving the markers (Hu, Lai and Young 2015, Eqs. 25–28):
 *
 *   ∂X/∂t = U + U_A τ,      ∂U_A/∂s = mean(τ·∂U/∂s) − τ·∂U/∂s.
 *
 * U_A stretches every arc alike, so markers stay equally spaced while the fluid circulates past them.
 */
import type { Point } from "../../../problems/geometry.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { FourierSeries } from "../../numerics/fourier-series.ts";
import { mean } from "../../numerics/vectors.ts";

/** Markers are laid afresh once their `spacingRatio` passes this. */
export const UNEVEN = 1.04;

/** The widest gap between markers over the narrowest. */
export function spacingRatio({ markers }: FourierCurve): number {
  const speeds = markers.map(({ speed }) => speed);
  return Math.max(...speeds) / Math.min(...speeds);
}

export function longest(vectors: readonly Point[]): number {
  return vectors.reduce((most, [x, y]) => Math.max(most, Math.hypot(x, y)), 0);
}

/** ∂X/∂t and ∂Y/∂t at each marker. */
export type Rates = readonly Float64Array[];

/** The constant in U_A is free. It is chosen so that the markers do not travel round the curve. */
export function equalisingRates(curve: FourierCurve, normal: readonly number[]): Rates {
  const { markers } = curve;
  // The normal motion stretches arcs at the rate κU_n. The whole tangential speed, U·τ + U_A, evens that out.
  const stretching = Float64Array.from(markers, ({ curvature, speed }, j) => curvature * speed * normal[j]);
  const growth = (2 * Math.PI * mean(stretching)) / curve.length;
  const uneven = stretching.map((rate, j) => growth * markers[j].speed - rate);
  const tangential = FourierSeries.through(uneven).antiderivative().values();
  return [
    tangential.map((speed, j) => normal[j] * markers[j].nx + speed * markers[j].tx),
    tangential.map((speed, j) => normal[j] * markers[j].ny + speed * markers[j].ty),
  ];
}

/**
 * The grid cannot see the shortest ripples that the markers hold, so tension cannot damp them. This filter does:
 * it brings the top mode to round-off, and changes one a quarter as high by 2e-6.
 */
const FILTER = { strength: 36, order: 12 };

/** One step of the Adams–Bashforth method; `ratio` is this step over the last, or 0 for an Euler step. */
export function moveMarkers(
  curve: FourierCurve,
  dt: number,
  ratio: number,
  present: Rates,
  earlier: Rates,
): FourierCurve {
  const gain = (k: number): number => Math.exp(-FILTER.strength * ((2 * k) / curve.count) ** FILTER.order);
  const [x, y] = [curve.x, curve.y].map((positions, k) => {
    const [now, before] = [present[k], earlier[k]];
    const moved = positions.map(
      (position, j) => position + dt * (now[j] + (ratio / 2) * (now[j] - before[j])),
    );
    return FourierSeries.through(moved).filtered(gain).values();
  });
  return new FourierCurve(x, y);
}
