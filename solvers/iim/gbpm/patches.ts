/**
 * The surface round each particle, as a height w over its tangent plane (u, v), in cells (Leung and Zhao 2009):
 *
 *   w + ½k w² = P(u, v).
 *
 * P is the least-squares quartic through the neighbours, and k is the curvature of the sphere that fits them best.
 * The term in k takes out most of the sixth-order remainder, which refitting at every step would pile up. Anything
 * else that the particles hold is fitted over the same neighbours.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Grid } from "../../numerics/grid.ts";
import type { Mirrors } from "../core/mirrors.ts";
import { BinnedCloud, type Cloud } from "./cloud.ts";
import { addDatum, FACTOR, factorFit, Jet, quarticAt, solveFit, TERMS } from "./quartic.ts";

/** In cells. With a particle for each cell of area, about 38 lie this near. */
const RADIUS = 3.5;
/** A neighbour whose normal has turned through a larger angle than this cosine's is no height over the plane. */
const LEAST_ALIGNMENT = 0.1;
/** Neighbours this near, in cells, with normals this opposed, lie across a neck or a gap. */
const NECK = { width: 2, alignment: -0.7 };
/** Per cell. Beyond this k the patch could reach past the equator of its sphere. */
const LARGEST_BEND = 1 / RADIUS;
/** In cells: a foot further from the middle than this is off the patch. */
const PATCH_REACH = 2;
/** Newton's method converges quadratically, so a last move of this many cells leaves its square. */
const LAST_MOVE = 1e-4;
const NEWTON_STEPS = 8;
/** Keeps 1 + kw, and the determinant of Newton's matrix near a centre of curvature, away from zero. */
const NEARLY_SINGULAR = 0.05;

/** The point of a patch nearest to a given one. */
export class Foot {
  x = 0;
  y = 0;
  z = 0;
  nx = 0;
  ny = 0;
  nz = 0;
  distance = 0;
  /** ∇·n. */
  curvature = 0;
  patch = 0;
  u = 0;
  v = 0;
}

/** The neighbours of all patches, one after another. */
class Neighbours {
  count = 0;
  particle = new Int32Array(0);
  u = new Float64Array(0);
  v = new Float64Array(0);
  weight = new Float64Array(0);

  makeRoom(more: number): void {
    if (this.count + more <= this.u.length) return;
    const longer = <T extends Int32Array | Float64Array>(old: T, fresh: T): T => (fresh.set(old), fresh);
    const length = Math.ceil(1.25 * (this.count + more));
    this.particle = longer(this.particle, new Int32Array(length));
    this.u = longer(this.u, new Float64Array(length));
    this.v = longer(this.v, new Float64Array(length));
    this.weight = longer(this.weight, new Float64Array(length));
  }
}

export class Patches {
  readonly count: number;
  /** The largest spacing of the grid. */
  readonly h: number;
  /** Whether two parts of the surface are about to touch. */
  hasNeck = false;

  private readonly cloud: BinnedCloud;
  private readonly neighbours = new Neighbours();
  private readonly starts: Int32Array;
  /** For each patch: the unit vectors of u, v and w; k; P; and its fit's factor and number of terms. */
  private readonly frames: Float64Array;
  private readonly bends: Float64Array;
  private readonly heights: Float64Array;
  private readonly factors: Float64Array;
  private readonly terms: Uint8Array;
  /** The heights of one patch's neighbours. */
  private readonly w: Float64Array;
  private readonly jet = new Jet();

  constructor(cloud: Cloud, grid: Grid, mirrors: Mirrors) {
    const count = cloud.positions.length / 3;
    this.count = count;
    this.h = Math.max(...grid.axes.map(({ h }) => h));
    this.cloud = new BinnedCloud(cloud, grid, mirrors, RADIUS * this.h);
    this.starts = new Int32Array(count + 1);
    this.frames = new Float64Array(9 * count);
    this.bends = new Float64Array(count);
    this.heights = new Float64Array(TERMS * count);
    this.factors = new Float64Array(FACTOR * count);
    this.terms = new Uint8Array(count);
    this.w = new Float64Array(this.cloud.found.length);
    this.neighbours.makeRoom(Math.ceil(Math.PI * RADIUS * RADIUS * count));
    for (let patch = 0; patch < count; patch++) {
      this.findFrame(patch);
      this.findNeighbours(patch);
      this.fitHeight(patch);
    }
  }

