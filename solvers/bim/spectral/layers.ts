/**
 * The boundary integrals of kernels.ts as stored matrices. Each takes the series of a density to the values of
 * its integral at the N × 2N targets, and the result is analysed into a series again.
 *
 * A rule needs to know only the meridian φ = 0: for any other target the shape is first turned about z, and
 * the row that results is turned back. Assembly costs O(N⁵), and a product O(N⁴).
 */
import type { SingularRule } from "./batch.ts";
import { Geometry } from "./geometry.ts";
import type { SphereGrid } from "./grid.ts";
import { AXES, type Series, type Triple } from "./harmonics.ts";
import { BATCH, COMPONENT, VECTOR_ROW } from "./kernels.ts";

/** A shape whose coefficients have changed by less than this, which is round-off, keeps its matrices. */
const UNMOVED = 1e-14;

export class Layers {
  /** Entry (target, harmonic, component), the last fastest. */
  private readonly matrices: Float64Array;
  private readonly target = new Float64Array(2 * VECTOR_ROW);
  private assembled: Triple | undefined;

  constructor(
    private readonly targets: SphereGrid,
    private readonly rule: SingularRule,
  ) {
    this.matrices = new Float64Array(targets.size * targets.harmonics.N ** 2 * rule.batch.components);
  }

  /** Makes the matrices those of this shape. */
  assemble(shape: Triple): this {
    const { assembled, targets, target } = this;
    if (assembled?.every((series, axis) => series.every((c, k) => Math.abs(c - shape[axis][k]) < UNMOVED)))
      return this;
    const { x, normal } = new Geometry(targets, shape);
    const rows = [...x, ...normal];
    const { longitudes } = targets;
    for (let first = 0; first < longitudes; first += BATCH) {
      // The last batch may wrap round, and repeat two targets.
      const columns = Array.from({ length: BATCH }, (_, b) => (first + b) % longitudes);
      columns.forEach((j, b) => this.turnShape(shape, j, b));
      for (let ring = 0; ring < targets.rings.length; ring++) {
        for (let at = 0; at < target.length; at++) {
          target[at] = rows[Math.floor(at / BATCH)][ring * longitudes + columns[at % BATCH]];
        }
        this.rule.integrate(ring, target);
        for (let b = 0; b < BATCH; b++) this.storeRow(ring, columns[b], b);
      }
    }
    this.assembled = shape;
    return this;
  }

  /** Puts x(θ, φ + φ_j) in place b of the batch. */
  private turnShape(shape: Triple, j: number, b: number): void {
    const { N } = this.targets.harmonics;
    const F = this.targets.fourier[0].subarray(j * (2 * N - 1));
    const turned = this.rule.batch.space.shape;
    for (const axis of AXES) {
      const series = shape[axis];
      for (let n = 0; n < N; n++) {
        const to = n * (2 * N - 1) * VECTOR_ROW + axis * BATCH + b;
        turned[to] = series[n * n];
        for (let wave = 1; wave < 2 * n; wave += 2) {
          const cosine = series[n * n + wave];
          const sine = series[n * n + wave + 1];
          turned[to + wave * VECTOR_ROW] = F[wave] * cosine + F[wave + 1] * sine;
          turned[to + (wave + 1) * VECTOR_ROW] = F[wave] * sine - F[wave + 1] * cosine;
        }
      }
    }
  }

  /** Stores the moments in place b of the batch, turned back from φ = 0 to φ_j. */
  private storeRow(ring: number, j: number, b: number): void {
    const { matrices, targets } = this;
    const { components, width, space } = this.rule.batch;
    const { moments } = space;
    const { N } = targets.harmonics;
    const [F] = targets.fourier;
    for (let n = 0; n < N; n++) {
      const from = n * (2 * N - 1) * width + b;
      const to = ((ring * targets.longitudes + j) * N * N + n * n) * components;
      for (let c = 0; c < components; c++) matrices[to + c] = moments[from + c * BATCH];
      for (let wave = 1; wave < 2 * n; wave += 2) {
        const cos = F[j * (2 * N - 1) + wave];
        const sin = F[j * (2 * N - 1) + wave + 1];
        for (let c = 0; c < components; c++) {
          const cosine = moments[from + wave * width + c * BATCH];
          const sine = moments[from + (wave + 1) * width + c * BATCH];
          matrices[to + wave * components + c] = cos * cosine - sin * sine;
          matrices[to + (wave + 1) * components + c] = sin * cosine + cos * sine;
        }
      }
    }
  }

  scalar(kernel: "potential" | "flux", density: Series): Series {
    const { matrices, targets } = this;
    const { components } = this.rule.batch;
    const values = new Float64Array(targets.size);
    for (let k = 0, at = COMPONENT[kernel]; k < values.length; k++) {
      let sum = 0;
      for (let h = 0; h < density.length; h++, at += components) sum += matrices[at] * density[h];
      values[k] = sum;
    }
    return targets.analyse(values);
  }

  vector(kernel: "stokeslet" | "stress", [fx, fy, fz]: Triple): Triple {
    const { matrices: A, targets } = this;
    const { components } = this.rule.batch;
    const values = AXES.map(() => new Float64Array(targets.size));
    for (let k = 0, at = COMPONENT[kernel]; k < targets.size; k++) {
      let x = 0;
      let y = 0;
      let z = 0;
      for (let h = 0; h < fx.length; h++, at += components) {
        x += A[at] * fx[h] + A[at + 3] * fy[h] + A[at + 4] * fz[h];
        y += A[at + 3] * fx[h] + A[at + 1] * fy[h] + A[at + 5] * fz[h];
        z += A[at + 4] * fx[h] + A[at + 5] * fy[h] + A[at + 2] * fz[h];
      }
      values[0][k] = x;
      values[1][k] = y;
      values[2][k] = z;
    }
    return values.map((part) => targets.analyse(part));
  }
}
