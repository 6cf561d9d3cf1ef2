/**
 * Laplace's equation on one side of a boundary, which may have corners:
 *
 *   ∇²φ = 0,   with φ or ∂φ/∂n given on each side of the boundary, or the whole of it one conductor.
 *
 * n points out of the body that the boundary encloses. Around the body φ + E·x → 0 far away, except that in
 * the plane a net charge adds its −(charge/2π) ln|x|.
 *
 * n is the number of elements on each side.
 *
 * Fields: `phi` at the probes; `phi_surface` and `dphi_dn` on the boundary, with two samples at a corner.
 * For a conductor, the value `potential`.
 */
import type { ScalarField } from "../fields.ts";
import type { ClosedCurve, PlaneGeometry, Point } from "../geometry.ts";

export interface BoundarySide {
  /** Smooth for 0 ≤ t ≤ 1. Equal steps in t suit the solution. */
  readonly at: (t: number) => readonly [number, number];
  readonly type: "dirichlet" | "neumann";
  /** It has meaning on the side only. */
  readonly data: ScalarField;
}

export type LaplaceRegion =
  /**
   * Sides run clockwise, end to end, and at least one gives φ. In axisymmetry the first starts on the axis
   * and the last ends there, both at right angles to it.
   */
  | { readonly type: "interior"; readonly sides: readonly BoundarySide[] }
  /** The space round a conductor whose potential floats. Its charge is −∮ ∂φ/∂n dS. */
  | {
      readonly type: "around-conductor";
      readonly curve: ClosedCurve;
      readonly charge: number;
      readonly appliedField: Point;
    };

export interface BoundaryLaplaceProblem {
  readonly kind: "boundary-laplace";
  readonly geometry: PlaneGeometry;
  readonly region: LaplaceRegion;
  readonly probes: readonly Point[];
}
