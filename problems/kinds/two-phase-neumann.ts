/**
 * Conduction in a plane region with inclusions, from the flux on its boundary to the potential there:
 *
 *   ∇·(a∇φ) = 0,   ∂φ/∂n = f on the boundary,
 *
 * with a constant in each phase, n pointing outward and ∮f ds = 0. φ is fixed up to a constant.
 *
 * n is the number of equal panels on each side, before any are split toward a corner.
 *
 * Fields: `phi_surface` on the boundary, weighted by length.
 */
import type { ClosedCurve, Point } from "../geometry.ts";

export interface FluxSide {
  /** Smooth for 0 ≤ t ≤ 1. Equal steps in t suit the solution. */
  readonly at: (t: number) => Point;
  /** The derivative of `at`. */
  readonly velocity: (t: number) => Point;
  /** f. */
  readonly flux: (t: number) => number;
}

interface Inclusion {
  readonly curve: ClosedCurve;
  /** Its conductivity over that around it; 0 for a hole. */
  readonly contrast: number;
}

export interface TwoPhaseNeumannProblem {
  readonly kind: "two-phase-neumann";
  /** Anticlockwise and end to end, with a corner between each two. A single side is a smooth closed curve. */
  readonly sides: readonly FluxSide[];
  /** They touch neither each other nor the boundary. */
  readonly inclusions: readonly Inclusion[];
}
