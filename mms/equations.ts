/**
 * Named equations, each written once for the `mms` command and for cases. A source is its equation's
 * residual: add it to the right-hand side, and the chosen fields are an exact solution.
 *
 * ```ts
 * const mms = manufacture({ domain, constants: { ...CAHN_HILLIARD.defaults, eps }, fields: { c: "…" } });
 * const source = mms.scalar(CAHN_HILLIARD.sources.phase);
 * ```
 */

export interface Equation<Source extends string = string> {
  readonly id: string;
  readonly title: string;
  /** What must be given. */
  readonly fields: readonly string[];
  /** What may be given, as a number or as a field. */
  readonly defaults: Readonly<Record<string, number | string>>;
  readonly sources: Readonly<Record<Source, string>>;
}

/** The zero vector, in any number of dimensions. */
const AT_REST = "grad(0)";

/** Needs a level set. Jumps are outside − inside, and the normal points outward. */
const POISSON_JUMP: Equation<"inside" | "outside" | "value_jump" | "flux_jump"> = {
  id: "poisson-jump",
  title: "Poisson's equation with a jump across an interface",
  fields: ["phi"],
  defaults: { beta: 1, c: 0 },
  sources: {
    inside: "inside(div(beta*grad(phi)) - c*phi)",
    outside: "outside(div(beta*grad(phi)) - c*phi)",
    value_jump: "jump(phi)",
    flux_jump: "jump(beta*dn(phi))",
  },
};

/** The flux of the species with concentration c_S, valence z_S and diffusivity D_S; φ is in units of kT/e. */
function nernstPlanckFlux(species: string): string {
  const c = `c_${species}`;
  return `${c}*u - D_${species}*(grad(${c}) + z_${species}*${c}*grad(phi))`;
}

const POISSON_NERNST_PLANCK: Equation<"poisson" | "cation" | "anion"> = {
  id: "poisson-nernst-planck",
  title: "Poisson-Nernst-Planck for two species",
  fields: ["phi", "c_p", "c_m"],
  defaults: { eps: 1, z_p: 1, z_m: -1, D_p: 1, D_m: 1, u: AT_REST },
  sources: {
    poisson: "-div(eps*grad(phi)) - (z_p*c_p + z_m*c_m)",
    cation: `dt(c_p) + div(${nernstPlanckFlux("p")})`,
    anion: `dt(c_m) + div(${nernstPlanckFlux("m")})`,
  },
};

export const DRIFT_DIFFUSION: Equation<"poisson" | "charge"> = {
  id: "drift-diffusion",
  title: "Drift and diffusion of a unipolar space charge",
  fields: ["phi", "rho"],
  defaults: { eps: 1, mu: 1, D: 1, u: AT_REST },
  sources: {
    poisson: "-div(eps*grad(phi)) - rho",
    charge: "dt(rho) + div(rho*(u - mu*grad(phi)) - D*grad(rho))",
  },
};

export const NAVIER_STOKES_MAXWELL: Equation<"momentum" | "continuity"> = {
  id: "navier-stokes-maxwell",
  title: "Incompressible Navier-Stokes with Maxwell stress",
  fields: ["u", "p", "phi"],
  defaults: { rho: 1, mu: 1, eps: 1 },
  sources: {
    momentum:
      "rho*(dt(u) + advect(u, u)) + grad(p) - div(mu*(grad(u) + transpose(grad(u))) + maxwell(eps, phi))",
    continuity: "div(u)",
  },
};

export const CAHN_HILLIARD: Equation<"phase"> = {
  id: "cahn-hilliard",
  title: "Cahn-Hilliard with a quartic double well",
  fields: ["c"],
  defaults: { M: 1, eps: 1, u: AT_REST },
  sources: { phase: "dt(c) + advect(u, c) - div(M*grad(c^3 - c - eps^2*laplacian(c)))" },
};

export const EQUATIONS: readonly Equation[] = [
  POISSON_JUMP,
  POISSON_NERNST_PLANCK,
  DRIFT_DIFFUSION,
  NAVIER_STOKES_MAXWELL,
  CAHN_HILLIARD,
];
