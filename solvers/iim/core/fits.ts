/**
 * One-sided values and slopes, from a least-squares cubic through the grid values of one side
 * (Hu, Lai and Young 2015, §3.1). It is fourth order in the value and third in the slope. harmonic-basis.ts has
 * a closer basis for fields that are harmonic.
 *
 * Only points joined to the target within that side count, so a fit never reaches over a thin neck or gap.
 * Beyond a mirror the grid continues as its image. solid-fits.ts does the same in three dimensions.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Grid } from "../../numerics/grid.ts";
import { LeastSquares } from "../../numerics/least-squares.ts";
import { dot } from "../../numerics/vectors.ts";
import { CUBICS, type FitBasis } from "./fit-basis.ts";
import type { Position, Side, SurfacePoint } from "./interface.ts";
import { axisMirrors, type Mirrors } from "./mirrors.ts";

/** A linear functional of the grid values. */
export interface Stencil {
  readonly indices: ArrayLike<number>;
  readonly weights: ArrayLike<number>;
}

export interface Fits {
  /** The stencil for the derivative along the point's normal, from a plane if `isLinear`. */
  slopeStencil(side: Side, point: SurfacePoint, isLinear?: boolean): Stencil;
  /** φ, and then ∇φ. */
  evaluate(side: Side, point: Position, values: Float64Array): readonly number[];
}

export function noPointNearby(): SolveStopped {
  return new SolveStopped("not-converged", "One side of the interface has no grid point nearby. Raise n.");
}

export function applyStencil({ indices, weights }: Stencil, values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += weights[k] * values[indices[k]];
  return sum;
}

/** In cells. A half-disc this wide holds about 30 points, and four layers even along a grid line. */
export const FIT_RADIUS = 4.5;
const REACH = Math.ceil(FIT_RADIUS);
const WIDTH = 2 * REACH + 1;
/** A term that the points tell apart from the lower ones by less than this would amplify grid errors. */
export const INDEPENDENCE = 1e-3;

/**
 * The weight of a point's equation, from its squared distance in cells. Weights that fade to zero at the rim leave
 * a third of the error of equal ones, and let the fit vary smoothly as the target moves.
 */
export function fadingWeight(squared: number): number {
  const fade = 1 - squared / (FIT_RADIUS * FIT_RADIUS);
  return fade * fade * fade * fade;
}

export class OneSidedFits implements Fits {
  private readonly qr: LeastSquares;
  /** The block round the target, with a border that is never entered: 1 where a point may yet be taken. */
  private readonly open = new Uint8Array((WIDTH + 2) * (WIDTH + 2));
  /** For each row of the fit, its place in the block, its grid index, and its weight times any mirror sign. */
  private readonly places = new Int32Array(WIDTH * WIDTH);
  private readonly indices = new Int32Array(WIDTH * WIDTH);
  private readonly scales = new Float64Array(WIDTH * WIDTH);
  private readonly work = new Float64Array(WIDTH * WIDTH);
  /** The value, or a slope, of each term at the target. */
  private readonly atTarget: Float64Array;
  private rows = 0;
  private terms = 0;

  constructor(
    private readonly grid: Grid,
    private readonly sides: Int8Array,
    private readonly basis: FitBasis = CUBICS,
    private readonly mirrors: Mirrors = axisMirrors(grid),
  ) {
    this.qr = new LeastSquares(WIDTH * WIDTH, basis.counts[0]);
    this.atTarget = new Float64Array(basis.counts[0]);
  }

  slopeStencil(side: Side, { x, y, nx, ny }: SurfacePoint, isLinear: boolean = false): Stencil {
    this.factor(side, x, y);
    if (isLinear) this.terms = Math.min(this.terms, 3);
    const [{ h: hx }, { h: hy }] = this.grid.axes;
    this.basis.writeSlopes(nx / hx, ny / hy, this.atTarget);
    this.qr.weightsOf(this.terms, this.atTarget, this.work);
    const indices: number[] = [];
    const weights: number[] = [];
    for (let row = 0; row < this.rows; row++) {
      indices.push(this.indices[row]);
      weights.push(this.scales[row] * this.work[row]);
    }
    return { indices, weights };
  }

