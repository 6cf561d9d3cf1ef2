/**
 * The surface x(θ, φ) at the nodes of a grid (Firouznia, Bryngelson and Saintillan 2023, equations 31 to 35).
 *
 *   n = x_θ × x_φ/W,   ∇θ = x_φ × n/W,   ∇φ = n × x_θ/W,   ∇ₛf = f_θ ∇θ + f_φ ∇φ,
 *   κ = ∇ₛ·n = −n·(x_θθ |∇θ|² + 2 x_θφ ∇θ·∇φ + x_φφ |∇φ|²),   which is 2 on the unit sphere.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import { type Vector, vectorOf } from "../../../problems/space.ts";
import { dot } from "../../numerics/vectors.ts";
import type { SphereGrid } from "./grid.ts";
import { AXES, type Series, type Triple } from "./harmonics.ts";

export function innerAt(a: Triple, b: Triple, k: number): number {
  return a[0][k] * b[0][k] + a[1][k] * b[1][k] + a[2][k] * b[2][k];
}

export function vectorAt(a: Triple, k: number): Vector {
  return [a[0][k], a[1][k], a[2][k]];
}

/** a × b at every node. */
export function crossed(a: Triple, b: Triple): Float64Array[] {
  return AXES.map((axis) => {
    const [i, j] = [(axis + 1) % 3, (axis + 2) % 3];
    const [ai, aj, bi, bj] = [a[i], a[j], b[i], b[j]];
    const result = new Float64Array(ai.length);
    for (let k = 0; k < result.length; k++) result[k] = ai[k] * bj[k] - aj[k] * bi[k];
    return result;
  });
}

function divided(parts: Float64Array[], by: Float64Array): Triple {
  for (const part of parts) for (let k = 0; k < part.length; k++) part[k] /= by[k];
  return parts;
}

export class Geometry {
  readonly x: Triple;
  readonly normal: Triple;
  /** ∇θ and ∇φ. */
  readonly duals: readonly [Triple, Triple];
  /** The area of each node. */
  readonly areas: Float64Array;
  readonly area: number;

  constructor(
    readonly grid: SphereGrid,
    readonly shape: Triple,
  ) {
    this.x = this.derivative(0, 0);
    const [xTheta, xPhi] = [this.derivative(1, 0), this.derivative(0, 1)];
    const product = crossed(xTheta, xPhi);
    const W = grid.map((k) => Math.sqrt(innerAt(product, product, k)));
    this.normal = divided(product, W);
    this.duals = [divided(crossed(xPhi, this.normal), W), divided(crossed(this.normal, xTheta), W)];
    const sines = grid.rings.map(({ theta }) => Math.sin(theta));
    this.areas = grid.map((k) => (W[k] * grid.weights[k]) / sines[Math.floor(k / grid.longitudes)]);
    this.area = this.integrate(() => 1);
  }

  private derivative(inTheta: number, inPhi: number): Triple {
    return this.shape.map((series) => this.grid.synthesise(series, inTheta, inPhi));
  }

  integrate(value: (node: number) => number): number {
    return dot(this.areas, this.grid.map(value));
  }

  sample(field: ScalarField, time: number): Float64Array {
    const [x, y, z] = this.x;
    return this.grid.map((k) => field(x[k], y[k], z[k], time));
  }

  curvature(): Float64Array {
    const { normal, duals } = this;
    const [a, b] = duals;
    const [xaa, xab, xbb] = [this.derivative(2, 0), this.derivative(1, 1), this.derivative(0, 2)];
    return this.grid.map(
      (k) =>
        -innerAt(normal, xaa, k) * innerAt(a, a, k) -
        2 * innerAt(normal, xab, k) * innerAt(a, b, k) -
        innerAt(normal, xbb, k) * innerAt(b, b, k),
    );
  }

  gradient(series: Series): Triple {
    const { grid, duals } = this;
    const [inTheta, inPhi] = [grid.synthesise(series, 1, 0), grid.synthesise(series, 0, 1)];
    return AXES.map((axis) => {
      const [a, b] = [duals[0][axis], duals[1][axis]];
      const result = new Float64Array(grid.size);
      for (let k = 0; k < result.length; k++) result[k] = inTheta[k] * a[k] + inPhi[k] * b[k];
      return result;
    });
  }

  divergence(vector: Triple): Float64Array {
    const { grid, duals } = this;
    const inTheta = vector.map((series) => grid.synthesise(series, 1, 0));
    const inPhi = vector.map((series) => grid.synthesise(series, 0, 1));
    return grid.map((k) => innerAt(duals[0], inTheta, k) + innerAt(duals[1], inPhi, k));
  }

  /** The series of height·n. */
  alongNormal(height: Float64Array): Triple {
    return this.normal.map((n) => this.grid.analyse(this.grid.map((k) => height[k] * n[k])));
  }

  volume(): number {
    return this.integrate((k) => innerAt(this.x, this.normal, k)) / 3;
  }

  centroid(): Vector {
    const { x, normal } = this;
    const volume = this.volume();
    return vectorOf((axis) => this.integrate((k) => x[axis][k] * innerAt(x, normal, k)) / (4 * volume));
  }
}
