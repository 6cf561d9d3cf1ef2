/**
 * Real spherical harmonics of degree n < N, orthonormal on the unit sphere (Firouznia, Bryngelson and
 * Saintillan 2023, equations 27 to 30):
 *
 *   Y_{n,0} = P_n^0(θ),   Y_{n,2m−1} = P_n^m(θ) cos mφ,   Y_{n,2m} = P_n^m(θ) sin mφ.
 *
 * The second index is called the wave. A series holds the coefficient of Y_{n,wave} at n² + wave, so that
 * changing N only cuts or pads it.
 */
import type { Vector } from "../../../problems/space.ts";

export type Series = Float64Array;
/** The Cartesian components of a vector, each a series or the values on a grid. */
export type Triple = readonly Float64Array[];

export const AXES: readonly number[] = [0, 1, 2];

/** The order m of a wave. */
export function orderOf(wave: number): number {
  return (wave + 1) >> 1;
}

export function resized(series: Series, N: number): Series {
  const result = new Float64Array(N * N);
  result.set(series.subarray(0, N * N));
  return result;
}

/** Multiplies each coefficient by a function of its degree. */
export function filtered(series: Series, factor: (n: number) => number): Series {
  return series.map((value, index) => value * factor(Math.floor(Math.sqrt(index))));
}

/** The sum of the squares of the coefficients of degree `lowest` and above. */
export function energyFrom(lowest: number, parts: readonly Series[]): number {
  let sum = 0;
  for (const series of parts) for (let k = lowest * lowest; k < series.length; k++) sum += series[k] ** 2;
  return sum;
}

export class Harmonics {
  /** P_n^m = up·(cos θ P_{n−1}^m − down·P_{n−2}^m), at n·N + m. On the diagonal, P_m^m = up·sin θ P_{m−1}^{m−1}. */
  private readonly up: Float64Array;
  private readonly down: Float64Array;
  private readonly table: Float64Array;
  private readonly values: Float64Array;

  constructor(readonly N: number) {
    [this.up, this.down, this.table, this.values] = [0, 1, 2, 3].map(() => new Float64Array(N * N));
    for (let n = 1; n < N; n++) {
      for (let m = 0; m < n; m++) {
        this.up[n * N + m] = Math.sqrt((4 * n * n - 1) / (n * n - m * m));
        this.down[n * N + m] = m === n - 1 ? 0 : 1 / this.up[(n - 1) * N + m];
      }
      // Waves with m > 0 carry a factor √2, since their mean square in φ is a half.
      this.up[n * N + n] = Math.sqrt((2 * n + 1) / (n === 1 ? 1 : 2 * n));
    }
  }

  /** P_n^m at n·N + m. The array is reused. */
  legendre(cos: number, sin: number): Float64Array {
    const { N, up, down, table } = this;
    let diagonal = 1 / Math.sqrt(4 * Math.PI);
    for (let m = 0; m < N; m++) {
      if (m > 0) diagonal *= up[m * N + m] * sin;
      let before = 0;
      let value = diagonal;
      table[m * N + m] = value;
      for (let at = (m + 1) * N + m; at < N * N; at += N) {
        const next = up[at] * (cos * value - down[at] * before);
        before = value;
        value = next;
        table[at] = next;
      }
    }
    return table;
  }

  /** P_n^m and its first two derivatives in θ, off the poles: by recurrence, then by Legendre's equation. */
  derivatives(cos: number, sin: number): readonly Float64Array[] {
    const { N, up } = this;
    const P = this.legendre(cos, sin).slice();
    const [slope, bend] = [new Float64Array(N * N), new Float64Array(N * N)];
    for (let n = 0; n < N; n++) {
      for (let m = 0, at = n * N; m <= n; m++, at++) {
        const lower = m < n ? ((2 * n + 1) / up[at]) * P[at - N] : 0;
        slope[at] = (n * cos * P[at] - lower) / sin;
        bend[at] = (-cos / sin) * slope[at] - (n * (n + 1) - (m / sin) ** 2) * P[at];
      }
    }
    return [P, slope, bend];
  }

  /** Every harmonic at a point of the unit sphere. The array is reused. */
  at([x, y, z]: Vector): Float64Array {
    const { N, values } = this;
    const sin = Math.sqrt(x * x + y * y);
    const P = this.legendre(z, sin);
    const turnCos = sin === 0 ? 1 : x / sin;
    const turnSin = sin === 0 ? 0 : y / sin;
    for (let n = 0; n < N; n++) values[n * n] = P[n * N];
    for (let m = 1, c = turnCos, s = turnSin; m < N; m++) {
      for (let n = m; n < N; n++) {
        values[n * n + 2 * m - 1] = P[n * N + m] * c;
        values[n * n + 2 * m] = P[n * N + m] * s;
      }
      const next = c * turnCos - s * turnSin;
      s = s * turnCos + c * turnSin;
      c = next;
    }
    return values;
  }
}
