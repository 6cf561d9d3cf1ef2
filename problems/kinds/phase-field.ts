/**
 * Two fluids with a diffuse interface and any number of solutes (Campillo-Funollet, Grün and Klingbeil 2012), in
 * units of the thermal voltage. φ = 1 in phase 1 and −1 in phase 2, and each property is linear in φ: a = ā + a′φ.
 *
 *   ∂φ/∂t + u·∇φ = ∇·(M∇g),   g = σ̃((φ³ − φ)/ε − εΔφ) + Σβ′c − ½κ′|∇V|²,   σ̃ = 3σ/(2√2)
 *   ∂c/∂t + u·∇c = ∇·(Kc∇g_c) + R,   g_c = ln c + β + zV,   −∇·(κ∇V) = Σzc
 *   ρ ∂u/∂t + m·∇u − ∇·(2μDu) + ∇p + φ∇g + Σc∇g_c = 0,   ∇·u = 0,   m = ρu − ρ′M∇g
 *
 * n is the number of cells across the core, along the first coordinate that anything depends on.
 *
 * Fields: `phi`, `g`, `c_1`, `c_2`, …, `V`, `u` and `p`; `phi_grid`, `V_grid` and `u_grid` for pictures. Values:
 * `wallPotential`, the mean of V on the lower wall of the second coordinate. Diagnostics: `phaseDrift`, `chargeDrift` and
 * `drift_1`, `drift_2`, …, the changes of ∫φ, ∫Σzc and each ∫c per volume; `speed`, the largest |u| at the end;
 * `spread`, the largest range of any g_c; `leastConcentration`. In the plane there are outlines of φ = 0, and
 * for each phase k the traces `centroid_k` and `drift_k`, the means of x and u_x over it, and `circularity_k`.
 */
import type { ScalarField, VectorField } from "../fields.ts";
import type { Box, Walls } from "../geometry.ts";

/** In phase 1, and in phase 2. */
export type Phasic = readonly [number, number];

export interface Solute {
  readonly valence: number;
  /** K and β. */
  readonly diffusivity: Phasic;
  readonly solubility: Phasic;
  readonly initial: ScalarField;
  /** Dirichlet data are c. Neumann data are the flux that leaves, beyond what the flow carries. Closed if left out. */
  readonly walls?: Walls;
  readonly source?: ScalarField;
}

/** A wall with no flux of g, which phase 1 meets at an angle, in degrees; or one where φ and g are given. */
export type PhaseWall = { readonly angle: number } | { readonly phi: ScalarField; readonly g: ScalarField };

export interface PhaseFieldProblem {
  readonly kind: "phase-field";
  /** Two ranges or three. */
  readonly box: Box;
  /** The part of the box that needs fine cells; all of it if left out. */
  readonly core?: Box;
  /** An axis along which nothing varies. Its walls are ignored. */
  readonly uniformAxis?: number;
  /** How far the lower wall of the second coordinate is sunk at each x. */
  readonly hollow?: (x: number) => number;
  /** A solid beyond that wall, which only the field enters. Its far side then bears the wall's potential. */
  readonly substrate?: { readonly thickness: number; readonly permittivity: number };

  readonly density: Phasic;
  readonly viscosity: Phasic;
  readonly permittivity: Phasic;
  /** σ and ε. */
  readonly tension: number;
  readonly thickness: number;
  /** M; if it is degenerate, times max(1 − φ², 0). */
  readonly mobility: number;
  readonly isDegenerate: boolean;
  readonly solutes: readonly Solute[];
  /** ζ for each solute, negative for a reactant: R_i = ζ_i(e^a − e^b), with a = Σ|ζ|g_c over reactants and b over products. */
  readonly reaction?: readonly number[];
  /** What is solved for. A phase or a flow that is not keeps its first values, and V is then 0. */
  readonly blocks: Readonly<Record<"phase" | "field" | "flow", boolean>>;

  readonly initialPhase: ScalarField;
  /** At rest if left out. */
  readonly initialVelocity?: VectorField;
  /** For the lower and upper wall of each coordinate in turn. Left out: a right angle, and no slip. */
  readonly phaseWalls?: readonly PhaseWall[];
  readonly velocityWalls?: readonly (VectorField | "mirror")[];
  /** Neumann data are the wall's charge κ ∂V/∂n. Insulating if left out. */
  readonly potentialWalls?: Walls;
  /** Added to the right sides of the equations for φ, V and u. */
  readonly sources?: {
    readonly phase?: ScalarField;
    readonly charge?: ScalarField;
    readonly force?: VectorField;
  };

  readonly endTime: number;
  /** If true only the final, steady state is wanted, and steps may grow. */
  readonly settles: boolean;
}