  /** A quartic for each patch, from a value at each particle. `parities` are its signs in the mirrors. */
  fit(values: Float64Array, parities: Mirrors): Float64Array {
    const { particle, u, v, weight } = this.neighbours;
    const { origins, flips } = this.cloud;
    const signs = Array.from({ length: 8 }, (_, flip) =>
      parities.reduce((sign, parity, axis) => ((flip >> axis) & 1 ? sign * parity : sign), 1),
    );
    const data = new Float64Array(origins.length);
    for (let k = 0; k < data.length; k++) data[k] = signs[flips[k]] * values[origins[k]];
    const fitted = new Float64Array(TERMS * this.count);
    for (let patch = 0; patch < this.count; patch++) {
      for (let k = this.starts[patch], end = this.starts[patch + 1]; k < end; k++) {
        addDatum(fitted, TERMS * patch, weight[k] * data[particle[k]], u[k], v[k]);
      }
      solveFit(this.factors, FACTOR * patch, this.terms[patch], fitted, TERMS * patch);
    }
    return fitted;
  }

  /** Newton's method for the least distance. If that leaves the patch, the foot is the patch's middle. */
  project(patch: number, x: number, y: number, z: number, foot: Foot): Foot {
    const { jet, h } = this;
    const a = this.along(patch, 0, x, y, z);
    const b = this.along(patch, 1, x, y, z);
    const c = this.along(patch, 2, x, y, z);
    let u = a / (1 + Math.max(c * this.bends[patch], 0));
    let v = b / (1 + Math.max(c * this.bends[patch], 0));
    for (let step = 0, move = 1; step < NEWTON_STEPS && move > LAST_MOVE; step++) {
      this.setHeight(patch, u, v);
      const gap = jet.value - c;
      const uu = 1 + jet.u * jet.u + gap * jet.uu;
      const uv = jet.u * jet.v + gap * jet.uv;
      const vv = 1 + jet.v * jet.v + gap * jet.vv;
      const determinant = uu * vv - uv * uv;
      const isConvex = uu > 0 && determinant > NEARLY_SINGULAR;
      const slopeU = u - a + gap * jet.u;
      const slopeV = v - b + gap * jet.v;
      const du = isConvex ? (vv * slopeU - uv * slopeV) / determinant : slopeU;
      const dv = isConvex ? (uu * slopeV - uv * slopeU) / determinant : slopeV;
      u -= du;
      v -= dv;
      move = Math.abs(du) + Math.abs(dv);
    }
    if (!(u * u + v * v < PATCH_REACH * PATCH_REACH)) u = v = 0;
    this.place(patch, u, v, foot);
    const above = c - jet.value;
    foot.distance = (above > 0 ? h : -h) * Math.sqrt((a - u) * (a - u) + (b - v) * (b - v) + above * above);
    return foot;
  }

  /** The point of a patch at (u, v), with its normal and curvature. */
  place(patch: number, u: number, v: number, foot: Foot): Foot {
    const { jet, h, frames: e } = this;
    const { positions } = this.cloud;
    const at = 9 * patch;
    this.setHeight(patch, u, v);
    const stretch = Math.sqrt(1 + jet.u * jet.u + jet.v * jet.v);
    foot.x = positions[3 * patch] + h * (u * e[at] + v * e[at + 3] + jet.value * e[at + 6]);
    foot.y = positions[3 * patch + 1] + h * (u * e[at + 1] + v * e[at + 4] + jet.value * e[at + 7]);
    foot.z = positions[3 * patch + 2] + h * (u * e[at + 2] + v * e[at + 5] + jet.value * e[at + 8]);
    foot.nx = (e[at + 6] - jet.u * e[at] - jet.v * e[at + 3]) / stretch;
    foot.ny = (e[at + 7] - jet.u * e[at + 1] - jet.v * e[at + 4]) / stretch;
    foot.nz = (e[at + 8] - jet.u * e[at + 2] - jet.v * e[at + 5]) / stretch;
    const bending = (1 + jet.v * jet.v) * jet.uu - 2 * jet.u * jet.v * jet.uv + (1 + jet.u * jet.u) * jet.vv;
    foot.curvature = -bending / (h * stretch * stretch * stretch);
    foot.patch = patch;
    foot.u = u;
    foot.v = v;
    return foot;
  }

  /** A point's u, v or w. */
  along(patch: number, direction: number, x: number, y: number, z: number): number {
    const { positions } = this.cloud;
    const { frames } = this;
    const at = 9 * patch + 3 * direction;
    const inX = (x - positions[3 * patch]) * frames[at];
    const inY = (y - positions[3 * patch + 1]) * frames[at + 1];
    return (inX + inY + (z - positions[3 * patch + 2]) * frames[at + 2]) / this.h;
  }

