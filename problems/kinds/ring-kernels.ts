/**
 * The Fourier modes of Laplace's kernels between two coaxial rings, of which the primed one is the source:
 *
 *   sₘ = (2π)^(−½) ∮ cos mθ/4πρ dθ,   dₘ = (2π)^(−½) ∮ cos mθ n′·(x − x′)/4πρ³ dθ,   ρ = |x − x′|.
 *
 * n is the highest mode.
 *
 * Fields: `s` and `d` against m.
 */
import type { Point } from "../geometry.ts";

export interface RingKernelsProblem {
  readonly kind: "ring-kernels";
  /** r′. */
  readonly radius: number;
  /** n′, as (r, z). */
  readonly normal: Point;
  /** (r − r′, z − z′). */
  readonly separation: Point;
}
