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

/** The paper's M = N in its box: 8 markers per cell of the radius, which lie 0.79h apart. */
const MARKERS_PER_CELL = 8 / (2 * Math.PI);

export function placeMarkers(curve: FourierCurve, h: number): FourierCurve {
  return curve.equallySpaced(4 * Math.round((MARKERS_PER_CELL * curve.length) / (4 * h)));
}

/** The mean over arc length of a value given at each marker. */
export function arcMean({ markers, count, length }: FourierCurve, values: readonly number[]): number {
  return (
    markers.reduce((sum, { speed }, j) => sum + speed * values[j], 0) * ((2 * Math.PI) / (count * length))
  );
}

/** The widest gap between markers over the narrowest. */
export function spacingRatio({ markers }: FourierCurve): number {
  const speeds = markers.map(({ speed }) => speed);
  return Math.max(...speeds) / Math.min(...speeds);
}

export interface MarkerRates {
  /** ∂X/∂t and ∂Y/∂t. */
  readonly rates: readonly Float64Array[];
  /** The rate at which the interpolated velocity would change the area; it is taken out of `rates`. */
  readonly leak: number;
}

/** The constant in U_A is free. It is chosen so that the markers do not travel round the curve. */
export function markerRates(curve: FourierCurve, velocities: readonly Point[]): MarkerRates {
  const { markers } = curve;
  const outward = markers.map(({ nx, ny }, j) => velocities[j][0] * nx + velocities[j][1] * ny);
  const seepage = arcMean(curve, outward);
  const normal = outward.map((speed) => speed - seepage);
  // The normal motion stretches arcs at the rate κU_n. The whole tangential speed, U·τ + U_A, evens that out.
  const stretching = Float64Array.from(markers, ({ curvature, speed }, j) => curvature * speed * normal[j]);
  const growth = (2 * Math.PI * mean(stretching)) / curve.length;
  const uneven = stretching.map((rate, j) => growth * markers[j].speed - rate);
  const tangential = FourierSeries.through(uneven).antiderivative().values();
  return {
    rates: [
      tangential.map((speed, j) => normal[j] * markers[j].nx + speed * markers[j].tx),
      tangential.map((speed, j) => normal[j] * markers[j].ny + speed * markers[j].ty),
    ],
    leak: seepage * curve.length,
  };
}

/**
 * Ripples shorter than three cells are invisible to the grid, so tension cannot damp them. This filter does:
 * it brings the top mode to round-off, and changes one a quarter as high by 2e-6.
 */
const FILTER = { strength: 36, order: 12 };

/** One step of the Adams–Bashforth method; `ratio` is this step over the last, or 0 for an Euler step. */
export function moveMarkers(
  curve: FourierCurve,
  dt: number,
  ratio: number,
  present: MarkerRates,
  earlier: MarkerRates,
): FourierCurve {
  const gain = (k: number): number => Math.exp(-FILTER.strength * ((2 * k) / curve.count) ** FILTER.order);
  const [x, y] = [curve.x, curve.y].map((positions, k) => {
    const [now, before] = [present.rates[k], earlier.rates[k]];
    const moved = positions.map(
      (position, j) => position + dt * (now[j] + (ratio / 2) * (now[j] - before[j])),
    );
    return FourierSeries.through(moved).filtered(gain).values();
  });
  return new FourierCurve(x, y);
}
