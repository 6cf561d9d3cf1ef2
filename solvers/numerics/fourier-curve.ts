/**
 * The smooth closed curve through markers at s = 2πj/M, with spectral normals and curvature.
 *
 * It may run either way round: normals point outward, and κ = +1/a on a circle.
 */
import type { ClosedCurve } from "../../problems/geometry.ts";
import { FourierSeries } from "./fourier-series.ts";
import { mean } from "./vectors.ts";

export interface CurvePoint {
  readonly s: number;
  readonly x: number;
  readonly y: number;
  readonly nx: number;
  readonly ny: number;
  /** The unit tangent towards increasing s. */
  readonly tx: number;
  readonly ty: number;
  /** Of the plane curve: a surface of revolution adds n_r/r. */
  readonly curvature: number;
  /** |dX/ds|. */
  readonly speed: number;
}

/** A sampled curve is resolved once the upper half of its modes lies this far below its size. */
const RESOLVED = 1e-14;
const SAMPLE_COUNTS = { fewest: 64, most: 4096 };
/** Newton's error is the square of its last step, so this leaves round-off. */
const LAST_STEP = 1e-8;
const MAX_NEWTON_STEPS = 50;

export class FourierCurve {
  readonly count: number;
  readonly seriesX: FourierSeries;
  readonly seriesY: FourierSeries;
  readonly markers: readonly CurvePoint[];
  readonly area: number;
  readonly length: number;
  /** +1 anticlockwise, −1 clockwise. */
  private readonly turn: number;

  constructor(
    readonly x: Float64Array,
    readonly y: Float64Array,
  ) {
    this.count = x.length;
    this.seriesX = FourierSeries.through(x);
    this.seriesY = FourierSeries.through(y);
    const [[dx, ddx], [dy, ddy]] = [this.seriesX, this.seriesY].map((series) => {
      const slope = series.derivative();
      return [slope.values(), slope.derivative().values()];
    });
    const signedArea = 2 * Math.PI * mean(x.map((value, j) => value * dy[j]));
    this.area = Math.abs(signedArea);
    this.turn = Math.sign(signedArea);
    const step = (2 * Math.PI) / this.count;
    this.markers = Array.from(x, (_, j) =>
      this.pointOf(j * step, [x[j], dx[j], ddx[j]], [y[j], dy[j], ddy[j]]),
    );
    this.length = step * this.markers.reduce((sum, { speed }) => sum + speed, 0);
  }

  /** `curve` at equal steps of its own parameter: `count` of them, or as many as resolve it. */
  static sampling(curve: Pick<ClosedCurve, "at">, count?: number): FourierCurve {
    if (count !== undefined) {
      const points = Array.from({ length: count }, (_, j) => curve.at((2 * Math.PI * j) / count));
      const coordinate = (k: number): Float64Array => Float64Array.from(points, (point) => point[k]);
      return new FourierCurve(coordinate(0), coordinate(1));
    }
    for (let tried = SAMPLE_COUNTS.fewest; ; tried *= 2) {
      const sampled = FourierCurve.sampling(curve, tried);
      const tail = Math.max(sampled.seriesX.tail(tried / 4), sampled.seriesY.tail(tried / 4));
      if (tail < RESOLVED * sampled.length || tried >= SAMPLE_COUNTS.most) return sampled;
    }
  }

  at(s: number): readonly [number, number] {
    return [this.seriesX.at(s)[0], this.seriesY.at(s)[0]];
  }

  pointAt(s: number): CurvePoint {
    return this.pointOf(s, this.seriesX.at(s), this.seriesY.at(s));
  }

  /** The foot of the perpendicular from (x, y), by Newton's method from the nearest marker. */
  closestPoint(x: number, y: number): CurvePoint {
    let nearest = 0;
    let least = Number.POSITIVE_INFINITY;
    for (let j = 0; j < this.count; j++) {
      const squared = (this.x[j] - x) * (this.x[j] - x) + (this.y[j] - y) * (this.y[j] - y);
      if (squared < least) nearest = j;
      least = Math.min(least, squared);
    }
    const spacing = (2 * Math.PI) / this.count;
    let point = this.markers[nearest];
    for (let iteration = 0; iteration < MAX_NEWTON_STEPS; iteration++) {
      const along = (x - point.x) * point.tx + (y - point.y) * point.ty;
      const distance = (x - point.x) * point.nx + (y - point.y) * point.ny;
      // Near a centre of curvature 1 + κd vanishes; shorter steps then still go downhill.
      const step = along / (point.speed * Math.max(1 + point.curvature * distance, 0.1));
      if (Math.abs(step) < LAST_STEP * LAST_STEP) break;
      point = this.pointAt(point.s + Math.max(-spacing, Math.min(spacing, step)));
      if (Math.abs(step) < LAST_STEP) break;
    }
    return point;
  }

  /** The same curve through `count` markers at equal arc length, starting from the same point. */
  equallySpaced(count: number): FourierCurve {
    const fine = Math.max(4 * this.count, count);
    const [dx, dy] = [this.seriesX, this.seriesY].map((series) => series.derivative().values(fine));
    const speed = FourierSeries.through(dx.map((value, j) => Math.hypot(value, dy[j])));
    const wobble = speed.antiderivative();
    const start = wobble.at(0)[0];
    const longestStep = (2 * Math.PI) / Math.min(count, this.count);
    // Arc length is mean·s + wobble(s) − wobble(0). Each marker's search starts from the one before.
    let s = 0;
    const atFraction = (angle: number): readonly [number, number] => {
      for (let iteration = 0; iteration < MAX_NEWTON_STEPS; iteration++) {
        const [value, slope] = wobble.at(s);
        const step = (speed.mean * (angle - s) - value + start) / (speed.mean + slope);
        s += Math.max(-longestStep, Math.min(longestStep, step));
        if (Math.abs(step) < LAST_STEP) break;
      }
      return this.at(s);
    };
    return FourierCurve.sampling({ at: atFraction }, count);
  }

  private pointOf(s: number, [x, dx, ddx]: readonly number[], [y, dy, ddy]: readonly number[]): CurvePoint {
    const speed = Math.sqrt(dx * dx + dy * dy);
    const tx = dx / speed;
    const ty = dy / speed;
    const curvature = (this.turn * (tx * ddy - ty * ddx)) / (speed * speed);
    return { s, x, y, nx: this.turn * ty, ny: -this.turn * tx, tx, ty, curvature, speed };
  }
}
