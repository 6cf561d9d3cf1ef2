/** Planes of symmetry, which an interface may cross. They let part of a box stand for the whole. */
import type { Grid } from "../../numerics/grid.ts";

/**
 * For the lower end of each axis: 1 where the field is even about it, −1 where it is odd, and 0 at a wall. The
 * unknowns must be cell centres along a mirrored axis, and its end Neumann's or Dirichlet's with no data.
 */
export type Mirrors = readonly number[];

/** The axis of revolution is a mirror, in which a radial component is odd. */
export function axisMirrors({ axes, laplacian }: Grid): Mirrors {
  return axes.map(({ ends }) => (ends[0] !== "axis" ? 0 : laplacian === "radial-component" ? -1 : 1));
}
