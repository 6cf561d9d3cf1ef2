/**
 * Unipolar injection into a liquid between two plane electrodes (Guan and Novosselov 2019):
 *
 *   ∇·u = 0,   Du/Dt = −∇p + (M²/T)∇²u + M²C qE + f_u,
 *   ∂q/∂t + ∇·[(u + E)q − ∇q/Fe] = f_q,   −∇²φ = Cq + f_φ,   E = −∇φ.
 *
 * The injector y = 0 has φ = q = 1, the collector y = 1 has φ = ∂q/∂y = 0, and neither slips. x is periodic.
 * Units: the gap, the voltage, the injected density and the drift velocity.
 *
 * n is the number of cells across the gap.
 *
 * Fields, at the end: `phi`, `q`, `E` and `u`. Each stage names its values.
 */
import type { ScalarField, VectorField } from "../fields.ts";

/** A force per mass that acts on the liquid at rest for a while, to disturb it. */
export interface Stirring {
  readonly force: VectorField;
  readonly duration: number;
}

export type ConvectionStage =
  | {
      readonly type: "transient";
      readonly endTime: number;
      readonly initial: { readonly u: VectorField; readonly q: ScalarField };
      readonly sources: { readonly u: VectorField; readonly q: ScalarField; readonly phi: ScalarField };
      /** True if nothing varies with x. */
      readonly uniform: boolean;
    }
  /** `sigma`, the growth rate of a slight disturbance with the period's wavelength. */
  | { readonly type: "growth"; readonly stirring: Stirring }
  /** `Tc`, at which that rate is zero. The problem's T is a first guess. */
  | { readonly type: "threshold"; readonly stirring: Stirring }
  /**
   * The steady state after stirring: `speed`, the largest; `Ne`, the current over that at rest on the same grid;
   * and the outcome `state`, "rolls" or "rest".
   */
  | { readonly type: "settled"; readonly stirring: Stirring }
  /** `Tc`; `Tf`, down to which rolls persist; and the trace `speed` round the loop. The stirring starts the rolls. */
  | { readonly type: "hysteresis"; readonly stirring: Stirring };

export interface ElectroconvectionProblem {
  readonly kind: "electroconvection";
  /** Injection strength, electric Rayleigh number, mobility ratio and the inverse diffusivity of charge. */
  readonly C: number;
  readonly T: number;
  readonly M: number;
  readonly Fe: number;
  readonly period: number;
  readonly stage: ConvectionStage;
}
