/**
 * The Peng-Robinson fluid of Xu et al. (2023), and its flat interface. With ψ the free energy per volume, the phases
 * share a tangent to ψ, W is the height of ψ above it, and γ = ∫√(2WK) dρ.
 */
import { z } from "zod";
import type { Substance } from "../../problems/kinds/liquid-vapour.ts";
import { integrate } from "../special/quadrature.ts";
import { findRoot } from "../special/roots.ts";

const [A, B, ACENTRIC] = [2 / 49, 2 / 21, 0.344];
/** Of this equation of state. The paper prints van der Waals's. */
const CRITICAL = { temperature: 0.072919037173, density: 2.6573041587 };

export function substanceParameters(Tr: number): {
  Tr: z.ZodDefault<z.ZodNumber>;
  kappa: z.ZodDefault<z.ZodNumber>;
  nu: z.ZodDefault<z.ZodNumber>;
} {
  return {
    Tr: z.number().min(0.55).max(0.9).default(Tr).describe("Temperature over the critical one"),
    kappa: z
      .number()
      .min(0.001)
      .max(0.05)
      .default(0.01)
      .describe("κ, the coefficient of the gradient energy"),
    nu: z.number().min(0.02).max(0.5).default(0.1).describe("Kinematic viscosity"),
  };
}

export interface SubstanceParameters {
  readonly Tr: number;
  readonly kappa: number;
  readonly nu: number;
}

export function substanceOf({ Tr, kappa, nu }: SubstanceParameters): Substance {
  const alpha = (1 + (0.37464 + 1.54226 * ACENTRIC - 0.26992 * ACENTRIC ** 2) * (1 - Math.sqrt(Tr))) ** 2;
  return {
    attraction: A * alpha,
    covolume: B,
    temperature: Tr * CRITICAL.temperature,
    capillarity: kappa,
    viscosity: nu,
    // What the paper's rate of 1.64 for the energy gives.
    bulkViscosity: (1 / 1.64 - 0.5) / 3,
  };
}

export function pressure(substance: Substance, rho: number): number {
  const volume = 1 / rho;
  return substance.temperature / (volume - B) - substance.attraction / ((volume + B) ** 2 - 2 * B * B);
}

export function gradientCoefficient({ capillarity }: Substance, rho: number): number {
  return capillarity + 1 / (36 * rho);
}

export interface FlatInterface {
  readonly vapour: number;
  readonly liquid: number;
  readonly tension: number;
}

export function flatInterface(substance: Substance): FlatInterface {
  const p = (rho: number): number => pressure(substance, rho);
  const perMass = (rho: number): number =>
    -substance.temperature * Math.log(1 / rho - B) -
    (substance.attraction / (Math.SQRT2 * B)) * Math.atanh((B * rho - 1) / Math.SQRT2);
  const mu = (rho: number): number => perMass(rho) + p(rho) / rho;
  const slope = (rho: number): number => p(rho * 1.0001) - p(rho);
  const densest = 0.99 / B;
  const spinodal = [findRoot(slope, 1e-6, CRITICAL.density), findRoot(slope, CRITICAL.density, densest)];
  const liquidBeside = (vapour: number): number =>
    findRoot((rho) => p(rho) - p(vapour), spinodal[1], densest);
  const vapour = findRoot((rho) => mu(rho) - mu(liquidBeside(rho)), 1e-6, spinodal[0]);
  const liquid = liquidBeside(vapour);
  const W = (rho: number): number => Math.max(0, rho * (perMass(rho) - mu(vapour)) + p(vapour));
  const integrand = (rho: number): number =>
    rho * Math.sqrt(2 * W(rho) * gradientCoefficient(substance, rho));
  return {
    vapour,
    liquid,
    tension: integrate((s) => integrand(Math.exp(s)), Math.log(vapour), Math.log(liquid)),
  };
}

export const KORTEWEG = [
  String.raw`\partial_t\rho + \nabla\cdot(\rho u) = 0, \qquad \rho\,\frac{Du}{Dt} = -\rho\nabla\mu + \nabla\cdot\tau + f`,
  String.raw`\mu = \mu_0(\rho) - K\nabla^2\rho - \tfrac12 K'|\nabla\rho|^2 - g\chi'(\rho), \qquad K = \kappa + \frac{1}{36\rho}`,
];
export const SCREENING = String.raw`-\nabla\cdot(\varepsilon\nabla\phi) + \varepsilon_l\chi\phi/\lambda^2 = q, \qquad g = \tfrac12\varepsilon_l\phi^2/\lambda^2 + \tfrac12(\varepsilon_l - \varepsilon_g)|\nabla\phi|^2`;
