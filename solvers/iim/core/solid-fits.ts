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

/** Where each term's own moment is kept, in the order 1, a, b, c, a², ab, ac, b², bc, c², a³, … */
const PLACES = Int32Array.of(0, 1, 7, 49, 2, 8, 50, 14, 56, 98, 3, 9, 51, 15, 57, 99, 21, 63, 105, 147);

export class SolidFits implements Fits {
  private readonly ball: Ball;
  private readonly moments = new Float64Array(PLANE * POWERS);
  private readonly plane = new Float64Array(PLANE);
  private readonly line = new Float64Array(POWERS);
  /** The Cholesky factor by rows, with the reciprocals of its diagonal. */
  private readonly factors = new Float64Array(TERMS * TERMS);
  private readonly coefficients = new Float64Array(TERMS);
  private readonly data: Float64Array;
  private terms = 0;
  private block = { indices: new Int32Array(0), weights: new Float64Array(0), used: 0 };

  constructor(
    private readonly grid: Grid,
    sides: Int8Array,
    mirrors: Mirrors,
  ) {
    this.ball = new Ball(grid, sides, mirrors);
    this.data = new Float64Array(this.ball.weights.length);
  }

  slopeStencil(side: Side, point: SurfacePoint, isLinear: boolean = false): Stencil {
    const { ball, coefficients: y } = this;
    const { axes } = this.grid;
    this.factor(side, point);
    if (isLinear) this.terms = Math.min(this.terms, 4);
    y.fill(0);
    y[1] = point.nx / axes[0].h;
    y[2] = point.ny / axes[1].h;
    y[3] = (point.nz ?? 0) / axes[2].h;
    this.solve();

    // A point's share is its weight times the cubic with these coefficients, which on a line is a cubic in a.
    const { indices, weights } = this.claim(ball.starts[ball.lines]);
    for (let line = 0; line < ball.lines; line++) {
      const b = ball.b[line];
      const c = ball.c[line];
      const inC = y[0] + c * (y[3] + c * (y[9] + c * y[19]));
      const constant = inC + b * (y[2] + c * (y[8] + c * y[18]) + b * (y[7] + c * y[17] + b * y[16]));
      const linear = y[1] + c * (y[6] + c * y[15]) + b * (y[5] + c * y[14] + b * y[13]);
      const square = y[4] + c * y[12] + b * y[11];
      for (let k = ball.starts[line], end = ball.starts[line + 1]; k < end; k++) {
        const a = ball.a[k];
        indices[k] = ball.indices[k];
        weights[k] = ball.signs[k] * ball.weights[k] * (constant + a * (linear + a * (square + a * y[10])));
      }
    }
    return { indices, weights };
  }

  evaluate(side: Side, point: Position, values: Float64Array): readonly number[] {
    const { ball, coefficients, data } = this;
    this.factor(side, point);
    for (let k = 0, end = ball.starts[ball.lines]; k < end; k++) {
      data[k] = ball.signs[k] * ball.weights[k] * values[ball.indices[k]];
    }
    this.sumMoments(data, 4);
    for (let term = 0; term < TERMS; term++) coefficients[term] = this.moments[PLACES[term]];
    this.solve();
    return [coefficients[0], ...this.grid.axes.map(({ h }, axis) => coefficients[1 + axis] / h)];
  }

  private claim(count: number): { readonly indices: Int32Array; readonly weights: Float64Array } {
    if (this.block.used + count > this.block.indices.length) {
      this.block = { indices: new Int32Array(BLOCK), weights: new Float64Array(BLOCK), used: 0 };
    }
    const { indices, weights, used } = this.block;
    this.block.used += count;
    return { indices: indices.subarray(used, used + count), weights: weights.subarray(used, used + count) };
  }

  /** Σ w aᵖ bᵍ cʳ for p + q + r < `powers`. */
  private sumMoments(w: Float64Array, powers: number): void {
    const { ball, moments, plane, line: sums } = this;
    moments.fill(0);
    for (let line = 0; line < ball.lines; line++) {
      this.sumLine(w, ball.starts[line], ball.starts[line + 1]);
      const b = ball.b[line];
      const c = ball.c[line];
      for (let q = 0, power = 1; q < powers; q++, power *= b) {
        for (let p = 0; p + q < powers; p++) plane[p + POWERS * q] += sums[p] * power;
      }
      if (line + 1 < ball.lines && ball.c[line + 1] === c) continue;
      for (let q = 0; q < powers; q++) {
        for (let p = 0, at = POWERS * q; p + q < powers; p++, at++) {
          for (let r = 0, term = plane[at]; p + q + r < powers; r++, term *= c)
            moments[at + PLANE * r] += term;
          plane[at] = 0;
        }
      }
    }
  }

  /** Σ w aᵖ along one line, summed in variables since this is the innermost loop. */
  private sumLine(w: Float64Array, first: number, end: number): void {
    const { line: sums } = this;
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    let s3 = 0;
    let s4 = 0;
    let s5 = 0;
    let s6 = 0;
    for (let k = first; k < end; k++) {
      const a = this.ball.a[k];
      const square = a * a;
      const cubed = w[k] * square * a;
      s0 += w[k];
      s1 += w[k] * a;
      s2 += w[k] * square;
      s3 += cubed;
      s4 += cubed * a;
      s5 += cubed * square;
      s6 += cubed * square * a;
    }
    sums[0] = s0;
    sums[1] = s1;
    sums[2] = s2;
    sums[3] = s3;
    sums[4] = s4;
    sums[5] = s5;
    sums[6] = s6;
  }

  /** Stops at the first term that the points cannot tell from those before it, and lowers the degree. */
  private factor(side: Side, point: Position): void {
    const { moments, factors } = this;
    this.ball.gather(side, point);
    this.sumMoments(this.ball.weights, POWERS);
    let rank = 0;
    for (; rank < TERMS; rank++) {
      const row = TERMS * rank;
      const whole = moments[2 * PLACES[rank]];
      let left = whole;
      for (let j = 0; j < rank; j++) {
        let entry = moments[PLACES[rank] + PLACES[j]];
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
