/**
 * The front's normal n = ∇φ/|∇φ|, its curvature κ = ∇·n, and its nearest point, from the grid values of φ alone.
 * φ need not be a distance. Each point's values are found when first asked for, and kept until φ changes.
 */
import { CubicSampler } from "./cubic.ts";
import { Jet } from "./jet.ts";
import { folded } from "./lattice.ts";
import type { LevelSet } from "./level-set.ts";

/** The point of the front nearest to a grid point, and the outward normal there. In the plane z and nz are 0. */
export interface Foot {
  x: number;
  y: number;
  z: number;
  nx: number;
  ny: number;
  nz: number;
  /** From the front to the grid point, positive outside. */
  distance: number;
  curvature: number;
}

export function createFoot(): Foot {
  return { x: 0, y: 0, z: 0, nx: 0, ny: 0, nz: 0, distance: 0, curvature: 0 };
}

/** In cells: how far a stencil may be moved to get clear of a kink. */
const LONGEST_SHIFT = 3;
/** The front's radius of curvature is taken as at least this share of that of a level beside it. */
const LEAST_RADIUS = 0.25;
/** Two estimates of a normal whose product is less than this do not belong to one place. */
const SAME_FRONT = 0.9;

/** Puts the foot at its distance from a point, along its normal. */
function stepBack(foot: Foot, x: number, y: number, z: number): void {
  foot.x = x - foot.distance * foot.nx;
  foot.y = y - foot.distance * foot.ny;
  foot.z = z - foot.distance * foot.nz;
}

export class FrontGeometry {
  private readonly jet: Jet;
  private readonly sampler: CubicSampler;
  private readonly normals: readonly Float64Array[];
  private readonly curvatures: Float64Array;
  private readonly isSmooth: Uint8Array;
  /** One more than the version of φ for which each point's values hold. */
  private readonly versions: Uint32Array;

  constructor(private readonly levelSet: LevelSet) {
    const { lattice, phi } = levelSet;
    this.jet = new Jet(lattice, phi);
    this.sampler = new CubicSampler(lattice);
    this.normals = lattice.axes.map(() => new Float64Array(lattice.size));
    this.curvatures = new Float64Array(lattice.size);
    this.isSmooth = new Uint8Array(lattice.size);
    this.versions = new Uint32Array(lattice.size);
  }

  /** A component of the normal at a grid point. */
  normal(at: number, axis: number): number {
    this.find(at);
    return this.normals[axis][at];
  }

  /**
   * The curvature of the front beside a grid point, within ±1/h. That of the level through the point is carried to
   * the front as between concentric circles or spheres, so it hardly varies along a normal.
   */
  curvature(at: number): number {
    this.find(at);
    return this.curvatures[at];
  }

  /** For a grid point in the tube: fourth order in position within a few cells of the front, and clear of kinks. */
  project(at: number, foot: Foot = createFoot()): Foot {
    const { jet, sampler } = this;
    const { lattice, phi } = this.levelSet;
    foot.curvature = this.curvature(at);
    jet.load(at);
    foot.distance = jet.project();
    foot.nx = jet.normal[0];
    foot.ny = jet.normal[1];
    foot.nz = jet.normal[2];
    const { slope } = jet;
    const x = lattice.coordinate(0);
    const y = lattice.coordinate(1);
    const z = lattice.coordinate(2);
    stepBack(foot, x, y, z);
    if (slope === 0 || !this.interpolateAt(foot)) return foot;
    // One step of Newton's method on the interpolants removes what the quadratic left.
    const along = (x - foot.x) * foot.nx + (y - foot.y) * foot.ny + (z - foot.z) * foot.nz;
    foot.distance = along + sampler.value(phi) / slope;
    stepBack(foot, x, y, z);
    return foot;
  }

  /** Puts cubic interpolants in place of the grid point's own estimates, unless they would reach over a kink. */
  private interpolateAt(foot: Foot): boolean {
    const { sampler, normals } = this;
    const { points } = sampler.aim(foot.x, foot.y, foot.z);
    for (let k = 0; k < points.length; k++) {
      this.find(points[k]);
      if (this.isSmooth[points[k]] === 0) return false;
    }
    const nx = sampler.value(normals[0], 0);
    const ny = sampler.value(normals[1], 1);
    const nz = normals.length === 3 ? sampler.value(normals[2], 2) : 0;
    if (nx * foot.nx + ny * foot.ny + nz * foot.nz < SAME_FRONT) return false;
    const length = Math.sqrt(nx * nx + ny * ny + nz * nz);
    foot.nx = nx / length;
    foot.ny = ny / length;
    foot.nz = nz / length;
    foot.curvature = sampler.value(this.curvatures);
    return true;
  }

  private find(at: number): void {
    const { jet, normals, levelSet } = this;
    if (this.versions[at] === levelSet.version + 1) return;
    this.versions[at] = levelSet.version + 1;
    jet.load(at);
    for (let axis = 0; axis < normals.length; axis++) normals[axis][at] = jet.normal[axis];
    this.isSmooth[at] = jet.order === 1 ? 0 : 1;
    const curvature = jet.order === 1 ? this.oneSidedCurvature(at) : this.carriedToFront(at);
    const cap = 1 / levelSet.lattice.h;
    this.curvatures[at] = Math.max(-cap, Math.min(cap, curvature));
  }

  /** For the point that the jet holds. */
  private carriedToFront(at: number): number {
    const { curvature, slope } = this.jet;
    const { phi, lattice } = this.levelSet;
    return curvature / Math.max(LEAST_RADIUS, 1 - (curvature * phi[at]) / (slope * (lattice.dimension - 1)));
  }

  /**
   * Where two fronts share the stencil, it is moved towards the nearer one, and through it, until it is clear of the
   * kink between them. If it never is, the front is bent on the scale of the grid, and the centred value stands.
   */
  private oneSidedCurvature(at: number): number {
    const { jet, normals } = this;
    const { lattice, phi } = this.levelSet;
    const centred = jet.curvature;
    const towards = phi[at] > 0 ? -1 : 1;
    for (let shift = 1; shift <= LONGEST_SHIFT; shift++) {
      lattice.locate(at);
      let moved = 0;
      for (let axis = 0; axis < normals.length; axis++) {
        const step = towards * shift * normals[axis][at];
        const place = lattice.place[axis] + Math.sign(step) * Math.round(Math.abs(step));
        moved += lattice.strides[axis] * folded(lattice.axes[axis], place);
      }
      jet.load(moved);
      let alignment = 0;
      for (let axis = 0; axis < normals.length; axis++) alignment += jet.normal[axis] * normals[axis][at];
      if (jet.order > 1 && alignment > 0) return this.carriedToFront(moved);
    }
    return centred;
  }
}
