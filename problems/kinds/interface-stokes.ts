/**
 * Stokes flow of two fluids in all of space, driven by jumps across a fixed interface:
 *
 *   μ∇²u = ∇p,   ∇·u = 0,   [u] = v,   [−pI + μ(∇u + ∇uᵀ)]·n = f,
 *
 * with n pointing outward, [x] = outside − inside, μ = λ inside and 1 outside, and u, p → 0 far away. In the
 * plane that needs ∮f ds = 0.
 *
 * n is the number of elements on the curve.
 *
 * Fields: `u` and `p` at the probes, and `u_surface`, the inner velocity, on the interface.
 */
import type { VectorField } from "../fields.ts";
import type { ClosedCurve, PlaneGeometry, Point } from "../geometry.ts";

export interface InterfaceStokesProblem {
  readonly kind: "interface-stokes";
  readonly geometry: PlaneGeometry;
  readonly curve: ClosedCurve;
  readonly lambda: number;
  /** v and f, which have meaning on the curve only. */
  readonly velocityJump: VectorField;
  readonly tractionJump: VectorField;
  readonly probes: readonly Point[];
}
