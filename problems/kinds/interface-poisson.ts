/**
 * An elliptic equation with a fixed interface:
 *
 *   ∇·(β∇φ) − cφ = f on each side,   [φ] = v and [β ∂φ/∂n] = w on the interface,
 *
 * with n pointing outward and [x] = outside − inside. β and c are constant on each side.
 *
 * n is the number of cells across the box's first coordinate, or of elements on the curve.
 *
 * Fields: `phi` at the probes; `phi_grid`, and ∇φ as `grad_phi` or by component as `phi_x`, `phi_y`, wherever a
 * volume method has them; `phi_surface` (the inner value), `dphi_dn_in` and `dphi_dn_out` on the interface.
 */
import type { ScalarField, Sided } from "../fields.ts";
import type { Box, ClosedCurve, PlaneGeometry, Point, Walls } from "../geometry.ts";

export interface InterfacePoissonProblem {
  readonly kind: "interface-poisson";
  readonly geometry: PlaneGeometry;
  readonly curve: ClosedCurve;
  /** β > 0. */
  readonly coefficient: Sided<number>;
  /** c ≥ 0; outside a body in an electrolyte it is β/λ_D². */
  readonly screening: Sided<number>;
  /** f; none if left out. */
  readonly source?: Sided<ScalarField>;
  /** v and w, which have meaning on the curve only. */
  readonly valueJump: ScalarField;
  readonly fluxJump: ScalarField;
  /** ∇ₛ²v on the curve, with the hoop term in axisymmetry. */
  readonly valueJumpLaplacian: ScalarField;
  /**
   * Axisymmetric only: if true, the Laplacian is that of a radial vector component, ∇² − 1/r², and φ is
   * odd in r. `valueJumpLaplacian` stays the plain surface Laplacian.
   */
  readonly radialComponent: boolean;
  readonly box: Box;
  readonly walls: Walls;
  /**
   * Present when the problem is posed in all of space, with φ + E·x → 0 far away. The walls then carry
   * that solution's trace, so that a box method and a boundary method solve the same problem.
   */
  readonly unbounded?: { readonly appliedField: Point };
  readonly probes: readonly Point[];
}
