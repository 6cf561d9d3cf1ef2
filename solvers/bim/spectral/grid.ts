/**
 * Rings of latitude by equally spaced longitudes on the unit sphere, with the transforms between values there
 * and series of harmonics. Each is a sum over degrees and a sum over waves, in O(N³).
 */
import type { Vector } from "../../../problems/space.ts";
import { gaussRule } from "../../numerics/quadrature.ts";
import { type Harmonics, orderOf, type Series } from "./harmonics.ts";

export interface Ring {
  readonly theta: number;
  /** Its weight in ∫ sin θ dθ. */
  readonly weight: number;
}

export class SphereGrid {
  readonly size: number;
  /** The solid angle of each node. Node j of ring i is at i·longitudes + j. */
  readonly weights: Float64Array;
  readonly points: readonly Vector[];
  /** For no, one and two derivatives in θ: P_n^m at (ring·N + n)·N + m. */
  readonly legendre: readonly Float64Array[];
  /** For no, one and two derivatives in φ: each wave at longitude·(2N − 1) + wave. */
  readonly fourier: readonly Float64Array[];
  private readonly waves: Float64Array;

  /** The number of longitudes is even. */
  constructor(
    readonly harmonics: Harmonics,
    readonly rings: readonly Ring[],
    readonly longitudes: number,
  ) {
    const { N } = harmonics;
    const step = (2 * Math.PI) / longitudes;
    this.size = rings.length * longitudes;
    this.waves = new Float64Array(2 * N - 1);
    this.weights = new Float64Array(this.size).map((_, k) => step * this.ringOf(k).weight);
    this.points = Array.from(this.weights, (_, k): Vector => {
      const [{ theta }, phi] = [this.ringOf(k), step * (k % longitudes)];
      return [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
    });
    this.legendre = [0, 1, 2].map(() => new Float64Array(rings.length * N * N));
    rings.forEach(({ theta }, i) => {
      harmonics
        .derivatives(Math.cos(theta), Math.sin(theta))
        .forEach((P, d) => this.legendre[d].set(P, i * N * N));
    });
    this.fourier = [0, 1, 2].map((derivatives) =>
      new Float64Array(longitudes * (2 * N - 1)).map((_, at) => {
        const [j, wave] = [Math.floor(at / (2 * N - 1)), at % (2 * N - 1)];
        const quarterTurns = derivatives - (wave > 0 && wave % 2 === 0 ? 1 : 0);
        return (
          orderOf(wave) ** derivatives * Math.cos(orderOf(wave) * j * step + (quarterTurns * Math.PI) / 2)
        );
      }),
    );
  }

  ringOf(node: number): Ring {
    return this.rings[Math.floor(node / this.longitudes)];
  }

  map(value: (node: number) => number): Float64Array {
    const result = new Float64Array(this.size);
    for (let k = 0; k < result.length; k++) result[k] = value(k);
    return result;
  }

  /** The values of a series, or of its derivatives in θ and φ. */
  synthesise(series: Series, inTheta: number = 0, inPhi: number = 0): Float64Array {
    const { harmonics, longitudes, waves } = this;
    const { N } = harmonics;
    const [P, F] = [this.legendre[inTheta], this.fourier[inPhi]];
    // Waves of cosines are even in φ and the others odd, so one sum of each serves two longitudes.
    const mirror = inPhi % 2 === 0 ? 1 : -1;
    const values = new Float64Array(this.size);
    for (let i = 0; i < this.rings.length; i++) {
      for (let wave = 0; wave < waves.length; wave++) {
        const m = orderOf(wave);
        let sum = 0;
        for (let n = m; n < N; n++) sum += P[(i * N + n) * N + m] * series[n * n + wave];
        waves[wave] = sum;
      }
      for (let j = 0, row = 0; 2 * j <= longitudes; j++, row += waves.length) {
        let cosines = F[row] * waves[0];
        let sines = 0;
        for (let wave = 1; wave < waves.length; wave += 2) {
          cosines += F[row + wave] * waves[wave];
          sines += F[row + wave + 1] * waves[wave + 1];
        }
        if (j > 0) values[(i + 1) * longitudes - j] = mirror * (cosines - sines);
        values[i * longitudes + j] = cosines + sines;
      }
    }
    return values;
  }

  /** The series of degree below N nearest to the values. On a finer grid than it needs, that dealiases them. */
  analyse(values: Float64Array): Series {
    const { harmonics, longitudes, waves } = this;
    const { N } = harmonics;
    const [P, F] = [this.legendre[0], this.fourier[0]];
    const series = new Float64Array(N * N);
    for (let i = 0; i < this.rings.length; i++) {
      waves.fill(0);
      for (let j = 0, row = 0; 2 * j <= longitudes; j++, row += waves.length) {
        const here = values[i * longitudes + j];
        const mirrored = j === 0 || 2 * j === longitudes ? 0 : values[(i + 1) * longitudes - j];
        waves[0] += here + mirrored;
        for (let wave = 1; wave < waves.length; wave += 2) {
          waves[wave] += F[row + wave] * (here + mirrored);
          waves[wave + 1] += F[row + wave + 1] * (here - mirrored);
        }
      }
      for (let wave = 0; wave < waves.length; wave++) {
        const m = orderOf(wave);
        const weighted = this.weights[i * longitudes] * waves[wave];
        for (let n = m; n < N; n++) series[n * n + wave] += P[(i * N + n) * N + m] * weighted;
      }
    }
    return series;
  }
}

/** M Gauss latitudes from north to south, by 2M longitudes. It integrates every degree below 2M. */
export function gaussGrid(harmonics: Harmonics, M: number): SphereGrid {
  const { nodes, weights } = gaussRule(M);
  const rings = Array.from(nodes, (t, i) => ({ theta: Math.acos(1 - 2 * t), weight: 2 * weights[i] }));
  return new SphereGrid(
    harmonics,
    rings.toSorted((a, b) => a.theta - b.theta),
    2 * M,
  );
}
