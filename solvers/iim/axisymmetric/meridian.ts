/**
 * The markers of a surface of revolution. The meridian and its mirror image make one closed Fourier curve,
 * with r odd and z even in s, so the poles are points like any other. Data are held from pole to pole.
 */
import { FourierCurve, type CurvePoint } from "../../numerics/fourier-curve.ts";
import { FourierSeries } from "../../numerics/fourier-series.ts";
import { surfaceMarkers } from "../core/samples.ts";

/**
 * In cells. The stable time step grows with the spacing, and the curve's error is spectrally small beside
 * the grid's. The paper's convergence run has 4.2.
 */
export const MARKER_SPACING = 2;
/** Fewer would let the filter reach the modes of a mildly deformed drop. */
const FEWEST_MARKERS = 24;

/** Values from pole to pole, continued round the mirror image: `parity` is +1 for even data and −1 for odd. */
export function mirrored(values: ArrayLike<number>, parity: 1 | -1): Float64Array {
  const half = values.length - 1;
  return Float64Array.from({ length: 2 * half }, (_, j) => {
    if (parity < 0 && j % half === 0) return 0;
    return j <= half ? values[j] : parity * values[2 * half - j];
  });
}

export function mirroredSeries(values: ArrayLike<number>, parity: 1 | -1): FourierSeries {
  return FourierSeries.through(mirrored(values, parity));
}

const fejerRules = new Map<number, Float64Array>();

/**
 * Weights for ∫₀^π F ds at s = πj/m, where F is odd: its sine series, integrated term by term (Fejér's second
 * rule). The factor r makes every surface integrand odd, and would leave the trapezoid rule second order.
 */
function fejerRule(m: number): Float64Array {
  const weightAt = (j: number): number => {
    let sum = 0;
    for (let k = 1; k < m; k += 2) sum += Math.sin((Math.PI * k * j) / m) / k;
    return (4 * sum) / m;
  };
  const rule = fejerRules.get(m) ?? Float64Array.from({ length: m + 1 }, (_, j) => weightAt(j));
  fejerRules.set(m, rule);
  return rule;
}

export class Meridian {
  readonly curve: FourierCurve;
  /** From the north pole to the south pole. */
  readonly markers: readonly CurvePoint[];
  /** The area that each marker stands for. */
  readonly areas: Float64Array;
  readonly area: number;
  readonly volume: number;
  /** z of the centre of volume. */
  readonly centroid: number;

  /** Reads the half of `whole` that has r ≥ 0, so that round-off cannot break the symmetry. */
  constructor(whole: FourierCurve) {
    const half = whole.count / 2;
    const [r, z] = [whole.x, whole.y].map((values) => values.subarray(0, half + 1));
    this.curve = new FourierCurve(mirrored(r, -1), mirrored(z, 1));
    this.markers = surfaceMarkers(this.curve, "axisymmetric");
    const rule = fejerRule(half);
    this.areas = Float64Array.from(this.markers, ({ x, speed }, j) => 2 * Math.PI * x * speed * rule[j]);
    this.area = this.integral(() => 1);
    this.volume = this.integral(({ x, nx }) => (x * nx) / 2);
    this.centroid = this.integral(({ x, y, nx }) => (x * y * nx) / 2) / this.volume;
  }

  /** Equally spaced markers on `curve`, for a grid of spacing h. */
  static placed(curve: FourierCurve, h: number): Meridian {
    const count = 4 * Math.round(curve.length / (4 * MARKER_SPACING * h));
    return new Meridian(curve.equallySpaced(Math.max(count, FEWEST_MARKERS)));
  }

  /** ∮ f dS. */
  integral(f: (marker: CurvePoint, j: number) => number): number {
    return this.markers.reduce((sum, marker, j) => sum + this.areas[j] * f(marker, j), 0);
  }
}
