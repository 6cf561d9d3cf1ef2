/**
 * The one-sided least-squares cubics of fits.ts in three dimensions (Xu, Shi, Hu and Huang 2020, Eqs. 34–36).
 *
 * A fit has 20 terms and about 190 points, and a QR of each would be most of a time step. The entries of the normal
 * equations are only 84 moments Σ w aᵖ bᵍ cʳ, which are summed one axis at a time for a twentieth of the work. In
 * cells from the target, and with the same test of rank, they lose six of a double's digits at worst.
 */
import type { Grid } from "../../numerics/grid.ts";
import { Ball } from "./ball.ts";
import { type Fits, INDEPENDENCE, type Stencil } from "./fits.ts";
import type { Position, Side, SurfacePoint } from "./interface.ts";
import type { Mirrors } from "./mirrors.ts";

const TERMS = 20;
/** The number of terms up to each degree, highest first. */
const COUNTS = [TERMS, 10, 4, 1];
/** Moments go up to the sixth power. That of aᵖbᵍcʳ is kept at p + 7q + 49r, so products add their places. */
const POWERS = 7;
const PLANE = POWERS * POWERS;
/** Stencils are cut from blocks of this many points. */
const BLOCK = 2 ** 16;

/** The powers of a, b and c in each term: 1, a, b, c, a², … */
function exponents(): Int32Array[] {
  const terms: number[][] = [];
  for (let degree = 0; degree <= 3; degree++) {
    for (let p = degree; p >= 0; p--)
      for (let q = degree - p; q >= 0; q--) terms.push([p, q, degree - p - q]);
  }
  return [0, 1, 2].map((axis) => Int32Array.from(terms, (term) => term[axis]));
}

export class SolidFits implements Fits {
  private readonly ball: Ball;
  private readonly exponents = exponents();
  private readonly places: Int32Array;
  private readonly moments = new Float64Array(PLANE * POWERS);
  private readonly plane = new Float64Array(PLANE);
  private readonly line = new Float64Array(POWERS);
  /** The Cholesky factor by rows, with the reciprocals of its diagonal. */
  private readonly factors = new Float64Array(TERMS * TERMS);
  private readonly coefficients = new Float64Array(TERMS);
  /** bᵍcʳ of each term, on one line. */
  private readonly across = new Float64Array(TERMS);
  private terms = 0;
  private block = { indices: new Int32Array(0), weights: new Float64Array(0), used: 0 };

  constructor(
    private readonly grid: Grid,
    sides: Int8Array,
    mirrors: Mirrors,
  ) {
    this.ball = new Ball(grid, sides, mirrors);
    const [p, q, r] = this.exponents;
    this.places = p.map((_, term) => p[term] + POWERS * q[term] + PLANE * r[term]);
  }

  slopeStencil(side: Side, point: SurfacePoint): Stencil {
    const { ball, coefficients, across, line: cubic } = this;
    const { axes } = this.grid;
    const [p] = this.exponents;
    this.factor(side, point);
    coefficients.fill(0);
    [point.nx, point.ny, point.nz ?? 0].forEach(
      (part, axis) => (coefficients[1 + axis] = part / axes[axis].h),
    );
    this.solve();

    const { indices, weights } = this.claim(ball.starts[ball.lines]);
    for (let line = 0; line < ball.lines; line++) {
      this.aimAcross(line);
      cubic[0] = cubic[1] = cubic[2] = cubic[3] = 0;
      for (let term = 0; term < this.terms; term++) cubic[p[term]] += coefficients[term] * across[term];
      for (let k = ball.starts[line]; k < ball.starts[line + 1]; k++) {
        const a = ball.a[k];
        indices[k] = ball.indices[k];
        weights[k] =
          ball.signs[k] * ball.weights[k] * (cubic[0] + a * (cubic[1] + a * (cubic[2] + a * cubic[3])));
      }
    }
    return { indices, weights };
  }

