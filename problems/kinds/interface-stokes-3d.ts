/**
 * The problem of interface-stokes.ts for a surface with no symmetry: Stokes flow of two fluids in all of space,
 * driven by the jumps [u] = v and [σ]·n = f.
 *
 * n is the number of degrees of spherical harmonics.
 *
 * Fields: `u` at the probes, and `u_surface`, the inner velocity, on the surface.
 */
import type { VectorField } from "../fields.ts";
import type { ClosedSurface, Vector } from "../space.ts";

export interface InterfaceStokes3dProblem {
  readonly kind: "interface-stokes-3d";
  readonly surface: ClosedSurface;
  readonly lambda: number;
  /** v and f, which have meaning on the surface only. */
  readonly velocityJump: VectorField;
  readonly tractionJump: VectorField;
  readonly probes: readonly Vector[];
}
