/**
 * A fluid of ions and solvent whose particles differ in volume and mass (Yang, Gong, Li, Eisenberg and Wang 2018):
 *
 *   ∂n_i/∂t + ∇·(n_i v) = B_i,   ∇·v = Σ R_i B_i,   ε∇²Φ = −(e₀ + Σ z_i n_i),
 *   ρ(∂v/∂t + v·∇v) = −∇p + η∇²v + (ν + η/3)∇(∇·v) − Σ n_i∇μ_i − n_s∇μ_s,
 *   μ_i = (ln n_i)/N_i + Σ ξ_ij n_j − γ_i∇²n_i + z_iΦ,   μ_s = ln n_s,   g_i = μ_i − m_i μ_s + R_i p.
 *
 * With an ion's volume w_i and mass m_i relative to the solvent's, the solvent's density is n_s = r₀ − Σ w_i n_i,
 * R_i = (w_i − m_i)/r₀ and ρ = 1 − Σ R_i n_i. v is the mean velocity by mass, and so is not solenoidal.
 * On a wall v = 0, ∂n_i/∂n = 0 and no ion passes.
 *
 * n is the number of cells along each coordinate.
 *
 * Fields: `n_1`, `n_2`, …, `Phi`, `p`, and the components of v as `v_x` and `v_y`. Values: `finalSpeed` and
 * `peakSpeed`, the largest |v| at the end and at any time. Diagnostics: `leastDensity` of any ion or the solvent;
 * with no sources `massDrift`, and `energyRise`, the largest in one step.
 */
import type { ScalarField, VectorField } from "../fields.ts";
import type { Box, Walls } from "../geometry.ts";

/** Each level drops more: R_i; then μ_s; then ξ and γ, which leaves the ordinary Poisson-Nernst-Planck equations. */
export const MODEL_LEVELS = ["full", "epnp", "cpnp", "opnp"] as const;

export interface FluidIon {
  readonly valence: number;
  /** w_i and m_i. */
  readonly volume: number;
  readonly mass: number;
  /** N_i. */
  readonly chain: number;
  readonly gamma: number;
  /** λ_i. */
  readonly mobility: number;
}

type IonTransport =
  /**
   * B_i = ∇·Σ Λ_ij∇g_j. With ℓ_i = λ_i n_i, Λ is diagonal. If the solvent has a mobility too (the paper's second
   * formulation), Λ_ij = ℓ_i δ_ij − ℓ_i m_i ℓ_j m_j/(ℓ_s + Σ ℓ_k m_k²).
   */
  | { readonly type: "cahn-hilliard"; readonly solventMobility?: number }
  /** B_i = −λ_i n_i (g_i − L_i), where the constant L_i keeps the number of each ion. */
  | { readonly type: "allen-cahn" };

export interface IonicFluid {
  readonly level: (typeof MODEL_LEVELS)[number];
  readonly ions: readonly FluidIon[];
  readonly xi: readonly (readonly number[])[];
  readonly r0: number;
  readonly permittivity: number;
  /** η and ν. */
  readonly shearViscosity: number;
  readonly bulkViscosity: number;
  readonly transport: IonTransport;
}

/** Added to the right sides; `charge` is e₀. */
interface FluidSources {
  readonly ions?: readonly (ScalarField | undefined)[];
  readonly divergence?: ScalarField;
  readonly force?: VectorField;
  readonly charge?: ScalarField;
}

export interface IonicFluidProblem {
  readonly kind: "ionic-fluid";
  readonly fluid: IonicFluid;
  /** One range or two. */
  readonly box: Box;
  /** For Φ. */
  readonly walls: Walls | "periodic";
  readonly initialDensities: readonly ScalarField[];
  readonly initialVelocity: VectorField;
  readonly sources?: FluidSources;
  readonly endTime: number;
  /** If true the fluid is coming to rest, and steps may grow as it does. */
  readonly settles: boolean;
}

/**
 * The growth of small waves e^(αt + ikx) on a uniform fluid at rest. There is no grid, and n is not used.
 *
 * Values: `alpha`, the largest rate at `k`. If any wave grows: the ends `kLow` and `kHigh` of those that do, and the
 * fastest, `kPeak`, with its rate `alphaPeak`.
 */
export interface IonicDispersionProblem {
  readonly kind: "ionic-dispersion";
  readonly fluid: IonicFluid;
  readonly densities: readonly number[];
  readonly k: number;
}
