/**
 * A drop between two close plates, averaged over the gap (He, Huang and Tan 2010):
 *
 *   u = −∇p inside,  u = −∇p/η outside,  ∇·u = 0,
 *   p_in − p_out = γκ + g  and  [u·n] = 0  on the interface, which moves with u·n.
 *
 * n points outward and κ = ∇·n. g is the pressure that the curvature across the gap adds, which an electrode
 * lowers. Units: a length L, pressure γ/L, and time 12 μ_in L³/(γH²) for a gap H.
 *
 * n is the number of cells across the box's first coordinate.
 *
 * Fields: `p` and `u_grid` over the box, and `u_n` on the interface. A held drop reports the values
 * `peakSpeed` and `centroidSpeed` (along x). A moving one reports its outlines, anticlockwise and the longest
 * first; the diagnostic `areaDrift`, relative; the outcome `drop`, "whole" or "split"; and then `splitTime`.
 */
import type { ScalarField } from "../fields.ts";
import type { Box, Walls } from "../geometry.ts";

export type HeleShawStage =
  /** One solve for the pressure, at t = 0. */
  | { readonly type: "held" }
  | { readonly type: "transient"; readonly endTime: number }
  /** Until the drop has two parts of a tenth of its area or more, or else until `endTime`. */
  | { readonly type: "until-split"; readonly endTime: number };

export interface HeleShawProblem {
  readonly kind: "hele-shaw";
  /** η = μ_out/μ_in. */
  readonly viscosityRatio: number;
  /** γ: 1, or 0 to leave out the curvature in the plane. */
  readonly tension: 0 | 1;
  /** g. */
  readonly wetting: ScalarField;
  /** The interface at t = 0: negative inside, and not in general a distance. */
  readonly levelSet: ScalarField;
  readonly stage: HeleShawStage;
  readonly box: Box;
  /** For the pressure. */
  readonly walls: Walls;
}
