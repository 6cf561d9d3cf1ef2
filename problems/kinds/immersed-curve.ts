/**
 * Poisson's equation or the heat equation in a planar box, with a condition on a closed curve inside it:
 *
 *   0 = Δu + f,  or  ∂u/∂t = Δu + f,   on each side of the curve.
 *
 * u is continuous. On the curve either u is given, or the jump [∂u/∂n] = outside − inside, with n pointing outward.
 *
 * n is the number of cells across the box's first coordinate.
 *
 * Fields: `u` over the box; and `du_dn` on the curve, with its `sides`, if the method has it.
 */
import type { ScalarField, Sided } from "../fields.ts";
import type { Box, ClosedCurve, Walls } from "../geometry.ts";

export interface ImmersedCurveProblem {
  readonly kind: "immersed-curve";
  readonly box: Box;
  /** All Dirichlet. */
  readonly walls: Walls;
  readonly curve: ClosedCurve;
  /** The data have meaning on the curve only. */
  readonly condition: { readonly type: "value" | "jump"; readonly data: ScalarField };
  /** f; none if left out. */
  readonly source?: Sided<ScalarField>;
  readonly stage:
    | { readonly type: "steady" }
    | { readonly type: "transient"; readonly initial: Sided<ScalarField>; readonly endTime: number };
}
