/** Values between the points of a lattice, by Lagrange's cubics along each axis. Aim once, then read many fields. */
import { lagrangeWeights } from "../interpolation.ts";
import { folded, type Lattice } from "./lattice.ts";

export class CubicSampler {
  /** The 4ᵈ points round the target, and their weights. */
  readonly points: Int32Array;
  private readonly weights: Float64Array;
  /** For each of them, a bit for each axis along which it stands in for its mirror image. */
  private readonly images: Uint8Array;
  private readonly line = new Float64Array(4);

  constructor(private readonly lattice: Lattice) {
    const count = 4 ** lattice.dimension;
    this.points = new Int32Array(count);
    this.weights = new Float64Array(count);
    this.images = new Uint8Array(count);
  }

  aim(x: number, y: number, z: number = 0): this {
    const { points, weights, images, line } = this;
    const { axes, strides } = this.lattice;
    points[0] = 0;
    weights[0] = 1;
    images[0] = 0;
    for (let a = 0, filled = 1; a < axes.length; a++, filled *= 4) {
      const position = ((a === 0 ? x : a === 1 ? y : z) - axes[a].points[0]) / axes[a].h;
      const cell = Math.floor(position);
      lagrangeWeights(position - cell, line);
      // The block so far is repeated along this axis, its own place being overwritten last.
      for (let s = 3; s >= 0; s--) {
        const i = folded(axes[a], cell - 1 + s);
        const image = i === cell - 1 + s ? 0 : 1 << a;
        for (let k = 0; k < filled; k++) {
          points[s * filled + k] = points[k] + i * strides[a];
          weights[s * filled + k] = weights[k] * line[s];
          images[s * filled + k] = images[k] | image;
        }
      }
    }
    return this;
  }

  /** A vector's component along `oddAxis` changes sign in that axis's mirrors. */
  value(field: Float64Array, oddAxis: number = -1): number {
    const { points, weights, images } = this;
    const odd = oddAxis < 0 ? 0 : 1 << oddAxis;
    let sum = 0;
    for (let k = 0; k < points.length; k++) {
      sum += ((images[k] & odd) === 0 ? weights[k] : -weights[k]) * field[points[k]];
    }
    return sum;
  }
}
