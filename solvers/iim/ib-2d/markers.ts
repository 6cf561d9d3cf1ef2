/** The markers of a planar drop: how many there are, and how they keep its area. */
import type { Point } from "../../../problems/geometry.ts";
import type { FourierCurve } from "../../numerics/fourier-curve.ts";
import { equalisingRates, type Rates } from "../core/markers.ts";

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

export interface MarkerRates {
  readonly rates: Rates;
  /** The rate at which the interpolated velocity would change the area; it is taken out of `rates`. */
  readonly leak: number;
}

export function markerRates(curve: FourierCurve, velocities: readonly Point[]): MarkerRates {
  const outward = curve.markers.map(({ nx, ny }, j) => velocities[j][0] * nx + velocities[j][1] * ny);
  const seepage = arcMean(curve, outward);
  const normal = outward.map((speed) => speed - seepage);
  return { rates: equalisingRates(curve, normal), leak: seepage * curve.length };
}
