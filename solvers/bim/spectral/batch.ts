/**
 * The transforms of grid.ts for a batch of targets at once, as products of matrices: from the shape's series to
 * sources on the grid, and from the kernels there back to their integrals against each harmonic.
 *
 * A batch of series has a row for each degree and wave, at n·(2N − 1) + wave.
 */
import { address, type Multiply, productSpace } from "../../numerics/dense/product.ts";
import type { SphereGrid } from "./grid.ts";
import { orderOf } from "./harmonics.ts";
import { BATCH, type Sources, VECTOR_ROW } from "./kernels.ts";

type Table = "legendre" | "legendreSlope" | "fourier" | "fourierSlope";
type Work = "waves" | "waveSlopes" | "tangentTheta" | "tangentPhi";
type Public = keyof Sources | "shape" | "moments" | "spare" | "extra";

export class Batch {
  /** `shape` and `moments` are batches of series, and `spare` has room for either. `extra` is the rule's own. */
  readonly space: Readonly<Record<Table | Work | Public, Float64Array>> & { readonly multiply: Multiply };
  /** The length of a row of kernels or moments. */
  readonly width: number;

  constructor(
    readonly grid: SphereGrid,
    readonly components: number,
    extra: number,
  ) {
    const { N } = grid.harmonics;
    this.width = components * BATCH;
    const widest = Math.max(this.width, VECTOR_ROW);
    const [seriesRows, waveRows] = [N * (2 * N - 1), grid.rings.length * (2 * N - 1)];
    const [legendre, fourier, vectors] = [
      grid.legendre[0].length,
      grid.fourier[0].length,
      grid.size * VECTOR_ROW,
    ];
    this.space = productSpace({
      legendre,
      legendreSlope: legendre,
      fourier,
      fourierSlope: fourier,
      shape: seriesRows * VECTOR_ROW,
      moments: seriesRows * this.width,
      spare: seriesRows * widest,
      waves: waveRows * widest,
      waveSlopes: waveRows * VECTOR_ROW,
      position: vectors,
      tangentTheta: vectors,
      tangentPhi: vectors,
      normal: vectors,
      kernels: grid.size * this.width,
      extra,
    });
    this.space.legendre.set(grid.legendre[0]);
    this.space.legendreSlope.set(grid.legendre[1]);
    this.space.fourier.set(grid.fourier[0]);
    this.space.fourierSlope.set(grid.fourier[1]);
  }

  /** Fills `position` and `normal` from a batch of shapes. */
  synthesise(shape: Float64Array): void {
    const { space, grid } = this;
    this.sumDegrees(space.waves, space.legendre, shape);
    this.sumDegrees(space.waveSlopes, space.legendreSlope, shape);
    this.sumWaves(space.position, space.fourier, space.waves);
    this.sumWaves(space.tangentTheta, space.fourier, space.waveSlopes);
    this.sumWaves(space.tangentPhi, space.fourierSlope, space.waves);
    const { tangentTheta: a, tangentPhi: b, normal } = space;
    const ringLength = grid.longitudes * VECTOR_ROW;
    for (let i = 0; i < grid.rings.length; i++) {
      const scale = 1 / Math.sin(grid.rings[i].theta);
      for (let row = i * ringLength; row < (i + 1) * ringLength; row += VECTOR_ROW) {
        for (let x = row, y = x + BATCH, z = y + BATCH; x < row + BATCH; x++, y++, z++) {
          normal[x] = scale * (a[y] * b[z] - a[z] * b[y]);
          normal[y] = scale * (a[z] * b[x] - a[x] * b[z]);
          normal[z] = scale * (a[x] * b[y] - a[y] * b[x]);
        }
      }
    }
  }

  private sumDegrees(waves: Float64Array, table: Float64Array, series: Float64Array): void {
    const { N } = this.grid.harmonics;
    const stride = (2 * N - 1) * VECTOR_ROW;
    for (let wave = 0; wave < 2 * N - 1; wave++) {
      const m = orderOf(wave);
      const [to, from] = [address(waves, wave * VECTOR_ROW), address(series, m * stride + wave * VECTOR_ROW)];
      const P = address(table, m * N + m);
      this.space.multiply(to, stride, P, N * N, N, from, stride, this.grid.rings.length, N - m, VECTOR_ROW);
    }
  }

  private sumWaves(values: Float64Array, table: Float64Array, waves: Float64Array): void {
    const { rings, longitudes, harmonics } = this.grid;
    const [count, row] = [2 * harmonics.N - 1, VECTOR_ROW];
    for (let i = 0; i < rings.length; i++) {
      const [to, from] = [address(values, i * longitudes * row), address(waves, i * count * row)];
      this.space.multiply(to, row, address(table, 0), count, 1, from, row, longitudes, count, row);
    }
  }

  /** Sums `kernels` against each harmonic, into a batch of series. This is the transpose of a synthesis. */
  project(moments: Float64Array): void {
    const { multiply, fourier, legendre, kernels, waves } = this.space;
    const { rings, longitudes, harmonics } = this.grid;
    const [{ N }, { width }] = [harmonics, this];
    const count = 2 * N - 1;
    for (let i = 0; i < rings.length; i++) {
      const [to, from] = [address(waves, i * count * width), address(kernels, i * longitudes * width)];
      multiply(to, width, address(fourier, 0), 1, count, from, width, count, longitudes, width);
    }
    for (let wave = 0; wave < count; wave++) {
      const m = orderOf(wave);
      const [to, from] = [address(moments, (m * count + wave) * width), address(waves, wave * width)];
      const P = address(legendre, m * N + m);
      multiply(to, count * width, P, N, N * N, from, count * width, N - m, rings.length, width);
    }
  }
}

/** A quadrature for kernels that are singular at a target on the meridian φ = 0. */
export interface SingularRule {
  readonly batch: Batch;
  /** From the batch's `shape` to its `moments`, for targets on this ring. `target` is as `evaluateKernels` takes it. */
  readonly integrate: (ring: number, target: Float64Array) => void;
}
