/**
 * The electric traction f = [Mn], M = ε(EE − |E|²I/2), as a grid function beside the interface.
 *
 *   `extension`  Xu, Shi, Hu and Huang (2020, §3.3): Mn is formed on the grid, each side's values are carried along
 *                normals to the other, and the two are subtracted. They come from a cell away, so it is first order.
 *   `fits`       f is found on the interface itself from the one-sided cubics, and carried out both ways: second order.
 */
import { NormalExtension } from "../../numerics/level-set/extension.ts";
import type { FrontGeometry } from "../../numerics/level-set/geometry.ts";
import type { LevelSet } from "../../numerics/level-set/level-set.ts";
import { SMOOTHING } from "../../numerics/level-set/measures.ts";
import type { AugmentedSolution } from "../core/augmented.ts";
import { type ElectricLoad, electricLoad } from "../core/drop-field.ts";
import { centredGradient } from "../core/gradients.ts";
import { surfaceValues } from "../core/surface-values.ts";
import type { Setting } from "../core/setting.ts";

export const TRACTIONS = ["fits", "extension"] as const;
export type TractionMethod = (typeof TRACTIONS)[number];

/** In cells: the points that share a face with one inside the delta function, with room for |∇φ| above 1. */
export const BAND = SMOOTHING + 1.25;

/** At the projections of the irregular points. */
export function loadsOn(solved: AugmentedSolution, setting: Setting): ElectricLoad[] {
  return surfaceValues(solved, { inside: setting.R, outside: 1 }).map(({ normal, tangential }, k) =>
    electricLoad(
      setting,
      solved.cut.irregular[k].foot,
      -normal.inside,
      tangential.map((slope) => -slope),
    ),
  );
}

export class Traction {
  /** By component; zero until the first `update`. */
  readonly field: readonly Float64Array[];
  private readonly inner: readonly Float64Array[];
  private readonly extension: NormalExtension;

  constructor(
    private readonly setting: Setting,
    private readonly front: LevelSet,
    private readonly geometry: FrontGeometry,
    private readonly method: TractionMethod,
  ) {
    const { axes, size } = front.lattice;
    this.field = axes.map(() => new Float64Array(size));
    this.inner = method === "extension" ? axes.map(() => new Float64Array(size)) : [];
    this.extension = new NormalExtension(front);
  }

  update(solved: AugmentedSolution): void {
    if (this.method === "fits") this.fromFits(solved);
    else this.fromGrid(solved);
  }

  private fromFits(solved: AugmentedSolution): void {
    loadsOn(solved, this.setting).forEach(({ traction }, k) => {
      this.field.forEach((part, axis) => (part[solved.cut.irregular[k].index] = traction[axis]));
    });
    this.extension.extend(this.field, "front", BAND * this.front.lattice.h);
  }

  private fromGrid(solved: AugmentedSolution): void {
    const { field: outer, inner, geometry } = this;
    const { phi, tube, lattice } = this.front;
    const reach = BAND * lattice.h;
    const band = tube.points.subarray(0, tube.count).filter((at) => Math.abs(phi[at]) < reach);
    // M is even in E, so ∇φ serves for it.
    const E = outer.map((_, axis) => centredGradient(solved.cut, solved, axis));
    for (const at of band) {
      let normal = 0;
      let squared = 0;
      for (let axis = 0; axis < E.length; axis++) {
        normal += E[axis][at] * geometry.normal(at, axis);
        squared += E[axis][at] * E[axis][at];
      }
      const permittivity = phi[at] > 0 ? 1 : this.setting.Q;
      const stress = phi[at] > 0 ? outer : inner;
      for (let axis = 0; axis < E.length; axis++) {
        stress[axis][at] = permittivity * (E[axis][at] * normal - (squared * geometry.normal(at, axis)) / 2);
      }
    }
    this.extension.extend(inner, "inside", reach);
    this.extension.extend(outer, "outside", reach);
    for (const at of band) for (let axis = 0; axis < E.length; axis++) outer[axis][at] -= inner[axis][at];
  }
}
