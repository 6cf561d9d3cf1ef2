/**
 * A mixture of two incompressible fluids in a plane (Boyer 2002, Eqs. 2.20-2.23). φ = 1 in fluid 1, the heavier.
 *
 *   ∂φ/∂t + u·∇φ = ∇·((B/ρ)∇(μ/ρ))/Pe,   μ = −α²Δφ + φ³ − φ,   ρ = 1 + ε(φ − 1)/2,   ∇·u = 0
 *   ρ(∂u/∂t + u·∇u) − ∇·(2ηDu)/Re + ∇p = Kμ∇φ + εK(1 − φ²)∇(μ/ρ)/4 + ρg
 *
 * η is linear in φ, and the tension is σ = (2√2/3)Kα. On a wall or a mirror ∂φ/∂n = ∂μ/∂n = 0.
 *
 * n is the number of cells along the first coordinate that anything depends on.
 *
 * Fields: `phi`, `mu`, `u` and `p`. Outlines and snapshots of φ = 0, and the trace `speed`, the root mean square
 * of u. Diagnostics: `phaseDrift`, the change of the mean of φ; `largestPhase`, the largest |φ| at any time;
 * `overshoot`, how far φ ever leaves its first range.
 */
import type { ScalarField, VectorField } from "../fields.ts";
import type { Box } from "../geometry.ts";

/** A plane of symmetry, or a wall with this velocity. */
export type MixtureSide = "mirror" | VectorField;

export interface MixtureProblem {
  readonly kind: "mixture";
  readonly box: Box;
  /** For each coordinate. "uniform" is periodic, and says that nothing varies along it. */
  readonly sides: readonly ("periodic" | "uniform" | readonly [MixtureSide, MixtureSide])[];

  /** ε = (ρ₁ − ρ₂)/ρ₁, α and K. */
  readonly contrast: number;
  readonly thickness: number;
  readonly capillarity: number;
  /** η/Re in fluid 1, and in fluid 2. */
  readonly viscosity: readonly [number, number];
  /** 1/Pe, which may be 0. B is 1 − φ² if degenerate, and 1 if not. */
  readonly mobility: number;
  readonly isDegenerate: boolean;
  readonly gravity: readonly [number, number];

  readonly initialPhase: ScalarField;
  /** At rest if left out. */
  readonly initialVelocity?: VectorField;
  /** If given, the flow is not solved for: u = (∂ψ/∂y, −∂ψ/∂x). */
  readonly streamFunction?: ScalarField;
  /** Added to the right sides of the equations for φ and u. */
  readonly sources?: { readonly phase: ScalarField; readonly force: VectorField };
  readonly endTime: number;
}
