/**
 * Two dielectric fluids of one density with a diffuse interface, in a periodic square or cube
 * (Ruiz-Gutiérrez et al. 2021):
 *
 *   ρ Du/Dt = −∇p + ∇·μ(∇u + ∇uᵀ) − φ∇ϑ + ∇·ε(EE − ½E²I) + f,   ∇·u = 0,
 *   ∂φ/∂t + u·∇φ = M∇²ϑ + g,   ϑ = (3γ/(√8 ℓ))(φ³ − φ − ℓ²∇²φ),
 *   ∇·(ε∇V) = −ρₑ,   E = −∇V.
 *
 * "Inside" is φ = +1. Both 1/μ and 1/(ε + 2) are linear in φ, the second by Clausius and Mossotti, with ε
 * relative to the vacuum's. n is the number of cells along a side.
 *
 * Fields, over the box at `endTime`: `phase` (φ), `u`, `p`, `V`, `E`.
 */
import type { ScalarField, Sided, VectorField } from "../fields.ts";
import type { Box } from "../geometry.ts";

export interface DielectricMixtureProblem {
  readonly kind: "dielectric-mixture";
  readonly box: Box;
  readonly density: number;
  readonly viscosity: Sided<number>;
  readonly permittivity: Sided<number>;
  /** γ, ℓ and M. */
  readonly tension: number;
  readonly width: number;
  readonly mobility: number;
  /** f, g and ρₑ; the last has no mean. */
  readonly force: VectorField;
  readonly phaseSource: ScalarField;
  readonly charge: ScalarField;
  readonly initial: {
    readonly phase: ScalarField;
    readonly velocity: VectorField;
    readonly pressure: ScalarField;
  };
  readonly endTime: number;
}
