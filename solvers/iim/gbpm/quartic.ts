/**
 * Weighted least-squares quartics in two variables, by the normal equations. The terms are in order of degree,
 * 1, u, v, u², uv, v², u³, …, v⁴, so that one Cholesky factor serves every lower degree too.
 */

export const TERMS = 15;
/** The entries of a factor: its rows up to the diagonal, which holds reciprocals. */
export const FACTOR = (TERMS * (TERMS + 1)) / 2;

/** The number of terms of a quartic, a cubic and a quadratic. Less than that has no curvature. */
const COUNTS = [TERMS, 10, 6];
/** A term that the points tell from the lower ones by less than this would amplify their errors. */
const INDEPENDENCE = 0.02;
/** The moment of uᵖvᵍ is kept at p + 9q, so that products add their places. These are the terms' own. */
const POWERS = 9;
const PLACES = Int32Array.of(0, 1, 9, 2, 10, 18, 3, 11, 19, 27, 4, 12, 20, 28, 36);

/** The points of many fits, one after another. */
export interface Sites {
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly weight: Float64Array;
}

const moments = new Float64Array(POWERS * POWERS);

/** Factors the fit through sites `from` to `to`. Returns how many terms they determine: 0 if not a quadratic. */
export function factorFit({ u, v, weight }: Sites, from: number, to: number, factor: Float64Array): number {
  moments.fill(0);
  for (let k = from; k < to; k++) {
    const a = u[k];
    for (let q = 0, inV = weight[k]; q < POWERS; q++, inV *= v[k]) {
      for (let at = POWERS * q, end = at + POWERS - q, term = inV; at < end; at++, term *= a)
        moments[at] += term;
    }
  }
  let rank = 0;
  for (let row = 0; rank < TERMS; row += ++rank) {
    const whole = moments[2 * PLACES[rank]];
    let left = whole;
    for (let j = 0, above = 0; j < rank; above += ++j) {
      let entry = moments[PLACES[rank] + PLACES[j]];
      for (let k = 0; k < j; k++) entry -= factor[row + k] * factor[above + k];
      factor[row + j] = entry * factor[above + j];
      left -= factor[row + j] * factor[row + j];
    }
    if (!(left > INDEPENDENCE * INDEPENDENCE * whole)) break;
    factor[row + rank] = 1 / Math.sqrt(left);
  }
  return COUNTS.find((count) => count <= rank) ?? 0;
}

/** Adds a weighted datum times each term to the right-hand side that starts at `at`. */
export function addDatum(c: Float64Array, at: number, datum: number, u: number, v: number): void {
  const first = datum * u;
  const second = first * u;
  const third = second * u;
  const vv = v * v;
  c[at] += datum;
  c[at + 1] += first;
  c[at + 2] += datum * v;
  c[at + 3] += second;
  c[at + 4] += first * v;
  c[at + 5] += datum * vv;
  c[at + 6] += third;
  c[at + 7] += second * v;
  c[at + 8] += first * vv;
  c[at + 9] += datum * vv * v;
  c[at + 10] += third * u;
  c[at + 11] += third * v;
  c[at + 12] += second * vv;
  c[at + 13] += first * vv * v;
  c[at + 14] += datum * vv * vv;
}

/** Turns the right-hand side that starts at `at` into the coefficients, with the factor that starts at `start`. */
export function solveFit(
  factors: Float64Array,
  start: number,
  terms: number,
  c: Float64Array,
  at: number,
): void {
  let row = start;
  for (let i = 0; i < terms; row += ++i) {
    let sum = c[at + i];
    for (let k = 0; k < i; k++) sum -= factors[row + k] * c[at + k];
    c[at + i] = sum * factors[row + i];
  }
  for (let i = terms - 1; i >= 0; i--) {
    row -= i + 1;
    const solved = (c[at + i] *= factors[row + i]);
    for (let k = 0; k < i; k++) c[at + k] -= factors[row + k] * solved;
  }
  for (let i = terms; i < TERMS; i++) c[at + i] = 0;
}

export function quarticAt(c: Float64Array, at: number, u: number, v: number): number {
  const constant = c[at] + v * (c[at + 2] + v * (c[at + 5] + v * (c[at + 9] + v * c[at + 14])));
  const linear = c[at + 1] + v * (c[at + 4] + v * (c[at + 8] + v * c[at + 13]));
  const square = c[at + 3] + v * (c[at + 7] + v * c[at + 12]);
  return constant + u * (linear + u * (square + u * (c[at + 6] + v * c[at + 11] + u * c[at + 10])));
}

/** A function of (u, v) at one point, with its first and second derivatives. */
export class Jet {
  value = 0;
  u = 0;
  v = 0;
  uu = 0;
  uv = 0;
  vv = 0;

  setQuartic(c: Float64Array, at: number, u: number, v: number): void {
    // The coefficients of 1, u, u² and u³, and their slopes in v.
    const linear = c[at + 1] + v * (c[at + 4] + v * (c[at + 8] + v * c[at + 13]));
    const square = c[at + 3] + v * (c[at + 7] + v * c[at + 12]);
    const cube = c[at + 6] + v * c[at + 11];
    const constantSlope = c[at + 2] + v * (2 * c[at + 5] + v * (3 * c[at + 9] + 4 * v * c[at + 14]));
    const linearSlope = c[at + 4] + v * (2 * c[at + 8] + 3 * v * c[at + 13]);
    const squareSlope = c[at + 7] + 2 * v * c[at + 12];
    this.value = quarticAt(c, at, u, v);
    this.u = linear + u * (2 * square + u * (3 * cube + 4 * u * c[at + 10]));
    this.v = constantSlope + u * (linearSlope + u * (squareSlope + u * c[at + 11]));
    this.uu = 2 * (square + u * (3 * cube + 6 * u * c[at + 10]));
    this.uv = linearSlope + u * (2 * squareSlope + 3 * u * c[at + 11]);
    const constantBend = c[at + 5] + v * (3 * c[at + 9] + 6 * v * c[at + 14]);
    this.vv = 2 * (constantBend + u * (c[at + 8] + 3 * v * c[at + 13] + u * c[at + 12]));
  }
}
