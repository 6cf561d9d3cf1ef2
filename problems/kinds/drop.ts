/**
 * A leaky-dielectric drop in a uniform field (Taylor 1966; Feng 2002 for the planar drop).
 *
 *   Δφ = 0 in each fluid,  [φ] = 0,  [σ ∂φ/∂n] = 0,  E = −∇φ,  q = [ε Eₙ]
 *   f = [ε(EE − |E|²I/2)]·n
 *   Re Du/Dt = −∇p + ∇·μ(∇u + ∇uᵀ),  ∇·u = 0,  [u] = 0,  [−pI + μ(∇u + ∇uᵀ)]·n + f = κn/Ca
 *
 * n points outward, [x] = outside − inside, κ = ∇·n, and the surface moves with u·n. Units: the drop's
 * radius a, the applied field E, stress ε_out E², velocity ε_out E² a/μ_out, time μ_out/(ε_out E²).
 * The field points along x in the plane and along z in axisymmetry; θ is measured from it. Far away
 * φ + x → 0 (φ + z → 0), wherever the drop is.
 *
 * n is cells per radius on a grid, or elements on the curve.
 *
 * What a solver reports, in these units, as far as its method has them:
 *
 *   at the probes     `phi`, `u`
 *   over the box      `phi_grid`, `E_grid`, `u_grid`, `p_grid`
 *   on the interface  `E_in`, `E_out`, `q`, `traction` (f), `u_surface`
 *
 * Once the interface has moved it adds the value `D` = (L − B)/(L + B), with L the extent along the field
 * and B across it; the trace `D` against t; the diagnostic `volumeDrift`, relative and before any
 * correction; and the field `shape`: the distance from `centre` to the interface along each of the
 * `rays`, positioned at `centre` + ray. The first outline is the final interface, whole.
 */
import type { VectorField } from "../fields.ts";
import type { Box, ClosedCurve, PlaneGeometry, Point, Walls } from "../geometry.ts";

export type DropStage =
  /** The interface is held, and only the electric problem is solved. */
  | { readonly type: "field" }
  /** The interface is held and loaded by its traction and tension; the Stokes flow may cross it. */
  | { readonly type: "frozen-flow" }
  /** The interface is free, from rest until `endTime`. */
  | { readonly type: "transient"; readonly endTime: number }
  /** The interface is free until it settles, or the solver stops with "no-steady-state" or "pinch-off". */
  | { readonly type: "steady" };

export interface DropProblem {
  readonly kind: "drop";
  readonly geometry: PlaneGeometry;
  /** σ_in/σ_out. */
  readonly R: number;
  /** ε_in/ε_out. */
  readonly Q: number;
  /** μ_in/μ_out. */
  readonly lambda: number;
  /** ε_out E² a/γ. */
  readonly Ca: number;
  /**
   * ρ ε_out E² a²/μ_out², for equal densities. At 0 a solver that needs inertia chooses a small value of
   * its own and reports it as the diagnostic `Re`.
   */
  readonly Re: number;
  /** ε_out² E²/(σ_out μ_out). Above 0, Re_E (∂q/∂t + ∇ₛ·(qu)) = −[σEₙ] from q = 0 replaces [σ ∂φ/∂n] = 0. */
  readonly electricRe: number;
  /** 1, or 0 for a drop with the field switched off. */
  readonly appliedField: 0 | 1;
  /** A further force per area on the interface, given its centroid-relative position. */
  readonly surfaceForce?: VectorField;
  readonly stage: DropStage;
  /** The interface at t = 0, and its centre. */
  readonly curve: ClosedCurve;
  readonly centre: Point;
  /** True if shape and data are symmetric under x → −x and y → −y (z → −z), so part of the box will do. */
  readonly mirrored: boolean;
  readonly box: Box;
  readonly potentialWalls: Walls;
  /** One set of walls per velocity component. */
  readonly velocityWalls: readonly Walls[];
  /**
   * For each of the two: true if it is posed in all of space, with the walls carrying the outer solution
   * for the methods that need a box; false if the walls are real.
   */
  readonly unbounded: { readonly potential: boolean; readonly flow: boolean };
  readonly probes: readonly Point[];
  /** Unit vectors. */
  readonly rays: readonly Point[];
}
