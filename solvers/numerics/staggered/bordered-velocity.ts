/**
 * A staggered velocity with its wall values and a row of ghosts round it, and the centred differences of it.
 *
 * u(i, j) lies on face i = 0…nx of row j = −1…ny, at i + (nx + 1)(j + 1).
 * v(i, j) lies on face j = 0…ny of column i = −1…nx, at i + 1 + (nx + 2) j.
 */
import type { Walls } from "../../../problems/geometry.ts";
import { mean } from "../vectors.ts";
import type { MacGrid } from "./mac-grid.ts";

/** By axis and end: the component through each wall face, and the one along the wall at its corners. */
export type WallVelocity = readonly (readonly Record<"through" | "along", Float64Array>[])[];

/** At cell centres and at cell corners. */
export interface Viscosity {
  readonly centres: Float64Array;
  readonly corners: Float64Array;
}

/** Samples the walls, and takes out evenly the net flux that sampling leaves. No walls give zeros. */
export function wallVelocity(mac: MacGrid, walls?: readonly Walls[], t: number = 0): WallVelocity {
  const sample = (component: number, axis: number, end: number, points: Float64Array): Float64Array => {
    const wall = walls?.[component][axis][end];
    if (wall === undefined) return new Float64Array(points.length);
    if (wall.type !== "dirichlet")
      throw new RangeError("The staggered solver needs the velocity on every wall.");
    const position = mac.box[axis][end];
    return points.map((s) => (axis === 0 ? wall.data(position, s, 0, t) : wall.data(s, position, 0, t)));
  };
  const sampled = [0, 1].map((axis) =>
    [0, 1].map((end) => ({
      through: sample(axis, axis, end, mac.centres.axes[1 - axis].points),
      along: sample(1 - axis, axis, end, mac.corners.axes[1 - axis].points),
    })),
  );
  const lengths = [mac.ny * mac.hy, mac.nx * mac.hx];
  const [outX, outY] = sampled.map(
    ([lower, upper], axis) => lengths[axis] * (mean(upper.through) - mean(lower.through)),
  );
  const excess = (outX + outY) / (2 * (lengths[0] + lengths[1]));
  return sampled.map((ends) =>
    ends.map(({ through, along }, end) => ({
      along,
      through: through.map((value) => value - (2 * end - 1) * excess),
    })),
  );
}

export class BorderedVelocity {
  private readonly u: Float64Array;
  private readonly v: Float64Array;
  /** A symmetric tensor: xx and yy at centres, xy at corners. */
  private readonly xx: Float64Array;
  private readonly yy: Float64Array;
  private readonly xy: Float64Array;

  constructor(private readonly mac: MacGrid) {
    const { nx, ny } = mac;
    this.u = new Float64Array((nx + 1) * (ny + 2));
    this.v = new Float64Array((nx + 2) * (ny + 1));
    this.xx = new Float64Array(mac.centres.size);
    this.yy = new Float64Array(mac.centres.size);
    this.xy = new Float64Array(mac.corners.size);
  }

  load(velocity: Float64Array, [[left, right], [bottom, top]]: WallVelocity): this {
    const { u, v } = this;
    const { nx, ny } = this.mac;
    const [rowU, rowV] = [nx + 1, nx + 2];
    let from = 0;
    for (let j = 0, to = rowU; j < ny; j++) {
      u[to++] = left.through[j];
      for (let i = 1; i < nx; i++) u[to++] = velocity[from++];
      u[to++] = right.through[j];
    }
    v.set(bottom.through, 1);
    for (let j = 1; j < ny; j++) {
      for (let to = rowV * j + 1, end = to + nx; to < end; to++) v[to] = velocity[from++];
    }
    v.set(top.through, rowV * ny + 1);
    for (let i = 0; i <= nx; i++) {
      u[i] = 2 * bottom.along[i] - u[i + rowU];
      u[i + rowU * (ny + 1)] = 2 * top.along[i] - u[i + rowU * ny];
    }
    for (let j = 0; j <= ny; j++) {
      v[rowV * j] = 2 * left.along[j] - v[rowV * j + 1];
      v[rowV * j + nx + 1] = 2 * right.along[j] - v[rowV * j + nx];
    }
    return this;
  }

