/**
 * Ions in a liquid between charged walls. Lengths are in Debye lengths, ψ in kT/e, concentrations in the
 * ionic strength, so that Σz²C∞ = 2 for a salt, and time in 1/(κ²D). With ρ = ΣzC,
 *
 *   ∇²ψ = −ρ/2 + f,
 *
 * and the concentrations follow from one of the closures below. A Neumann wall gives ∂ψ/∂n along the normal
 * that leaves the box, which is the wall's charge σ. An "axis" is any line or plane of symmetry.
 *
 * n is the number of cells or elements along each coordinate.
 *
 * Fields: `psi`, `rho`, and `C_1`, `C_2`, … in the order of the species; with a flow, `u`. Values: `zeta` and
 * `sigma`, the means of ψ and σ on the charged wall; with a flow, `u_mean` and `convected`, the means of u
 * and ρu over the box. Transport between walls that no ion crosses adds the diagnostic `massDrift`.
 */
import type { ScalarField } from "../fields.ts";
import type { Box, Walls } from "../geometry.ts";

export interface Species {
  readonly valence: number;
  /** C∞, the concentration in equilibrium with ψ = 0. */
  readonly bulk: number;
}

export type EquilibriumClosure =
  /** C = C∞(1 − zψ). */
  | { readonly type: "debye-huckel" }
  /**
   * C = C∞ e^(−zψ)/S, with S = 1 + ν (ΣC∞ e^(−zψ)/ΣC∞ − 1). The packing ν is the share of the bulk's volume
   * that ions fill (Bikerman 1942); at 0 this is Boltzmann's distribution.
   */
  | { readonly type: "boltzmann"; readonly packing: number };

/** ∂C/∂t = −∇·N + g,  N = −D(∇C + zC∇ψ), for one species. */
interface Transport {
  readonly diffusivity: number;
  readonly initial: ScalarField;
  /** Dirichlet data are C. Neumann data are N·n, the whole flux that leaves the box. */
  readonly walls: Walls;
  /** g; none if left out. */
  readonly source?: ScalarField;
}

export interface TransportClosure {
  readonly type: "nernst-planck";
  /** One per species. */
  readonly transport: readonly Transport[];
  /** From t = 0. If it is "steady", no data depend on time and only the final state is wanted. */
  readonly endTime: number | "steady";
}

/** Creeping flow along the direction in which nothing varies: ∇²u + G + ρE = 0. */
export interface AxialFlow {
  readonly field: number;
  /** G = −dP/dz. */
  readonly pressureDrop: number;
  readonly walls: Walls;
}

export interface ElectrolyteProblem {
  readonly kind: "electrolyte";
  /** What the first coordinate is: x, or a radius. A second coordinate is y, or a cylinder's z. */
  readonly geometry: "planar" | "cylindrical" | "spherical";
  /** One range or two. */
  readonly box: Box;
  readonly species: readonly Species[];
  readonly closure: EquilibriumClosure | TransportClosure;
  /** For ψ. With transport and no Dirichlet wall, ψ is fixed only up to a constant. */
  readonly walls: Walls;
  /** The end of the first coordinate at which `zeta` and `sigma` are reported. */
  readonly chargedWall: "lower" | "upper";
  /** f; none if left out. */
  readonly source?: ScalarField;
  readonly flow?: AxialFlow;
}

/** The salts that cases offer, named by the valences of cation and anion. */
export const SALTS = {
  "1:1": [
    { valence: 1, bulk: 1 },
    { valence: -1, bulk: 1 },
  ],
  "2:1": [
    { valence: 2, bulk: 1 / 3 },
    { valence: -1, bulk: 2 / 3 },
  ],
  "1:2": [
    { valence: 1, bulk: 2 / 3 },
    { valence: -2, bulk: 1 / 3 },
  ],
} as const satisfies Record<string, readonly Species[]>;
