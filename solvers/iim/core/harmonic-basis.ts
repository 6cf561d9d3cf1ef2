/**
 * A basis for one-sided fits of a harmonic field in axisymmetry. The dipole outside a sphere bends far more
 * sharply than that outside a circle, and cubics leave a conducting drop's D 2% short at 32 cells per radius.
 */
import type { Grid } from "../../numerics/grid.ts";
import type { FitBasis } from "./fit-basis.ts";

/** Degree 5 has a third less error than 4 on coarse grids, and 6 gains little more. */
const DEGREE = 5;
const FACTORS = Math.floor(DEGREE / 2) + 1;
/** In cells. The series in r have powers of 1/r₀, so their centre keeps this far from the axis. */
const NEAREST_CENTRE = 2;

/**
 * Solutions of Laplace's equation in axisymmetry, two of each degree. Eleven of them reach degree 5.
 *
 * On the cylinder r = r₀ each has either the value zʲ/j! or that radial slope. It is Σₘ gₘ(r) z^(j−2m)/(j−2m)!,
 * where gₘ″ + gₘ′/r = −gₘ₋₁, and the gₘ are taken as Taylor polynomials about r₀.
 */
export class AxisymmetricHarmonics implements FitBasis {
  readonly counts = Array.from({ length: DEGREE + 1 }, (_, k) => 2 * (DEGREE - k) + 1);
  /** Coefficients of gₘ at 2m for the family with a value, and at 2m + 1 for that with a slope. */
  private readonly series = Array.from({ length: 2 * FACTORS }, () => new Float64Array(DEGREE + 1));
  private readonly radial = new Float64Array(2 * FACTORS);
  private readonly axial = new Float64Array(DEGREE + 1);
  private readonly h: number;
  private readonly aspect: number;
  /** From the centre of the series to the target. */
  private shift = 0;

  constructor({ axes }: Grid) {
    this.h = axes[0].h;
    this.aspect = axes[1].h / axes[0].h;
  }

  aimAt(r: number): void {
    const { series } = this;
    const centre = Math.max(r / this.h, NEAREST_CENTRE);
    this.shift = r / this.h - centre;
    series[0][0] = 1;
    series[1][1] = 1;
    for (let k = 0; k < series.length; k++) {
      const g = series[k];
      // `bend` is the coefficient of aⁱ in gₘ″ + gₘ₋₁ = −gₘ′/(r₀ + a).
      for (let i = 0, bend = 0; i + 2 <= DEGREE; i++) {
        bend = -(bend + (i + 1) * g[i + 1]) / centre;
        g[i + 2] = (bend - (k < 2 ? 0 : series[k - 2][i])) / ((i + 1) * (i + 2));
      }
    }
  }

  write(a: number, b: number, weight: number, out: Float64Array, at: number, stride: number): void {
    const { series, radial, axial } = this;
    for (let k = 0; k < series.length; k++) {
      // Series k starts at the power k.
      let value = 0;
      for (let i = DEGREE; i >= k; i--) value = value * (a + this.shift) + series[k][i];
      for (let i = 0; i < k; i++) value *= a + this.shift;
      radial[k] = value;
    }
    axial[0] = weight;
    for (let j = 1; j <= DEGREE; j++) axial[j] = (axial[j - 1] * b * this.aspect) / j;
    // Even terms belong to the family with a value, and odd ones to that with a slope.
    for (let term = 0; term <= 2 * DEGREE; term++) {
      let sum = 0;
      for (let j = term >> 1, k = term & 1; j >= 0; j -= 2, k += 2) sum += radial[k] * axial[j];
      out[at + term * stride] = sum;
    }
  }

  writeSlopes(ea: number, eb: number, out: Float64Array): void {
    for (let term = 0; term <= 2 * DEGREE; term++) {
      const j = term >> 1;
      const g = this.series[j - (j & 1) + (term & 1)];
      let value = 0;
      let slope = 0;
      for (let i = DEGREE; i >= 0; i--) {
        slope = slope * this.shift + value;
        value = value * this.shift + g[i];
      }
      out[term] = j % 2 === 0 ? ea * slope : eb * this.aspect * value;
    }
  }
}
