/**
 * Ions of finite size that meet through kernels, with no flow (Liu, Wang, Zhao and Zhou 2021):
 *
 *   ∂c_m/∂t = ∇·(c_m ∇ψ_m) + g_m c_m,   ψ_m = 1 + ln c_m + z_m (K∗ρ + V_el) + W∗θ + V,
 *
 * with ρ = Σ z_m c_m, θ = Σ c_m, and ∗ the convolution over all of space. The ions stay within the box. Without
 * inflow and g, the energy F = ∫Σ c ln c + ½∫ρ K∗ρ + ½∫θ W∗θ + ∫(Vθ + V_el ρ) falls.
 *
 * n is the number of cells along each coordinate.
 *
 * Fields: `C_1`, `C_2`, … and the convolutions `K_rho` and `W_theta`. Values: `energy` and its four parts
 * `entropy`, `electric`, `steric` and `external`; for each species `mass_m`, and the means `x_m` of x and `psi_m` of ψ_m.
 * Diagnostics: `leastConcentration`; `psiSpread`, the largest range of any ψ_m at the end; and with no inflow or
 * g, `massDrift`, `energyRise` (the largest in one step) and `dissipationExcess` (the largest dF/dt + D).
 */
import type { ScalarField } from "../fields.ts";
import type { Box } from "../geometry.ts";

/** A function of the distance. */
export type Kernel = (r: number) => number;

export interface FieldSpecies {
  readonly valence: number;
  /** Above zero. */
  readonly initial: ScalarField;
  /** g; none if left out. */
  readonly growth?: ScalarField;
  /** The flux that enters at the lower end of the first coordinate, as a function of time. */
  readonly inflow?: (t: number) => number;
}

export interface IonicFieldProblem {
  readonly kind: "ionic-field";
  /** One range or two. */
  readonly box: Box;
  readonly species: readonly FieldSpecies[];
  /** K and W. */
  readonly electrostatic: Kernel;
  readonly steric: Kernel;
  /** V and V_el, which do not depend on time. */
  readonly confinement: ScalarField;
  readonly applied: ScalarField;
  /** At 0 only the convolutions are formed. */
  readonly endTime: number;
}
