/**
 * Every eigenvalue of a small complex matrix: plane rotations to Hessenberg form, then the QR iteration with
 * one implicit shift (Golub and Van Loan 2013, §7.4 and §7.5).
 */
import { SolveStopped } from "../../problems/errors.ts";
import { norm } from "./vectors.ts";

export type ComplexNumber = readonly [re: number, im: number];

/** Two or three sweeps find an eigenvalue. Every tenth has another shift, to break a cycle. */
const MAX_SWEEPS = 100;

function times([a, b]: ComplexNumber, [c, d]: ComplexNumber): ComplexNumber {
  return [a * c - b * d, a * d + b * c];
}

class Reduction {
  /** The rows and columns whose eigenvalues are being sought. */
  low = 0;
  high: number;

  constructor(
    private readonly re: Float64Array,
    private readonly im: Float64Array,
    private readonly size: number,
  ) {
    this.high = size - 1;
  }

  at(i: number, j: number): ComplexNumber {
    return [this.re[i * this.size + j], this.im[i * this.size + j]];
  }

  /** The similarity in rows and columns p and p + 1 that turns the vector (a, b) onto the first of them. */
  rotate(p: number, [ar, ai]: ComplexNumber, [br, bi]: ComplexNumber): void {
    const { size, low } = this;
    const r = Math.sqrt(ar * ar + ai * ai + br * br + bi * bi);
    if (r === 0) return;
    this.mix(p * size + low, size, 1, ar / r, ai / r, br / r, bi / r);
    this.mix(low * size + p, 1, size, ar / r, -ai / r, br / r, -bi / r);
  }

  /** Rotates entry (i, j) into the one above. Round-off left in its place would stall the iteration. */
  annihilate(i: number, j: number): void {
    this.rotate(i - 1, this.at(i - 1, j), this.at(i, j));
    this.re[i * this.size + j] = 0;
    this.im[i * this.size + j] = 0;
  }

  /** Wilkinson's shift: the eigenvalue of the last 2 × 2 block that is nearer to its last entry. */
  shift(): ComplexNumber {
    const { high } = this;
    const [a, d] = [this.at(high - 1, high - 1), this.at(high, high)];
    const half: ComplexNumber = [(a[0] - d[0]) / 2, (a[1] - d[1]) / 2];
    const [square, across] = [times(half, half), times(this.at(high - 1, high), this.at(high, high - 1))];
    const [x, y] = [square[0] + across[0], square[1] + across[1]];
    const [length, angle] = [Math.sqrt(Math.hypot(x, y)), Math.atan2(y, x) / 2];
    const root = [length * Math.cos(angle), length * Math.sin(angle)];
    const sign = half[0] * root[0] + half[1] * root[1] > 0 ? -1 : 1;
    return [d[0] + half[0] + sign * root[0], d[1] + half[1] + sign * root[1]];
  }

  /** (x, y) ← (āx + b̄y, ay − bx), along two lines that lie `apart`. */
  private mix(
    from: number,
    apart: number,
    stride: number,
    ar: number,
    ai: number,
    br: number,
    bi: number,
  ): void {
    const { re, im } = this;
    for (let k = this.low, p = from; k <= this.high; k++, p += stride) {
      const xr = re[p];
      const xi = im[p];
      const yr = re[p + apart];
      const yi = im[p + apart];
      re[p] = ar * xr + ai * xi + br * yr + bi * yi;
      im[p] = ar * xi - ai * xr + br * yi - bi * yr;
      re[p + apart] = ar * yr - ai * yi - br * xr + bi * xi;
      im[p + apart] = ar * yi + ai * yr - br * xi - bi * xr;
    }
  }
}

/** The matrix is given by rows or by columns, and is overwritten. The result is in no order. */
export function eigenvalues(re: Float64Array, im: Float64Array): ComplexNumber[] {
  const size = Math.sqrt(re.length);
  const negligible = Number.EPSILON * Math.hypot(norm(re), norm(im));
  const matrix = new Reduction(re, im, size);
  for (let j = 0; j < size - 2; j++) {
    for (let p = size - 2; p > j; p--) matrix.annihilate(p + 1, j);
  }

  const found: ComplexNumber[] = [];
  for (let sweeps = 1; matrix.high >= 0; sweeps++) {
    const { high } = matrix;
    let low = high;
    while (low > 0 && !(Math.hypot(...matrix.at(low, low - 1)) <= negligible)) low--;
    if (low === high) {
      found.push(matrix.at(high, high));
      matrix.high--;
      sweeps = 0;
      continue;
    }
    if (sweeps > MAX_SWEEPS) throw new SolveStopped("not-converged", "The QR iteration found no eigenvalue.");
    matrix.low = low;
    const shift = sweeps % 10 === 0 ? times([0.6, 0.5], matrix.at(high, high - 1)) : matrix.shift();
    const corner = matrix.at(low, low);
    matrix.rotate(low, [corner[0] - shift[0], corner[1] - shift[1]], matrix.at(low + 1, low));
    for (let p = low + 1; p < high; p++) matrix.annihilate(p + 1, p - 1);
  }
  return found;
}
