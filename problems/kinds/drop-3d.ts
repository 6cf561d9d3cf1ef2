/**
 * A leaky-dielectric drop in three dimensions, with no symmetry assumed. Units, signs and the equations of the
 * flow are those of drop.ts, without inertia: a solver that needs some chooses a small value of its own and
 * reports it as the diagnostic `Re`. The field may point anywhere, and far away φ + E∞·x → 0.
 *
 *   electricRe = 0   [σ ∂φ/∂n] = 0, and q = [εEₙ] follows
 *   electricRe > 0   [εEₙ] = q,   Dq/Dt + q ∇ₛ·u = −[σEₙ]/electricRe + source
 *
 * D/Dt follows the fluid and u is its whole velocity, normal part included. A sphere's charge relaxes in the
 * Maxwell–Wagner time τ = electricRe (Q + 2)/(R + 2), and the Mason number is 1/τ.
 *
 * n is cells per radius on a grid, or the number of degrees of spherical harmonics.
 *
 * What a solver reports at the end of the stage, as far as its method has them:
 *
 *   at the probes     `phi`, `u`
 *   over the box      `phi_grid`, `E_grid`, `u_grid`, `p_grid`
 *   on the surface    `normal`, `curvature` (∇·n), `E_in`, `E_out`, `q`, `traction` (f), `u_surface`,
 *                     each weighted by area
 *   along the rays    `shape`, the distance from `centre` to the surface; `q_rays` and `u_rays`, the charge
 *                     and velocity there. All three are positioned at `centre` + ray
 *
 * A stage that takes time adds the value `D` = (L − B)/(L + B), with L the extent along the field (along z
 * if there is none) and B the mean extent along its two `perpendiculars`; the trace `D` against t; and the
 * diagnostic `volumeDrift`, relative and before any correction. The Solution's `surface` is coloured by q.
 */
import type { ScalarField, VectorField } from "../fields.ts";
import type { Box, Walls } from "../geometry.ts";
import type { ClosedSurface, Vector } from "../space.ts";
import type { DropStage } from "./drop.ts";

export type Drop3dStage =
  | DropStage
  /** No flow is solved for: the surface and its charge move with this velocity, given in all of space. */
  | { readonly type: "carried"; readonly endTime: number; readonly velocity: VectorField }
  /** The surface is a rigid unit sphere. It turns about `centre` at Ω = ∮(x − centre) × f dS/8π. */
  | { readonly type: "rigid"; readonly endTime: number };

/** The drop itself: all that a method needs if it has no box. */
export interface Drop3d {
  /** σ_in/σ_out. */
  readonly R: number;
  /** ε_in/ε_out. */
  readonly Q: number;
  /** μ_in/μ_out. */
  readonly lambda: number;
  /** ε_out E² a/γ. */
  readonly Ca: number;
  /** ε_out² E²/(σ_out μ_out); infinite if nothing is conducted. */
  readonly electricRe: number;
  /** E∞: a unit vector, or zero. */
  readonly appliedField: Vector;
  /** If electricRe > 0: q at t = 0, which holds any seed of an instability. Zero if left out. */
  readonly initialCharge?: ScalarField;
  /** If electricRe > 0: the source in the equation for q. */
  readonly chargeSource?: ScalarField;
  /** A further force per area on the surface, given its centroid-relative position. */
  readonly surfaceForce?: VectorField;
  readonly stage: Drop3dStage;
  /** The surface at t = 0, and its centre. */
  readonly surface: ClosedSurface;
  readonly centre: Vector;
  readonly probes: readonly Vector[];
  /** Unit vectors. */
  readonly rays: readonly Vector[];
}

export interface Drop3dProblem extends Drop3d {
  readonly kind: "drop-3d";
  readonly box: Box;
  /** Wall data may depend on time. */
  readonly potentialWalls: Walls;
  /** One set of walls per velocity component. */
  readonly velocityWalls: readonly Walls[];
  /**
   * True if the problem is posed in all of space, with the walls carrying an outer solution for the methods
   * that need a box; false if the walls are real.
   */
  readonly unbounded: boolean;
}
