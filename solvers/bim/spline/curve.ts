/**
 * A curve through markers, as quintic splines in chord length.
 *
 * Every curve runs clockwise, so that n = (−ẏ, ẋ)/|ẋ| points outward (Zhou and Troian, equation 1.19) and
 * the tangent is t = (n_y, −n_x). In axisymmetry x is r and y is z.
 */
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import type { Contour } from "../../numerics/drop-measures.ts";
import { bendAt, type Ends, SplineFitter, slopeAt, valueAt } from "./quintic.ts";

export type Parity = "even" | "odd";

export class Curve {
  readonly pieces: number;
  readonly isPeriodic: boolean;
  readonly chords: Float64Array;
  readonly xPieces: Float64Array;
  readonly yPieces: Float64Array;
  private readonly fitters: Readonly<Record<Parity, SplineFitter>>;

  /** Without `ends` it is a whole body: a closed curve, or a meridian from the north pole to the south. */
  constructor(
    readonly geometry: PlaneGeometry,
    readonly x: Float64Array,
    readonly y: Float64Array,
    ends?: readonly [Ends, Ends],
  ) {
    this.isPeriodic = geometry === "planar" && ends === undefined;
    this.pieces = x.length - (this.isPeriodic ? 0 : 1);
    this.chords = new Float64Array(this.pieces).map((_, k) => {
      const next = (k + 1) % x.length;
      return Math.hypot(x[next] - x[k], y[next] - y[k]);
    });
    const odd = new SplineFitter(this.chords, this.isPeriodic ? "periodic" : (ends?.[0] ?? ["odd", "odd"]));
    const even = this.isPeriodic ? odd : new SplineFitter(this.chords, ends?.[1] ?? ["even", "even"]);
    this.fitters = { odd, even };
    this.xPieces = odd.fit(x);
    this.yPieces = even.fit(y);
  }

  /** The spline through values at the markers of a whole body. `parity` is about the axis, if there is one. */
  fit(values: ArrayLike<number>, parity: Parity = "even"): Float64Array {
    return this.fitters[parity].fit(values);
  }

  speed(piece: number, t: number): number {
    const dx = slopeAt(this.xPieces, piece, t);
    const dy = slopeAt(this.yPieces, piece, t);
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** d|ẋ|/dt. */
  acceleration(piece: number, t: number): number {
    const { xPieces: x, yPieces: y } = this;
    const product = slopeAt(x, piece, t) * bendAt(x, piece, t) + slopeAt(y, piece, t) * bendAt(y, piece, t);
    return product / this.speed(piece, t);
  }

  /** The curvature within the plane of the curve: 1 on the unit circle. */
  bending(piece: number, t: number): number {
    const { xPieces: x, yPieces: y } = this;
    const cross = slopeAt(y, piece, t) * bendAt(x, piece, t) - slopeAt(x, piece, t) * bendAt(y, piece, t);
    return cross / this.speed(piece, t) ** 3;
  }

  /** A whole body, all the way round. */
  contour(): Contour {
    const count = this.isPeriodic ? this.pieces : 2 * this.pieces;
    return {
      at: (s) => {
        const turns = s / (2 * Math.PI);
        const around = (turns - Math.floor(turns)) * count;
        const isImage = around > this.pieces;
        const along = isImage ? count - around : around;
        const piece = Math.min(Math.floor(along), this.pieces - 1);
        const x = valueAt(this.xPieces, piece, along - piece);
        return [isImage ? -x : x, valueAt(this.yPieces, piece, along - piece)];
      },
    };
  }
}

/** A body through markers at equal steps of a problem's own parameter. */
export function sampleBody(geometry: PlaneGeometry, { at }: Contour, pieces: number): Curve {
  const points =
    geometry === "planar"
      ? Array.from({ length: pieces }, (_, k) => at((-2 * Math.PI * k) / pieces))
      : Array.from({ length: pieces + 1 }, (_, k) => at((Math.PI * k) / pieces));
  return bodyThrough(
    geometry,
    Float64Array.from(points, ([x]) => x),
    Float64Array.from(points, ([, y]) => y),
  );
}

/** The poles of a meridian are put on the axis exactly, which is how the kernels know them. */
export function bodyThrough(geometry: PlaneGeometry, x: Float64Array, y: Float64Array): Curve {
  if (geometry === "axisymmetric") [x[0], x[x.length - 1]] = [0, 0];
  return new Curve(geometry, x, y);
}