  evaluate(side: Side, { x, y }: Position, values: Float64Array): readonly number[] {
    this.factor(side, x, y);
    const { work: data, basis, atTarget } = this;
    for (let row = 0; row < this.rows; row++) data[row] = this.scales[row] * values[this.indices[row]];
    this.qr.solve(this.terms, data);
    const coefficients = data.subarray(0, this.terms);
    basis.write(0, 0, 1, atTarget, 0, 1);
    const value = dot(coefficients, atTarget);
    basis.writeSlopes(1 / this.grid.axes[0].h, 0, atTarget);
    const slopeX = dot(coefficients, atTarget);
    basis.writeSlopes(0, 1 / this.grid.axes[1].h, atTarget);
    return [value, slopeX, dot(coefficients, atTarget)];
  }

  private factor(side: Side, x: number, y: number): void {
    const [first, second] = this.grid.axes;
    // The target, in cells from the first unknown.
    const u = (x - first.points[0]) / first.h;
    const v = (y - second.points[0]) / second.h;
    const i0 = Math.round(u) - REACH - 1;
    const j0 = Math.round(v) - REACH - 1;
    const seed = this.markCandidates(side, u, v, i0, j0);
    if (seed < 0) throw noPointNearby();
    this.collectConnected(seed);

    const { basis, mirrors } = this;
    basis.aimAt(x);
    const { matrix, maxRows } = this.qr;
    for (let row = 0; row < this.rows; row++) {
      const i = i0 + (this.places[row] % (WIDTH + 2));
      const j = j0 + Math.floor(this.places[row] / (WIDTH + 2));
      const a = i - u;
      const b = j - v;
      const weight = fadingWeight(a * a + b * b);
      this.indices[row] = this.indexOf(i, j);
      this.scales[row] = (i < 0 ? mirrors[0] : 1) * (j < 0 ? mirrors[1] : 1) * weight;
      basis.write(a, b, weight, matrix, row, maxRows);
    }
    const rank = this.qr.factor(this.rows, basis.counts[0], INDEPENDENCE);
    this.terms = basis.counts.find((count) => count <= rank) ?? 1;
  }

  private indexOf(i: number, j: number): number {
    return (i < 0 ? -1 - i : i) + this.grid.axes[0].points.length * (j < 0 ? -1 - j : j);
  }

  /** Opens the points of this side within the radius, and returns the place of the nearest, or −1. */
  private markCandidates(side: Side, u: number, v: number, i0: number, j0: number): number {
    const [first, second] = this.grid.axes;
    const nx = first.points.length;
    const ny = second.points.length;
    const lowestI = this.mirrors[0] === 0 ? 0 : -nx;
    const lowestJ = this.mirrors[1] === 0 ? 0 : -ny;
    let nearest = -1;
    let least = FIT_RADIUS * FIT_RADIUS;
    this.open.fill(0);
    for (let j = Math.max(j0 + 1, lowestJ); j <= Math.min(j0 + WIDTH, ny - 1); j++) {
      for (let i = Math.max(i0 + 1, lowestI); i <= Math.min(i0 + WIDTH, nx - 1); i++) {
        const squared = (i - u) * (i - u) + (j - v) * (j - v);
        if (squared >= FIT_RADIUS * FIT_RADIUS || this.sides[this.indexOf(i, j)] !== side) continue;
        const place = i - i0 + (WIDTH + 2) * (j - j0);
        this.open[place] = 1;
        if (squared < least) nearest = place;
        least = Math.min(least, squared);
      }
    }
    return nearest;
  }

  /** A breadth-first search over the open points, through edges and corners. */
  private collectConnected(seed: number): void {
    const { open, places } = this;
    places[0] = seed;
    open[seed] = 0;
    let count = 1;
    for (let next = 0; next < count; next++) {
      for (let dj = -1; dj <= 1; dj++) {
        const middle = places[next] + dj * (WIDTH + 2);
        for (let place = middle - 1; place <= middle + 1; place++) {
          if (open[place] === 1) places[count++] = place;
          open[place] = 0;
        }
      }
    }
    this.rows = count;
  }
}
