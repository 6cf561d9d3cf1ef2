/**
 * Steady drift of one positive species from an emitter to a collector, through a medium at rest:
 *
 *   E = −∇φ,   ε∇·E = ρ + f,   ∇·j = g,   j = μρE − D∇ρ
 *
 * The field points from emitter to collector on both electrodes. Charge leaves through the collector by
 * drift alone, which for D > 0 means ∂ρ/∂n = 0 there and for D = 0 is no condition at all.
 *
 * Points are Cartesian, (x, y), with a coaxial gap centred on the origin. A one-dimensional method samples
 * the x axis, where x = r. n is the number of cells or elements across the gap.
 *
 * Fields: `phi`, `rho`, and `E`, the component across the gap. Values: `current`, which leaves the emitter,
 * per area of a planar gap and per length of a coaxial one; `E_a`, the mean field on the emitter. The
 * diagnostic `chargeBalance` is |emitted + ∫g − collected| over ∫|j·n| on the emitter.
 */
import type { ScalarField } from "../fields.ts";

/** Two parallel planes at these values of x, or two coaxial cylinders of these radii. */
export interface Gap {
  readonly shape: "planar" | "coaxial";
  readonly emitter: number;
  readonly collector: number;
}

/** The one condition on the charge, at each point of the emitter. */
export type EmitterLaw =
  | { readonly type: "density"; readonly density: ScalarField }
  /** Spread evenly over the emitter; in the units of the value `current`. */
  | { readonly type: "current"; readonly current: number }
  /** Kaptsov's: E = E_on where charge leaves, and E ≤ E_on elsewhere. E_on = 0 is the space-charge limit. */
  | { readonly type: "onset"; readonly onsetField: number }
  /** ρ = ρ_ref exp((E − E_on)/E_ref). */
  | {
      readonly type: "smoothed";
      readonly onsetField: number;
      readonly referenceDensity: number;
      readonly referenceField: number;
    };

export interface SpaceChargeProblem {
  readonly kind: "space-charge";
  /** With emitter < collector. */
  readonly gap: Gap;
  /** False if any data vary along the electrodes. In a planar gap they then have the gap's width as period. */
  readonly oneDimensional: boolean;
  /** ε, μ > 0 and D ≥ 0. */
  readonly permittivity: number;
  readonly mobility: number;
  readonly diffusivity: number;
  /** φ on each electrode; these and the emitter's density have meaning there only. */
  readonly emitterPotential: ScalarField;
  readonly collectorPotential: ScalarField;
  readonly emitterLaw: EmitterLaw;
  /** f and g; none if left out. */
  readonly sources?: { readonly poisson: ScalarField; readonly charge: ScalarField };
}
