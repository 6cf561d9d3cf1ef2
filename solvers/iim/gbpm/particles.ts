/**
 * The grid-based particle method (Leung and Zhao 2009; Hsu, Hu and Lai 2019, §2.1). Each cell centre in a band
 * owns one particle: its closest point on the surface. There is no mesh and no level set.
 *
 * A new surface is resampled from the particles of the last one, once they have moved. Cells along one normal own
 * nearly the same point, so only the particles within half a cell of their owners are moved: the carriers. They
 * number one for each cell of area.
 */
import type { Grid } from "../../numerics/grid.ts";
import type { Interface } from "../core/interface.ts";
import type { Mirrors } from "../core/mirrors.ts";
import type { Cloud } from "./cloud.ts";
import { Foot, Patches } from "./patches.ts";

/** In cells: the half-width of the band, which is that of the delta function. */
export const BAND = 2;
/** In cells. It is a little over a half, so that cells which a symmetry pairs are taken together. */
export const CARRIED = 0.5 + 1e-6;
/** In cells: a point of the band is at most this far from a carrier, and this far from its tangent plane. */
const REACH = { carrier: 2.7, plane: BAND + 0.3 };

export class Particle extends Foot {
  /** Its owner. */
  cell = 0;
}

export class ParticleSurface implements Interface<Foot> {
  readonly patches: Patches;
  readonly particles: Particle[] = [];
  /** Signed, at every cell centre. Beyond the band it is the band's half-width. */
  readonly distance: Float64Array;
  /** For each cell, the nearest patch; −1 if there is none within reach. */
  private readonly nearest: Int32Array;

  constructor(
    moved: Cloud,
    readonly grid: Grid,
    readonly mirrors: Mirrors,
  ) {
    this.patches = new Patches(moved, grid, mirrors);
    this.distance = new Float64Array(grid.size);
    this.nearest = new Int32Array(grid.size).fill(-1);
    this.findNearest(moved.positions);
    this.resample();
  }

  get h(): number {
    return this.patches.h;
  }

  carriers(): Particle[] {
    const reach = CARRIED * this.h;
    return this.particles.filter(({ distance }) => Math.abs(distance) < reach);
  }

  /** The middle of each patch. Values there can be fitted, and so read at every particle. */
  nodes(): Foot[] {
    return Array.from({ length: this.patches.count }, (_, patch) =>
      this.patches.place(patch, 0, 0, new Foot()),
    );
  }

  sides(): Int8Array {
    const { distance } = this;
    const sides = new Int8Array(distance.length);
    for (let cell = 0; cell < sides.length; cell++) sides[cell] = distance[cell] > 0 ? 1 : -1;
    return sides;
  }

  /** Far from the surface only the sign of the distance holds. */
  project(x: number, y: number, z: number = 0): Foot {
    const { axes } = this.grid;
    const cell = this.place(0, x) + axes[0].cells * (this.place(1, y) + axes[1].cells * this.place(2, z));
    const foot = new Foot();
    if (this.nearest[cell] >= 0) return this.patches.project(this.nearest[cell], x, y, z, foot);
    foot.distance = this.distance[cell];
    return foot;
  }

  /** The index along an axis of the cell that holds a coordinate, or of the last one. */
  private place(axis: number, coordinate: number): number {
    const { range, h, cells } = this.grid.axes[axis];
    return Math.max(0, Math.min(cells - 1, Math.floor((coordinate - range[0]) / h)));
  }

  /** Each patch claims the cells round it. Meanwhile `distance` holds the square of the least distance so far. */
  private findNearest(positions: Float64Array): void {
    const { nearest, distance: least } = this;
    const [xs, ys, zs] = this.grid.axes.map(({ points }) => points);
    const reach = REACH.carrier * this.h;
    least.fill(reach * reach);
    for (let patch = 0; patch < this.patches.count; patch++) {
      const x = positions[3 * patch];
      const y = positions[3 * patch + 1];
      const z = positions[3 * patch + 2];
      const [firstI, lastI] = [this.place(0, x - reach), this.place(0, x + reach)];
      const [firstJ, lastJ] = [this.place(1, y - reach), this.place(1, y + reach)];
      for (let k = this.place(2, z - reach), lastK = this.place(2, z + reach); k <= lastK; k++) {
        for (let j = firstJ; j <= lastJ; j++) {
          const across = (ys[j] - y) * (ys[j] - y) + (zs[k] - z) * (zs[k] - z);
          if (across >= reach * reach) continue;
          for (let i = firstI, cell = i + xs.length * (j + ys.length * k); i <= lastI; i++, cell++) {
            const squared = across + (xs[i] - x) * (xs[i] - x);
            if (squared >= least[cell]) continue;
            least[cell] = squared;
            nearest[cell] = patch;
          }
        }
      }
    }
  }

  /** Each row is followed in from its upper wall, and a cell beyond the band takes the side of the one before. */
  private resample(): void {
    const { nearest, distance, patches } = this;
    const [xs, ys, zs] = this.grid.axes.map(({ points }) => points);
    const band = BAND * this.h;
    for (let row = 0; row < ys.length * zs.length; row++) {
      const y = ys[row % ys.length];
      const z = zs[Math.floor(row / ys.length)];
      let beyond = band;
      for (let i = xs.length - 1, cell = row * xs.length + i; i >= 0; i--, cell--) {
        distance[cell] = beyond;
        const patch = nearest[cell];
        if (patch < 0 || Math.abs(patches.along(patch, 2, xs[i], y, z)) > REACH.plane) continue;
        const particle = new Particle();
        patches.project(patch, xs[i], y, z, particle);
        beyond = particle.distance > 0 ? band : -band;
        if (Math.abs(particle.distance) >= band) continue;
        particle.cell = cell;
        distance[cell] = particle.distance;
        this.particles.push(particle);
      }
    }
  }
}
