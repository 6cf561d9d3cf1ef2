/**
 * A curve to be rebuilt from n markers at equal steps of its parameter: the geometry of a method, alone.
 *
 * Fields: `shape`, as in drop.ts, and `curvature`, κ = ∇·n, wherever the method has it.
 */
import type { ClosedCurve, PlaneGeometry, Point } from "../geometry.ts";

export interface CurveFitProblem {
  readonly kind: "curve-fit";
  readonly geometry: PlaneGeometry;
  readonly curve: ClosedCurve;
  readonly centre: Point;
  /** Unit vectors. */
  readonly rays: readonly Point[];
}
