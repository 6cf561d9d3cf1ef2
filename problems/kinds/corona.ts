/**
 * Steady drift and diffusion of one positive species among circular electrodes, in a gas at rest:
 *
 *   E = −∇φ,   ε∇·E = ρ + f,   ∇·j = g,   j = μρE − D∇ρ
 *
 * n points out of the gas. A collector takes what drifts into it and gives nothing where the field leaves it:
 * j·n = μρ max(E·n, 0). An insulator has E·n = j·n = 0.
 *
 * The resolution n is the number of elements round each inner electrode.
 *
 * Fields: `phi`, `rho` and the vector `E`. Values: `current`, which leaves the emitters; `thrust`, ∫ρE_y;
 * `travelThrust`, ∮y j·n/μ, which equals it if D = 0; all three for the electrodes' length. `E_min` and `E_max`
 * on the emitters; `rho_mean` there; and `peakDirection`, the cosine of the angle from x at which ρ is largest.
 * Diagnostics, each over ∫|j·n| on the emitters: `chargeBalance`, |∮j·n − ∫g|; and the largest current out of one
 * element of a collector, as `collectorEmission` where the field leaves it and as `backflow` elsewhere.
 */
import type { ScalarField } from "../fields.ts";
import type { Point } from "../geometry.ts";
import type { EmitterLaw } from "./space-charge.ts";

export type Surface =
  /** A law's current is per length. */
  | { readonly type: "emitter"; readonly potential: ScalarField; readonly law: EmitterLaw }
  /** `extraFlux` adds to j·n, as a manufactured solution's diffusion does. */
  | { readonly type: "collector"; readonly potential: ScalarField; readonly extraFlux?: ScalarField }
  | { readonly type: "insulator" };

export interface Cylinder {
  readonly centre: Point;
  readonly radius: number;
  readonly surface: Surface;
}

export interface CoronaProblem {
  readonly kind: "corona";
  /** The gas lies inside the enclosure and outside the electrodes. None touches another. */
  readonly enclosure: Cylinder;
  readonly electrodes: readonly Cylinder[];
  readonly length: number;
  /** ε, μ > 0 and D ≥ 0. */
  readonly permittivity: number;
  readonly mobility: number;
  readonly diffusivity: number;
  /** f and g; none if left out. */
  readonly sources?: { readonly poisson: ScalarField; readonly charge: ScalarField };
}
