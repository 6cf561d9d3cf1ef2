/**
 * Steady flow of an electrolyte along a charged pore with an axis (James, Stillman and Williams 1995), in the units
 * of electrolyte.ts. With the applied field E along Z, Φ = Ψ − EZ and ρ = Σ z C,
 *
 *   ∇²Ψ = −ρ/2 + f,   ∇·N = g,   N = CV − (∇C + zC∇Φ)/Pe,   ∇²V − ∇P − ρ∇Φ + F = 0,   ∇·V = 0.
 *
 * Coordinates are (R, Z), with 0 ≤ R ≤ a(Z) and 0 ≤ Z ≤ length. In `Walls` the first pair is the axis and the
 * pore's wall, whose data depend on Z alone, and the second the two ends. n is elements across the radius.
 *
 * Fields: `psi`, `C_1`, `C_2`, …, `v_r`, `v_z`, `p`, the velocity `u_grid`, and the radial slopes `psi_r` and `v_z_r`.
 * Values: `psi_axis`, at Z = 0. Over the middle section: `u_mean`, and for each ion h `flux_h` = 2π∫N_z R dR with its
 * parts `diffusion_h`, `migration_h` and `convection_h`. `fluxMismatch` is the largest relative range of any
 * `flux_h` over the sections, and `peakSpeed` the largest |V|.
 */
import type { ScalarField, VectorField } from "../fields.ts";
import type { WallCondition, Walls } from "../geometry.ts";
import type { Species } from "./electrolyte.ts";

/**
 * Dirichlet data are the activity C e^(zΨ), which is C∞ at equilibrium with the bulk, and Neumann data the flux N·n
 * that leaves. At an "outflow" C and Ψ have no slope, and ions leave by migration and convection.
 */
type IonCondition = WallCondition | { readonly type: "outflow" };

export interface PoreIon extends Species {
  readonly peclet: number;
  /** On the pore's wall, and at each end. */
  readonly conditions: readonly [IonCondition, IonCondition, IonCondition];
  /** g; none if left out. */
  readonly source?: ScalarField;
}

export interface PoreProblem {
  readonly kind: "pore";
  readonly radius: (z: number) => number;
  readonly length: number;
  /** True if nothing varies along Z, so that a few elements along it will do. */
  readonly isUniform: boolean;
  /** If true, C = C∞(1 − zΨ) takes the place of the ions' transport. */
  readonly isLinearised: boolean;
  readonly ions: readonly PoreIon[];
  readonly potentialWalls: Walls;
  readonly field: number;
  /** V on the pore's wall. */
  readonly wallVelocity: VectorField;
  readonly ends: /** V_r = 0, and the pressure beyond the osmotic one falls by `drop` per length between them. */
    | { readonly type: "pressure"; readonly drop: number }
    | { readonly type: "velocity"; readonly velocity: readonly [VectorField, VectorField] }
    | { readonly type: "periodic" };
  /** f and F. */
  readonly sources?: { readonly potential: ScalarField; readonly force: VectorField };
}
