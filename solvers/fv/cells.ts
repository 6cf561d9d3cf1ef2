/** Equal cells, n along each of a box's one or two coordinates, first index fastest. */
import type { ScalarField } from "../../problems/fields.ts";
import type { Box } from "../../problems/geometry.ts";
import type { Samples } from "../../problems/solution.ts";

export class Cells {
  readonly counts: readonly number[];
  readonly spacings: readonly number[];
  readonly size: number;
  readonly volume: number;
  /** The centres; y is 0 on a line. */
  readonly x: Float64Array;
  readonly y: Float64Array;

  constructor(
    readonly box: Box,
    n: number,
  ) {
    this.counts = box.map(() => n);
    this.spacings = box.map(([lower, upper]) => (upper - lower) / n);
    this.size = n ** box.length;
    this.volume = this.spacings.reduce((all, h) => all * h);
    const centres = (axis: number): Float64Array =>
      new Float64Array(this.size).map((_, k) =>
        axis < box.length ? box[axis][0] + ((Math.floor(k / n ** axis) % n) + 0.5) * this.spacings[axis] : 0,
      );
    [this.x, this.y] = [centres(0), centres(1)];
  }

  sample(field: ScalarField, t: number): Float64Array {
    return this.x.map((x, k) => field(x, this.y[k], 0, t));
  }

  samples(values: Float64Array): Samples {
    const dimension = this.box.length;
    const positions = new Float64Array(dimension * this.size).map(
      (_, k) => (k % dimension === 0 ? this.x : this.y)[Math.floor(k / dimension)],
    );
    return { dimension, positions, values, shape: this.counts };
  }
}
