/**
 * One isothermal substance, as liquid and vapour, in the plane (the Navier-Stokes-Korteweg equations):
 *
 *   ∂ρ/∂t + ∇·(ρu) = 0,   ρ Du/Dt = −ρ∇μ + ∇·[ρν(∇u + ∇uᵀ) + ρ(ζ − ν)(∇·u)I] + f,
 *   μ = μ₀(ρ) − K∇²ρ − ½K′|∇ρ|² − gχ′(ρ),   K(ρ) = κ + 1/(36ρ),
 *
 * where ρμ₀′ = p₀′, and p₀ = ρT/(1 − bρ) − aρ²/(1 + 2bρ − b²ρ²) (Peng and Robinson 1976). The second term of K
 * is what a D2Q9 lattice adds to κ at every resolution, so it belongs to the model.
 *
 * χ = c²(3 − 2c) is the share of liquid, with c = (ρ − ρg)/(ρl − ρg) kept within [0, 1], and ρg and ρl the
 * densities that coexist. g is that of `screened-potential.ts`, and 0 with no field.
 *
 * n is the number of cells along x. Cells are square, and there is at least one row.
 *
 * Fields: `rho`, `u`, and with a field `phi`. Diagnostic: `massDrift`.
 */
import type { ScalarField, VectorField } from "../fields.ts";
import type { Box } from "../geometry.ts";
import type { Screening } from "./screened-potential.ts";

export interface Substance {
  /** a, at this temperature. */
  readonly attraction: number;
  /** b. */
  readonly covolume: number;
  /** T, times the gas constant. At most 0.9 of the critical temperature. */
  readonly temperature: number;
  /** κ. */
  readonly capillarity: number;
  /** ν. */
  readonly viscosity: number;
  /** ζ. */
  readonly bulkViscosity: number;
}

export interface LiquidVapourProblem {
  readonly kind: "liquid-vapour";
  readonly substance: Substance;
  readonly box: Box;
  /** For all four sides, and for every field. */
  readonly sides: "periodic" | "mirror";
  readonly density: ScalarField;
  /** At the start; at rest if left out. */
  readonly velocity?: VectorField;
  /** f, which is steady; none if left out. */
  readonly force?: VectorField;
  readonly electric?: Screening;
  readonly endTime: number;
  /** `rho` is a mean over this last share of the time, which removes sound. At 0 it is the final field. */
  readonly averaged: number;
}
