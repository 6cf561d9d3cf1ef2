/**
 * Steady flight of one species across a vacuum gap, without collisions. With ψ = (V − φ)/V,
 *
 *   ∇²ψ = ρ/(εV) + f,   ρ = J/v,   v² = 2(q/m)V(ψ + w),   ∇·J = 0
 *
 * where w = m v₀²/(2qV) is the energy with which carriers pass ψ = 0. Everything depends on x, or r, alone.
 *
 * n is the number of cells across the gap. Field: `psi`. Values: `current`, per area of a planar gap and
 * per length of a coaxial one; `slope`, the derivative of ψ on the emitter, towards the collector.
 */
import type { ScalarField } from "../fields.ts";
import type { Gap } from "./space-charge.ts";

type Emission =
  /** Of two steady states with one current, the first is reached by raising the current from zero. */
  | { readonly type: "current"; readonly current: number; readonly branch: "first" | "second" }
  /** The current is unknown. A slope of 0 is the space-charge limit. */
  | { readonly type: "slope"; readonly slope: number };

export interface VacuumDiodeProblem {
  readonly kind: "vacuum-diode";
  /** A coaxial emitter may be the outer cylinder. */
  readonly gap: Gap;
  readonly permittivity: number;
  readonly chargeToMass: number;
  readonly voltage: number;
  /** w ≥ 0. */
  readonly injectionEnergy: number;
  readonly emitterPsi: number;
  readonly collectorPsi: number;
  readonly emission: Emission;
  /** f; none if left out. */
  readonly source?: ScalarField;
}
