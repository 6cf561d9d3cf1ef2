/** One period along the wall, with its first and second derivatives. */
import type { ScalarField } from "../../problems/fields.ts";
import type { Samples } from "../../problems/solution.ts";
import { planFor } from "../numerics/fourier-series.ts";

/** Centred differences of these orders, or the derivatives of the trigonometric interpolant. */
export const DIFFERENCES = ["second", "sixth", "fourier"] as const;
export type Differences = (typeof DIFFERENCES)[number];

/** Writes into `out`, which is never f, and returns it. */
export type Derivative = (f: Float64Array, out: Float64Array) => Float64Array;

export interface Line {
  readonly n: number;
  readonly length: number;
  readonly x: Float64Array;
  /** How many points on either side a derivative reads. */
  readonly reach: number;
  readonly first: Derivative;
  readonly second: Derivative;
}

/** The weights of the neighbours 1, 2, … points ahead. */
const WEIGHTS = {
  second: { first: [1 / 2], second: [1] },
  sixth: { first: [3 / 4, -3 / 20, 1 / 60], second: [3 / 2, -3 / 20, 1 / 90] },
};

function centred(n: number, weights: readonly number[], order: 1 | 2, spacing: number): Derivative {
  const reach = weights.length;
  const padded = new Float64Array(n + 2 * reach);
  const behind = order === 1 ? -1 : 1;
  const scaled = weights.map((weight) => weight / spacing ** order);
  return (f, out) => {
    padded.set(f, reach);
    for (let k = 0; k < reach; k++) {
      padded[k] = f[n - reach + k];
      padded[n + reach + k] = f[k];
    }
    out.fill(0);
    for (let j = 1; j <= reach; j++) {
      const weight = scaled[j - 1];
      for (let i = 0; i < n; i++) {
        const here = padded[reach + i];
        out[i] += weight * (padded[reach + i + j] - here + behind * (padded[reach + i - j] - here));
      }
    }
    return out;
  };
}

/** Keeping the real part drops the first derivative of the shortest wave, as it should. */
function spectral(n: number, order: 1 | 2, length: number): Derivative {
  const [fft, im] = [planFor(n), new Float64Array(n)];
  const wavenumbers = im.map((_, j) => (2 * Math.PI * (2 * j <= n ? j : j - n)) / length);
  return (f, re) => {
    for (let i = 0; i < n; i++) re[i] = (f[i] - f[0]) / n;
    fft(re, im.fill(0));
    for (let turn = 0; turn < order; turn++) {
      for (let j = 0; j < n; j++) {
        const real = re[j];
        re[j] = -wavenumbers[j] * im[j];
        im[j] = wavenumbers[j] * real;
      }
    }
    fft(im, re);
    return re;
  };
}

export function reachOf(differences: Differences, n: number): number {
  return differences === "fourier" ? n : WEIGHTS[differences].first.length;
}

export function createLine(differences: Differences, n: number, length: number): Line {
  const x = Float64Array.from({ length: n }, (_, i) => (i * length) / n);
  const reach = reachOf(differences, n);
  if (differences === "fourier") {
    return { n, length, x, reach, first: spectral(n, 1, length), second: spectral(n, 2, length) };
  }
  const weights = WEIGHTS[differences];
  const [first, second] = [
    centred(n, weights.first, 1, length / n),
    centred(n, weights.second, 2, length / n),
  ];
  return { n, length, x, reach, first, second };
}

export function sampleOn({ x }: Line, field: ScalarField): Float64Array {
  return x.map((at) => field(at, 0, 0, 0));
}

export function profile({ x }: Line, values: Float64Array): Samples {
  return { dimension: 1, positions: x, values };
}

/** `count` arrays of n zeros, to work in. */
export function workspace(n: number, count: number): Float64Array[] {
  return Array.from({ length: count }, () => new Float64Array(n));
}
