/**
 * The continuum surface force (Xu, Shi, Hu and Huang 2020, Eqs. 11 and 15), for a φ that is a distance:
 *
 *   F = (f − κn/Ca) δ(φ) = P ∇H(φ) + f_t δ(φ),      P = f·n − κ/Ca,
 *
 * with the cosine delta of half-width 1.5h. ∇H is the difference that the pressure takes, so a uniform P is balanced
 * exactly and drives no flow.
 */
import type { FrontGeometry } from "../../numerics/level-set/geometry.ts";
import type { LevelSet } from "../../numerics/level-set/level-set.ts";
import { bulkOf, SMOOTHING, smoothedDelta, smoothedStep } from "../../numerics/level-set/measures.ts";
import type { MacGrid } from "../../numerics/staggered/mac-grid.ts";
import type { Setting } from "../core/setting.ts";
import { BAND } from "./traction.ts";

export class SurfaceForce {
  /** Laid out as a velocity. */
  readonly onFaces: Float64Array;
  /** H at the cell centres: 0 inside. */
  readonly step: Float64Array;
  /** The mean of P. It is left out of `onFaces`, where at small Ca it would swamp the tolerance of the flow. */
  meanPush = 0;
  private readonly push: Float64Array;
  private readonly shear: readonly Float64Array[];
  private readonly local = new Float64Array(3);
  private readonly foot = new Float64Array(3);

  constructor(
    private readonly setting: Setting,
    private readonly mac: MacGrid,
    private readonly front: LevelSet,
    private readonly geometry: FrontGeometry,
  ) {
    const { axes, size } = front.lattice;
    this.onFaces = new Float64Array(mac.size);
    this.step = new Float64Array(size);
    this.push = new Float64Array(size);
    this.shear = axes.map(() => new Float64Array(size));
  }

  /** `traction` is f, within the band. */
  update(traction: readonly Float64Array[], time: number): void {
    const { onFaces, step, push, mac } = this;
    this.findAtCentres(traction, time);
    const { lower, upper, perGap } = mac.links;
    this.shear.forEach((shear, axis) => {
      for (let face = mac.offsets[axis], end = mac.offsets[axis + 1]; face < end; face++) {
        const a = lower[face];
        const b = upper[face];
        const slope = (step[b] - step[a]) * perGap[face];
        onFaces[face] = ((push[a] + push[b]) / 2 - this.meanPush) * slope + (shear[a] + shear[b]) / 2;
      }
    });
  }

  private findAtCentres(traction: readonly Float64Array[], time: number): void {
    const { step, push, shear, local, geometry, setting } = this;
    const { phi, lattice } = this.front;
    const halfWidth = SMOOTHING * lattice.h;
    const centroid = setting.surfaceForce && this.centroid();
    let area = 0;
    let total = 0;
    for (const part of shear) part.fill(0);
    for (let at = 0; at < phi.length; at++) {
      step[at] = smoothedStep(phi[at], halfWidth);
      if (Math.abs(phi[at]) >= BAND * lattice.h) continue;
      for (let axis = 0; axis < shear.length; axis++) local[axis] = traction[axis][at];
      if (centroid !== undefined) this.addFurtherForce(at, centroid, time);
      let normal = 0;
      for (let axis = 0; axis < shear.length; axis++) normal += local[axis] * geometry.normal(at, axis);
      const delta = smoothedDelta(phi[at], halfWidth);
      for (let axis = 0; axis < shear.length; axis++) {
        shear[axis][at] = delta * (local[axis] - normal * geometry.normal(at, axis));
      }
      push[at] = normal - geometry.curvature(at) / setting.Ca;
      area += delta;
      total += delta * push[at];
    }
    this.meanPush = total / area;
  }

  private centroid(): number[] {
    return bulkOf(this.front).centroid.map((position, axis) =>
      this.setting.mirrors[axis] === 0 ? position : 0,
    );
  }

  private addFurtherForce(at: number, centroid: readonly number[], time: number): void {
    const { foot, local, geometry } = this;
    const { phi, lattice } = this.front;
    for (let axis = 0; axis < centroid.length; axis++)
      foot[axis] = -phi[at] * geometry.normal(at, axis) - centroid[axis];
    lattice.locate(at);
    for (let axis = 0; axis < centroid.length; axis++) foot[axis] += lattice.coordinate(axis);
    this.setting.surfaceForce?.forEach(
      (force, axis) => (local[axis] += force(foot[0], foot[1], foot[2], time)),
    );
  }
}
