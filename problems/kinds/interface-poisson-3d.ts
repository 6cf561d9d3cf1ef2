/**
 * The equation of interface-poisson.ts in three dimensions, with no screening:
 *
 *   ∇·(β∇φ) = f on each side,   [φ] = v and [β ∂φ/∂n] = w on the interface.
 *
 * n is the number of cells across the box's first coordinate.
 *
 * Fields: `phi` at the probes; `phi_grid` and its gradient `grad_phi` over the box; `phi_surface` (the inner value),
 * `dphi_dn_in` and `dphi_dn_out` on the interface.
 */
import type { ScalarField } from "../fields.ts";
import type { InterfacePoissonProblem } from "./interface-poisson.ts";

type Shared = "coefficient" | "source" | "valueJump" | "fluxJump" | "box" | "walls" | "probes";

/** v and w are smooth beside the interface as well as on it. */
export interface InterfacePoisson3dProblem extends Pick<InterfacePoissonProblem, Shared> {
  readonly kind: "interface-poisson-3d";
  /** Negative inside, positive outside; not in general a distance. */
  readonly levelSet: ScalarField;
}