  divergence(result: Float64Array): void {
    const { u, v } = this;
    const { nx, ny } = this.mac;
    const perX = 1 / this.mac.hx;
    const perY = 1 / this.mac.hy;
    for (let j = 0, cell = 0; j < ny; j++) {
      for (let i = 0, a = (nx + 1) * (j + 1), b = (nx + 2) * j + 1; i < nx; i++, a++, b++, cell++) {
        result[cell] = (u[a + 1] - u[a]) * perX + (v[b + nx + 2] - v[b]) * perY;
      }
    }
  }

  /** u and v averaged to the cell centres. */
  atCentres(): readonly [Float64Array, Float64Array] {
    const { u, v, xx } = this;
    const { nx } = this.mac;
    const row = (cell: number): number => Math.floor(cell / nx);
    return [
      xx.map((_, cell) => (u[cell + row(cell) + nx + 1] + u[cell + row(cell) + nx + 2]) / 2),
      xx.map((_, cell) => (v[cell + 2 * row(cell) + 1] + v[cell + 2 * row(cell) + nx + 3]) / 2),
    ];
  }

  /**
   * result += ∇·(pI − τ), with τ = μ(∇u + ∇uᵀ − (∇·u)I). The last term vanishes in the solution, and makes
   * ∇·τ exactly μΔu where μ is uniform.
   */
  addStressTerm(p: Float64Array, { centres, corners }: Viscosity, result: Float64Array): void {
    const { u, v, xx, yy, xy } = this;
    const { nx, ny } = this.mac;
    const perX = 1 / this.mac.hx;
    const perY = 1 / this.mac.hy;
    for (let j = 0, cell = 0; j < ny; j++) {
      for (let i = 0, a = (nx + 1) * (j + 1), b = (nx + 2) * j + 1; i < nx; i++, a++, b++, cell++) {
        const stretch = centres[cell] * ((u[a + 1] - u[a]) * perX - (v[b + nx + 2] - v[b]) * perY);
        xx[cell] = p[cell] - stretch;
        yy[cell] = p[cell] + stretch;
      }
    }
    for (let j = 0, a = 0; j <= ny; j++) {
      for (let i = 0, b = (nx + 2) * j; i <= nx; i++, a++, b++) {
        xy[a] = -corners[a] * ((u[a + nx + 1] - u[a]) * perY + (v[b + 1] - v[b]) * perX);
      }
    }
    this.addTensorDivergence(result);
  }

  /** result += factor·∇·(uu). */
  addConvection(factor: number, result: Float64Array): void {
    const { u, v, xx, yy, xy } = this;
    const { nx, ny } = this.mac;
    const quarter = factor / 4;
    for (let j = 0, cell = 0; j < ny; j++) {
      for (let i = 0, a = (nx + 1) * (j + 1), b = (nx + 2) * j + 1; i < nx; i++, a++, b++, cell++) {
        xx[cell] = quarter * (u[a] + u[a + 1]) * (u[a] + u[a + 1]);
        yy[cell] = quarter * (v[b] + v[b + nx + 2]) * (v[b] + v[b + nx + 2]);
      }
    }
    for (let j = 0, a = 0; j <= ny; j++) {
      for (let i = 0, b = (nx + 2) * j; i <= nx; i++, a++, b++) {
        xy[a] = quarter * (u[a] + u[a + nx + 1]) * (v[b] + v[b + 1]);
      }
    }
    this.addTensorDivergence(result);
  }

  private addTensorDivergence(result: Float64Array): void {
    const { xx, yy, xy } = this;
    const { nx, ny } = this.mac;
    const perX = 1 / this.mac.hx;
    const perY = 1 / this.mac.hy;
    let face = 0;
    for (let j = 0; j < ny; j++) {
      for (let cell = nx * j + 1, corner = cell + j; cell < nx * (j + 1); cell++, corner++) {
        result[face++] += (xx[cell] - xx[cell - 1]) * perX + (xy[corner + nx + 1] - xy[corner]) * perY;
      }
    }
    for (let j = 1; j < ny; j++) {
      for (let cell = nx * j, corner = cell + j; cell < nx * (j + 1); cell++, corner++) {
        result[face++] += (yy[cell] - yy[cell - nx]) * perY + (xy[corner + 1] - xy[corner]) * perX;
      }
    }
  }
}
