/** The fluid of Yang, Gong, Li, Eisenberg and Wang (2018, Tables 1 and 2, at 1 nm), and what its cases share. */
import { z } from "zod";
import { InputError } from "../../problems/errors.ts";
import { type IonicFluid, MODEL_LEVELS } from "../../problems/kinds/ionic-fluid.ts";

export const FLUID_MODEL = {
  family: "Ionic fluid",
  citation: "Yang, Gong, Li, Eisenberg and Wang 2018",
  equations: [
    String.raw`\partial_t n_i + \nabla\cdot(n_i\mathbf v) = B_i = \nabla\cdot(\lambda n_i\nabla g_i), \quad \nabla\cdot\mathbf v = \sum_i R_i B_i`,
    String.raw`g_i = \mu_i - m_i\ln n_s + R_i p, \quad \mu_i = (\ln n_i)/N + \sum_j\xi_{ij}n_j - \gamma\nabla^2 n_i + z_i\Phi, \quad \varepsilon\nabla^2\Phi = -\sum_i z_i n_i`,
    String.raw`\rho\,D_t\mathbf v = -\nabla p + \nabla\cdot\tau - \sum_i n_i\nabla\mu_i - \nabla n_s`,
  ],
} as const;

export const MOBILITY = 0.02;

const ratio = (fallback: number, what: string): z.ZodDefault<z.ZodNumber> =>
  z.number().min(0.05).max(20).default(fallback).describe(`${what}, over the solvent's`);

export const fluidParameters = z.object({
  model: z
    .enum(MODEL_LEVELS)
    .default("full")
    .describe("The level of the hierarchy; opnp is plain Poisson-Nernst-Planck"),
  transport: z
    .enum(["cahn-hilliard", "allen-cahn", "mobile-solvent"])
    .default("cahn-hilliard")
    .describe("mobile-solvent is the paper's second formulation"),
  w1: ratio(2, "The cation's volume"),
  w2: ratio(1, "The anion's volume"),
  m1: ratio(1, "The cation's mass"),
  m2: ratio(2, "The anion's mass"),
  r0: z.number().min(1).max(1e6).default(40).describe("Number density of the pure solvent"),
  n0: z.number().min(0.01).max(10).default(1).describe("Mean density of each ion"),
  xi11: z.number().min(0).max(5).default(1).describe("Repulsion between like ions"),
  xi12: z.number().min(0).max(5).default(2.2).describe("Repulsion between unlike ions"),
  chain: z
    .number()
    .min(1)
    .max(10)
    .default(1)
    .describe("N, the segments in each ion, which divides its entropy"),
  gamma: z.number().min(0).max(0.1).default(1e-4).describe("Weight of the squared gradients"),
});
export type FluidParameters = z.output<typeof fluidParameters>;

export function fluidOf(given: FluidParameters): IonicFluid {
  const { w1, w2, r0, n0, xi11, xi12, chain, gamma, transport } = given;
  if ((w1 + w2) * n0 >= r0)
    throw new InputError(
      `The ions leave no solvent: (w1 + w2) n0 is ${(w1 + w2) * n0}, and must be below r0 = ${r0}.`,
    );
  return {
    level: given.model,
    ions: [
      { valence: 1, volume: w1, mass: given.m1, chain, gamma, mobility: MOBILITY },
      { valence: -1, volume: w2, mass: given.m2, chain, gamma, mobility: MOBILITY },
    ],
    xi: [
      [xi11, xi12],
      [xi12, xi11],
    ],
    r0,
    permittivity: 0.1145,
    shearViscosity: 15.54,
    bulkViscosity: 42.74,
    transport:
      transport === "mobile-solvent"
        ? { type: "cahn-hilliard", solventMobility: MOBILITY }
        : { type: transport },
  };
}
