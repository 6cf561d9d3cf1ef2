/**
 * A closed front in two or three dimensions, whose motion is given. It tests a method's interface apart from any
 * field or flow that would drive it. n is cells per unit length.
 *
 * Fields, at `endTime` and wherever the method has points of the front: `front`, which is zero there, so that its
 * error is their distance from the true front; the outward `normal`; and `curvature`, ∇·n. The value `volume` is an
 * area in the plane. The diagnostic `spacing` is the size of a cell.
 */
import type { ScalarField, VectorField } from "../fields.ts";
import type { Box } from "../geometry.ts";

type FrontMotion =
  | { readonly type: "flow"; readonly velocity: VectorField }
  /** Along the outward normal. */
  | { readonly type: "normal"; readonly speed: ScalarField };

export interface FrontTransportProblem {
  readonly kind: "front-transport";
  readonly box: Box;
  /** At t = 0. Negative inside; not in general a distance. */
  readonly levelSet: ScalarField;
  readonly motion: FrontMotion;
  readonly endTime: number;
  /** How often the method must at the end rebuild its description of the front, which should not move it. */
  readonly rebuilds: number;
}
