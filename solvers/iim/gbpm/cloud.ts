/** Particles with no mesh between them, their images in the mirrors, and the search for those near one of them. */
import type { Grid } from "../../numerics/grid.ts";
import type { Mirrors } from "../core/mirrors.ts";

/** x, y and z of each particle, and of its normal, which need only be roughly right. */
export interface Cloud {
  readonly positions: Float64Array;
  readonly normals: Float64Array;
}

/** The cloud, followed by the images that lie within `radius` of a mirror, all sorted into cubic bins of that size. */
export class BinnedCloud implements Cloud {
  readonly positions: Float64Array;
  readonly normals: Float64Array;
  /** For each: the particle of which it is an image, and a bit for each mirror that it has passed. */
  readonly origins: number[];
  readonly flips: number[];
  /** What `gather` found. */
  readonly found: Int32Array;

  private readonly corner: readonly number[];
  private readonly bins: readonly number[];
  /** The first particle of each bin, and the one after each particle; −1 at the end. */
  private readonly heads: Int32Array;
  private readonly next: Int32Array;

  constructor(
    cloud: Cloud,
    { axes }: Grid,
    mirrors: Mirrors,
    private readonly radius: number,
  ) {
    const [positions, normals] = [Array.from(cloud.positions), Array.from(cloud.normals)];
    this.origins = Array.from({ length: positions.length / 3 }, (_, k) => k);
    this.flips = this.origins.map(() => 0);
    mirrors.forEach((parity, axis) => {
      for (let k = 0, count = parity === 0 ? 0 : this.origins.length; k < count; k++) {
        if (positions[3 * k + axis] >= radius) continue;
        for (let a = 0; a < 3; a++) {
          positions.push((a === axis ? -1 : 1) * positions[3 * k + a]);
          normals.push((a === axis ? -1 : 1) * normals[3 * k + a]);
        }
        this.origins.push(this.origins[k]);
        this.flips.push(this.flips[k] | (1 << axis));
      }
    });
    this.positions = Float64Array.from(positions);
    this.normals = Float64Array.from(normals);

    // Two bins beyond each side: one for the images, and an empty one to look into.
    this.corner = axes.map(({ range }) => range[0] - 2 * radius);
    this.bins = axes.map(({ range }) => Math.ceil((range[1] - range[0]) / radius) + 4);
    this.heads = new Int32Array(this.bins[0] * this.bins[1] * this.bins[2]).fill(-1);
    this.next = new Int32Array(this.origins.length);
    this.found = new Int32Array(this.origins.length);
    for (let k = 0; k < this.next.length; k++) {
      const bin = this.binOf(k);
      this.next[k] = this.heads[bin];
      this.heads[bin] = k;
    }
  }

  /** Lists the particles within the radius of one, itself too, and returns their number. */
  gather(particle: number): number {
    const { positions, heads, next, found, bins, radius } = this;
    const x = positions[3 * particle];
    const y = positions[3 * particle + 1];
    const z = positions[3 * particle + 2];
    const middle = this.binOf(particle);
    let count = 0;
    for (let row = 0; row < 9; row++) {
      const first = middle - 1 + bins[0] * ((row % 3) - 1 + bins[1] * (((row / 3) | 0) - 1));
      for (let bin = first; bin < first + 3; bin++) {
        for (let k = heads[bin]; k >= 0; k = next[k]) {
          const a = positions[3 * k] - x;
          const b = positions[3 * k + 1] - y;
          const c = positions[3 * k + 2] - z;
          if (a * a + b * b + c * c < radius * radius) found[count++] = k;
        }
      }
    }
    return count;
  }

  private binOf(particle: number): number {
    let bin = 0;
    for (let axis = 2; axis >= 0; axis--) {
      const place = Math.floor((this.positions[3 * particle + axis] - this.corner[axis]) / this.radius);
      bin = bin * this.bins[axis] + place;
    }
    return bin;
  }
}
