/**
 * A leaky-dielectric film 0 < y < h runs down a grounded wall, along x, under a passive gas that reaches an
 * electrode y = d at φ = 1 (Wray, Matar and Papageorgiou 2017). Lengths are in mean thicknesses H and velocities
 * in ρgH²/μ, so a flat film has u = y − y²/2 and the flux f = 1/3. Everything is periodic along the wall.
 *
 * The full equations, with conductivities so high that the current is continuous:
 *
 *   Re (u_t + u·∇u) = eₓ − ∇p + ∇²u,   ∇·u = 0,   ∇²φ = 0,   h_t + f_x = 0,
 *   at y = h:   [φ] = 0,   σ ∂ₙφ_F = ∂ₙφ_A,   (T − Eb [M])·n = κn/Ca,
 *
 * where [·] is gas minus film, T and M are the viscous and Maxwell stresses, and κ = h_xx/(1 + h_x²)^(3/2).
 * The long-wave models keep h and f alone; docs/solvers/falling-film.md has their equations.
 *
 * n is the number of points in a period, unless a kind says otherwise.
 */
import type { ScalarField, VectorField } from "../fields.ts";

export interface Film {
  readonly Re: number;
  readonly Ca: number;
  /** Electric over viscous stress. */
  readonly Eb: number;
  readonly d: number;
  readonly epsF: number;
  readonly epsA: number;
  /** The film's conductivity over the gas's. */
  readonly sigma: number;
}

/** A film's own coefficients, out of a wider set of parameters. */
export function filmOf({ Re, Ca, Eb, d, epsF, epsA, sigma }: Film): Film {
  return { Re, Ca, Eb, d, epsF, epsA, sigma };
}

/** The flow's model, and the order of the electrostatics. */
export const LONG_WAVE_MODELS = ["simplified-1", "simplified-2", "regularized-1", "regularized-2"] as const;
export type LongWaveModel = (typeof LONG_WAVE_MODELS)[number];
export type FilmModel = LongWaveModel | "navier-stokes";

export function isRegularized(model: LongWaveModel): boolean {
  return model.startsWith("regularized");
}

export function electrostaticOrder(model: LongWaveModel): 1 | 2 {
  return model.endsWith("1") ? 1 : 2;
}

/**
 * A long-wave model in time. With two lengths the flow is three-dimensional, and fields take (x, z).
 *
 * Fields: `h`, `flux`. Values: `meanSquare`, of h; `excessArea`, as a share of the flat film's area; `hMax` and
 * `hMin` in two dimensions; `growth` and `speed` of the longest wave along x, over the second half of the run.
 * Diagnostic: `massDrift`.
 */
export interface FallingFilmProblem {
  readonly kind: "falling-film";
  readonly film: Film;
  readonly model: LongWaveModel;
  readonly lengths: readonly [number] | readonly [number, number];
  readonly endTime: number;
  /** At t = 0. */
  readonly thickness: ScalarField;
  readonly flux: VectorField;
  readonly sources?: {
    /** Added to h_t. */
    readonly mass: ScalarField;
    /** Added to Re f_t. */
    readonly momentum: VectorField;
    /** φ_F − φ_A, then the film's current less the gas's. Second-order electrostatics alone has them. */
    readonly electric?: readonly [ScalarField, ScalarField];
  };
}

/** Sources of the full equations. They take (x, Y), with Y from 0 on a layer's electrode to 1 on the interface. */
export interface FullSources {
  /** A force F on the liquid, and ∂F_x/∂y − ∂F_y/∂x. */
  readonly force: VectorField;
  readonly curl: ScalarField;
  /** What the stress balance leaves over, along the unit tangent and normal. */
  readonly shear: ScalarField;
  readonly tension: ScalarField;
  /** ∇²φ in the film and in the gas. */
  readonly laplacians: readonly [ScalarField, ScalarField];
  /** (σ∇φ_F − ∇φ_A)·(−h_x, 1). */
  readonly current: ScalarField;
}

/** The full equations in time. Fields: `h`, `flux`, `psi`, `phi`. Values: as for a long-wave model. */
export interface FilmNavierStokesProblem {
  readonly kind: "film-navier-stokes";
  readonly film: Film;
  readonly length: number;
  readonly endTime: number;
  /** At t = 0. The stream function takes (x, y/h), with u = ψ_y and ψ = 0 on the wall. */
  readonly thickness: ScalarField;
  readonly stream: ScalarField;
  readonly sources?: FullSources;
}

/**
 * The steady wave of mean thickness 1 into which h = 1 + 0.1 cos(2πx/length) develops.
 *
 * Field: `h`. Values: `speed`, `hMax`, `hMin`, `meanSquare`, `excessArea`. The full equations add `psi` and `phi`,
 * what a `film-potential` problem reports for this shape, and for each long-wave model `distance_MODEL`: the
 * least ∫(h − h_model)² dx over all shifts. Outcomes: `closestModel`, `closerPotential`.
 */
export interface FilmWaveProblem {
  readonly kind: "film-wave";
  readonly film: Film;
  readonly model: FilmModel;
  readonly length: number;
}

/**
 * The least stable wave e^(ikx + st) on a flat film. For the full equations n is the degree across the film.
 *
 * Values at one k: `growth` = Re s and `speed` = −Im s/k. Over a range: the ends `onset` and `cutoff` of the last
 * band that grows, where they lie inside it, and the outcome `unstable`: "none", "long waves" or "short waves".
 */
export interface FilmStabilityProblem {
  readonly kind: "film-stability";
  readonly film: Film;
  readonly model: FilmModel;
  readonly k: number | readonly [number, number];
  /** 1/Σ_A. Above 0 the surface charge has its own equation, which needs the full model. */
  readonly resistivity: number;
}

/**
 * The potential about a given interface. Field: `phi`, from Laplace's equation. Values: `potentialDistance_1`
 * and `potentialDistance_2`, the largest distance from it of each long-wave potential.
 */
export interface FilmPotentialProblem {
  readonly kind: "film-potential";
  readonly film: Film;
  readonly length: number;
  readonly thickness: ScalarField;
}
