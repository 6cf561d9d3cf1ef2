/** What the immersed interface method needs of an interface, from the grid values of a level set alone. */
import type { Laplacian } from "../../numerics/grid.ts";
import { createFoot, type Foot, type FrontGeometry } from "../../numerics/level-set/geometry.ts";
import type { LevelSet } from "../../numerics/level-set/level-set.ts";
import type { Interface } from "../core/interface.ts";

/** It follows φ as that changes. The level set must lie on the unknowns of the grid that is cut. */
export function levelSetInterface(
  front: LevelSet,
  geometry: FrontGeometry,
  laplacian: Laplacian = "planar",
): Interface<Foot> {
  const { lattice, phi } = front;
  const nearestPoint = (position: readonly number[]): number =>
    lattice.axes.reduce((at, { points, h }, axis) => {
      const place = Math.round((position[axis] - points[0]) / h);
      return at + lattice.strides[axis] * Math.max(0, Math.min(points.length - 1, place));
    }, 0);
  return {
    sides: () => {
      const sides = new Int8Array(phi.length);
      for (let at = 0; at < phi.length; at++) sides[at] = phi[at] > 0 ? 1 : -1;
      return sides;
    },
    // Off the grid, the interface is taken as flat about the nearest grid point's foot. Far from it only the side holds.
    project: (x, y, z = 0) => {
      const at = nearestPoint([x, y, z]);
      if (!lattice.isBesideFront(phi, at)) return { ...createFoot(), distance: phi[at] };
      const foot = geometry.project(at);
      foot.distance = (x - foot.x) * foot.nx + (y - foot.y) * foot.ny + (z - foot.z) * foot.nz;
      if (laplacian !== "planar") foot.curvature += foot.nx / foot.x;
      return foot;
    },
  };
}