  evaluate(side: Side, point: Position, values: Float64Array): readonly number[] {
    const { ball, coefficients, across, line: sums } = this;
    const [p] = this.exponents;
    this.factor(side, point);
    coefficients.fill(0);
    for (let line = 0; line < ball.lines; line++) {
      sums[0] = sums[1] = sums[2] = sums[3] = 0;
      for (let k = ball.starts[line]; k < ball.starts[line + 1]; k++) {
        const a = ball.a[k];
        const datum = ball.signs[k] * ball.weights[k] * values[ball.indices[k]];
        sums[0] += datum;
        sums[1] += datum * a;
        sums[2] += datum * a * a;
        sums[3] += datum * a * a * a;
      }
      this.aimAcross(line);
      for (let term = 0; term < this.terms; term++) coefficients[term] += sums[p[term]] * across[term];
    }
    this.solve();
    return [coefficients[0], ...this.grid.axes.map(({ h }, axis) => coefficients[1 + axis] / h)];
  }

  private aimAcross(line: number): void {
    const { across, plane: powers } = this;
    const [, q, r] = this.exponents;
    powers[0] = powers[4] = 1;
    for (let k = 1; k <= 3; k++) {
      powers[k] = powers[k - 1] * this.ball.b[line];
      powers[4 + k] = powers[3 + k] * this.ball.c[line];
    }
    for (let term = 0; term < TERMS; term++) across[term] = powers[q[term]] * powers[4 + r[term]];
  }

  private claim(count: number): { readonly indices: Int32Array; readonly weights: Float64Array } {
    if (this.block.used + count > this.block.indices.length) {
      this.block = { indices: new Int32Array(BLOCK), weights: new Float64Array(BLOCK), used: 0 };
    }
    const { indices, weights, used } = this.block;
    this.block.used += count;
    return { indices: indices.subarray(used, used + count), weights: weights.subarray(used, used + count) };
  }

  private sumMoments(): void {
    const { ball, moments, plane, line: sums } = this;
    moments.fill(0);
    plane.fill(0);
    for (let line = 0; line < ball.lines; line++) {
      for (let p = 0; p < POWERS; p++) sums[p] = 0;
      for (let k = ball.starts[line]; k < ball.starts[line + 1]; k++) {
        const a = ball.a[k];
        for (let p = 0, power = ball.weights[k]; p < POWERS; p++, power *= a) sums[p] += power;
      }
      for (let q = 0, power = 1; q < POWERS; q++, power *= ball.b[line]) {
        for (let p = 0; p + q < POWERS; p++) plane[p + POWERS * q] += sums[p] * power;
      }
      if (line + 1 < ball.lines && ball.c[line + 1] === ball.c[line]) continue;
      for (let r = 0, power = 1; r < POWERS; r++, power *= ball.c[line]) {
        for (let q = 0; q + r < POWERS; q++) {
          for (let at = POWERS * q; at < POWERS * (q + 1) - q - r; at++)
            moments[at + PLANE * r] += plane[at] * power;
        }
      }
      plane.fill(0);
    }
  }

  /** Stops at the first term that the points cannot tell from those before it, and lowers the degree. */
  private factor(side: Side, point: Position): void {
    const { moments, places, factors } = this;
    this.ball.gather(side, point);
    this.sumMoments();
    let rank = 0;
    for (; rank < TERMS; rank++) {
      const row = TERMS * rank;
      const whole = moments[2 * places[rank]];
      let left = whole;
      for (let j = 0; j < rank; j++) {
        let entry = moments[places[rank] + places[j]];
        for (let k = 0; k < j; k++) entry -= factors[row + k] * factors[TERMS * j + k];
        factors[row + j] = entry * factors[(TERMS + 1) * j];
        left -= factors[row + j] * factors[row + j];
      }
      if (!(left > INDEPENDENCE * INDEPENDENCE * whole)) break;
      factors[row + rank] = 1 / Math.sqrt(left);
    }
    this.terms = COUNTS.find((count) => count <= rank) ?? 1;
  }

  /** Overwrites the right-hand side in `coefficients`. */
  private solve(): void {
    const { factors, coefficients, terms } = this;
    coefficients.fill(0, terms);
    for (let i = 0; i < terms; i++) {
      let sum = coefficients[i];
      for (let k = 0; k < i; k++) sum -= factors[TERMS * i + k] * coefficients[k];
      coefficients[i] = sum * factors[(TERMS + 1) * i];
    }
    for (let i = terms - 1; i >= 0; i--) {
      coefficients[i] *= factors[(TERMS + 1) * i];
      for (let k = 0; k < i; k++) coefficients[k] -= factors[TERMS * i + k] * coefficients[i];
    }
  }
}
