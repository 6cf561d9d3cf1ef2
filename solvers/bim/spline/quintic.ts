/**
 * C⁴ quintic splines (Zhou and Troian, equations 1.3 to 1.17).
 *
 * A piece is fixed by the value, slope c₁ and half the second derivative c₂ at its two knots. Continuity of
 * the third and fourth derivatives gives a banded system for c₁ and c₂. Pieces are stored as six
 * coefficients in t ∈ [0, 1].
 */
import { BandedMatrix } from "../../numerics/banded.ts";

/** The function is even or odd about the end, or has the given first and second derivative there. */
export type End = "even" | "odd" | readonly [number, number];
export type Ends = "periodic" | readonly [End, End];

export const TERMS = 6;

/** Writes the piece with value, derivative and half the second derivative in t given at each end. */
export function setPiece(
  pieces: Float64Array,
  at: number,
  left: readonly number[],
  right: readonly number[],
): void {
  const rise = right[0] - left[0];
  pieces[at] = left[0];
  pieces[at + 1] = left[1];
  pieces[at + 2] = left[2];
  pieces[at + 3] = 10 * rise - 6 * left[1] - 3 * left[2] - 4 * right[1] + right[2];
  pieces[at + 4] = -15 * rise + 8 * left[1] + 3 * left[2] + 7 * right[1] - 2 * right[2];
  pieces[at + 5] = 6 * rise - 3 * left[1] - left[2] - 3 * right[1] + right[2];
}

export function valueAt(c: Float64Array, piece: number, t: number): number {
  const k = TERMS * piece;
  return c[k] + t * (c[k + 1] + t * (c[k + 2] + t * (c[k + 3] + t * (c[k + 4] + t * c[k + 5]))));
}

export function slopeAt(c: Float64Array, piece: number, t: number): number {
  const k = TERMS * piece;
  return c[k + 1] + t * (2 * c[k + 2] + t * (3 * c[k + 3] + t * (4 * c[k + 4] + t * 5 * c[k + 5])));
}

export function bendAt(c: Float64Array, piece: number, t: number): number {
  const k = TERMS * piece;
  return 2 * c[k + 2] + t * (6 * c[k + 3] + t * (12 * c[k + 4] + t * 20 * c[k + 5]));
}

/**
 * What a piece adds to the jumps of the third and the fourth derivative, at its left knot and at its right:
 * the factors of its rise, and of h c₁ and h² c₂ at each knot.
 */
const JUMPS = [
  [
    [-10, 6, 3, 4, -1],
    [15, -8, -3, -7, 2],
  ],
  [
    [10, -4, -1, -6, 3],
    [15, -7, -2, -8, 3],
  ],
];

/** A knot's unknowns lie within this many places of its neighbours', even round a closed curve. */
const BANDWIDTH = 5;

/** Fits any number of functions on one set of knots, with one kind of condition at each end. */
export class SplineFitter {
  private readonly knots: number;
  private readonly matrix: BandedMatrix;
  /** The rows that an end condition takes over: the unknown that each sets, and its value. */
  private readonly fixed = new Map<number, { readonly unknown: number; readonly value: number }>();

  constructor(
    private readonly spacings: Float64Array,
    private readonly ends: Ends,
  ) {
    this.knots = spacings.length + (ends === "periodic" ? 0 : 1);
    if (ends !== "periodic") ends.forEach((end, k) => this.fixEnd(this.place(k * spacings.length), end));
    this.matrix = new BandedMatrix(2 * this.knots, BANDWIDTH, BANDWIDTH);
    this.forEachJump((row, piece, factors, scale) => {
      const h = spacings[piece];
      for (let side = 0; side < 2; side++) {
        this.matrix.add(row, this.place(piece + side), scale * h * factors[1 + 2 * side]);
        this.matrix.add(row, this.place(piece + side) + 1, scale * h * h * factors[2 + 2 * side]);
      }
    });
    for (const [row, { unknown }] of this.fixed) this.matrix.add(row, unknown, 1);
    this.matrix.factor();
  }

  /** The pieces through one value per knot. */
  fit(values: ArrayLike<number>): Float64Array {
    const { spacings, knots } = this;
    const c = new Float64Array(2 * knots);
    this.forEachJump((row, piece, factors, scale) => {
      c[row] -= scale * factors[0] * (values[(piece + 1) % knots] - values[piece]);
    });
    for (const [row, { value }] of this.fixed) c[row] = value;
    this.matrix.solve(c);

    const pieces = new Float64Array(TERMS * spacings.length);
    const jet = (knot: number, h: number): number[] => {
      const at = this.place(knot);
      return [values[knot % knots], h * c[at], h * h * c[at + 1]];
    };
    spacings.forEach((h, piece) => setPiece(pieces, TERMS * piece, jet(piece, h), jet(piece + 1, h)));
    return pieces;
  }

  /** Where a knot's c₁ is. A ring of knots is taken from both ends in turn, which keeps the matrix banded. */
  private place(knot: number): number {
    if (this.ends !== "periodic") return 2 * knot;
    const k = knot % this.knots;
    return 2 * k < this.knots ? 4 * k : 4 * (this.knots - k) - 2;
  }

  /** An even function keeps the row that makes its third derivative zero, and an odd one that of the fourth. */
  private fixEnd(at: number, end: End): void {
    const [slope, bend] = typeof end === "string" ? [0, 0] : end;
    if (end !== "odd") this.fixed.set(at + 1, { unknown: at, value: slope });
    if (end !== "even") this.fixed.set(at, { unknown: at + 1, value: bend / 2 });
  }

  private forEachJump(visit: (row: number, piece: number, factors: number[], scale: number) => void): void {
    const last = this.spacings.length - 1;
    this.spacings.forEach((h, piece) => {
      for (let side = 0; side < 2; side++) {
        for (let order = 0; order < 2; order++) {
          const row = this.place(piece + side) + order;
          if ((piece === 0 || piece === last) && this.fixed.has(row)) continue;
          visit(row, piece, JUMPS[side][order], 1 / (h * h * h * (order === 0 ? 1 : h)));
        }
      }
    });
  }
}
