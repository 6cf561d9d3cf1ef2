/** What the corona cases share: air at 20 °C as Dexter (2015) takes it, and their description. */
import type { CoronaProblem } from "../../problems/kinds/corona.ts";
import type { EmitterLaw } from "../../problems/kinds/space-charge.ts";
import { nonNegative, positive } from "../parameters.ts";

export const air = {
  epsilon: positive("Permittivity, in F/m").default(8.854e-12),
  mu: positive("Ion mobility, in m²/(V s)").default(2e-4),
  D: nonNegative("Ion diffusivity, in m²/s").default(5.05e-6),
};

export type Air = Record<keyof typeof air, number>;

export function airOf({
  epsilon,
  mu,
  D,
}: Air): Pick<CoronaProblem, "permittivity" | "mobility" | "diffusivity"> {
  return { permittivity: epsilon, mobility: mu, diffusivity: D };
}

/** The smoothed law, or at E_ref = 0 its limit, Kaptsov's. */
export function fieldLaw({
  E_on,
  E_ref,
  rho_ref,
}: {
  E_on: number;
  E_ref: number;
  rho_ref: number;
}): EmitterLaw {
  return E_ref === 0
    ? { type: "onset", onsetField: E_on }
    : { type: "smoothed", onsetField: E_on, referenceField: E_ref, referenceDensity: rho_ref };
}

export const CORONA = {
  family: "Space charge",
  citation: "Dexter 2015",
  equations: [
    String.raw`\mathbf E = -\nabla\phi, \qquad \varepsilon\,\nabla\cdot\mathbf E = \rho, \qquad \nabla\cdot(\mu\rho\mathbf E - D\nabla\rho) = g`,
  ],
} as const;