  /** Solves w + ½k w² = P for w, and differentiates that equation for its derivatives. */
  private setHeight(patch: number, u: number, v: number): void {
    const { jet } = this;
    const k = this.bends[patch];
    jet.setQuartic(this.heights, TERMS * patch, u, v);
    const slope = Math.sqrt(Math.max(1 + 2 * k * jet.value, NEARLY_SINGULAR));
    jet.value = (2 * jet.value) / (1 + slope);
    jet.u /= slope;
    jet.v /= slope;
    jet.uu = (jet.uu - k * jet.u * jet.u) / slope;
    jet.uv = (jet.uv - k * jet.u * jet.v) / slope;
    jet.vv = (jet.vv - k * jet.v * jet.v) / slope;
  }

  private findFrame(patch: number): void {
    const { normals } = this.cloud;
    writeFrame(normals[3 * patch], normals[3 * patch + 1], normals[3 * patch + 2], this.frames, 9 * patch);
  }

  private findNeighbours(patch: number): void {
    const { cloud, neighbours, w } = this;
    const { positions, normals, found } = cloud;
    const near = cloud.gather(patch);
    neighbours.makeRoom(near);
    for (let m = 0; m < near; m++) {
      const at = 3 * found[m];
      const u = this.along(patch, 0, positions[at], positions[at + 1], positions[at + 2]);
      const v = this.along(patch, 1, positions[at], positions[at + 1], positions[at + 2]);
      const height = this.along(patch, 2, positions[at], positions[at + 1], positions[at + 2]);
      const squared = u * u + v * v + height * height;
      let alignment = 0;
      for (let axis = 0; axis < 3; axis++) alignment += normals[at + axis] * normals[3 * patch + axis];
      if (alignment < NECK.alignment && squared < NECK.width * NECK.width) this.hasNeck = true;
      if (alignment < LEAST_ALIGNMENT) continue;
      const fade = 1 - squared / (RADIUS * RADIUS);
      const k = neighbours.count++;
      neighbours.particle[k] = found[m];
      neighbours.u[k] = u;
      neighbours.v[k] = v;
      neighbours.weight[k] = fade * fade * fade;
      w[k - this.starts[patch]] = height;
    }
    this.starts[patch + 1] = neighbours.count;
  }

  private fitHeight(patch: number): void {
    const { neighbours, w, heights, factors } = this;
    const { u, v, weight } = neighbours;
    const from = this.starts[patch];
    const to = this.starts[patch + 1];
    this.terms[patch] = factorFit(neighbours, from, to, factors.subarray(FACTOR * patch));
    if (this.terms[patch] === 0) {
      throw new SolveStopped("not-converged", "Part of the surface is too sharp for the grid. Raise n.");
    }
    // On a sphere through the middle, w = −½k(u² + v² + w²).
    let product = 0;
    let size = 0;
    for (let k = from; k < to; k++) {
      const squared = u[k] * u[k] + v[k] * v[k] + w[k - from] * w[k - from];
      product += weight[k] * squared * w[k - from];
      size += weight[k] * squared * squared;
    }
    const bend = Math.max(-LARGEST_BEND, Math.min(LARGEST_BEND, (-2 * product) / size));
    this.bends[patch] = bend;
    for (let k = from; k < to; k++) {
      addDatum(heights, TERMS * patch, weight[k] * w[k - from] * (1 + (bend * w[k - from]) / 2), u[k], v[k]);
    }
    solveFit(factors, FACTOR * patch, this.terms[patch], heights, TERMS * patch);
  }
}

/** Writes two unit tangents and then the unit normal n, as a right-handed frame. */
export function writeFrame(nx: number, ny: number, nz: number, frame: Float64Array, at: number): void {
  const sign = nz < 0 ? -1 : 1;
  const scale = -1 / (sign + nz);
  frame[at] = 1 + sign * nx * nx * scale;
  frame[at + 1] = sign * nx * ny * scale;
  frame[at + 2] = -sign * nx;
  frame[at + 3] = nx * ny * scale;
  frame[at + 4] = sign + ny * ny * scale;
  frame[at + 5] = -ny;
  frame[at + 6] = nx;
  frame[at + 7] = ny;
  frame[at + 8] = nz;
}

/** What `Patches.fit` gave, at a foot. */
export function fittedAt(fitted: Float64Array, { patch, u, v }: Foot): number {
  return quarticAt(fitted, TERMS * patch, u, v);
}
