/**
 * The layers of a given density on a body of revolution, on its own surface:
 *
 *   Sσ = ∮ G σ dS′,   Dσ = PV∮ ∂G/∂n′ σ dS′,   G = e^(ikρ)/4πρ,   ρ = |x − x′|,
 *
 * with n pointing outward, so that D1 = −½ at k = 0.
 *
 * n is the number of panels on the meridian.
 *
 * Fields: `single` and `double` on the surface, with real and imaginary parts as two components if k > 0.
 */
import type { ScalarField } from "../fields.ts";
import type { BodyOfRevolution } from "./revolution-dirichlet.ts";

export interface LayerPotentialsProblem {
  readonly kind: "layer-potentials";
  readonly body: BodyOfRevolution;
  /** k ≥ 0. */
  readonly wavenumber: number;
  readonly density: ScalarField;
}
