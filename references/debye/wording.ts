/** Parameters and equations that the diffuse-layer cases share. */
import { z } from "zod";

/** Up to 1.3 V at room temperature, far beyond any real wall. */
const LARGEST_ZETA = 50;
const SMALLEST_ZETA = 1e-30;

export function zetaParameter(fallback: number): z.ZodDefault<z.ZodNumber> {
  return z
    .number()
    .min(-LARGEST_ZETA)
    .max(LARGEST_ZETA)
    .refine(
      (zeta) => zeta === 0 || Math.abs(zeta) >= SMALLEST_ZETA,
      `it must be 0, or ${SMALLEST_ZETA} or more in size`,
    )
    .default(fallback)
    .describe("Wall potential, in kT/e");
}

/** e^(length) must stay a double, and so must its square. */
export function lengthParameter(fallback: number, description: string): z.ZodDefault<z.ZodNumber> {
  return z.number().min(1e-4).max(300).default(fallback).describe(`${description}, in Debye lengths`);
}

export const depthParameter = lengthParameter(
  8,
  "Distance from the wall at which exact data cut off the liquid",
);

export const saltParameter = z
  .enum(["1:1", "2:1", "1:2"])
  .default("1:1")
  .describe("Valences of cation and anion");

export const wallParameter = z
  .enum(["potential", "charge"])
  .default("potential")
  .describe("Which of the two the solver is given on the wall");

export const equationParameter = z
  .enum(["equilibrium", "nernst-planck"])
  .default("equilibrium")
  .describe("nernst-planck starts from uniform concentrations, which have to relax to this equilibrium");

export const FAMILY = { family: "Debye layer", headline: { quantity: "psi", norm: "max" } } as const;

export const POISSON = String.raw`\nabla^2\psi = -\rho/2, \qquad \rho = \sum_i z_i C_i`;
export const NERNST_PLANCK = String.raw`\partial_t C_i = \nabla\cdot(\nabla C_i + z_i C_i\nabla\psi)`;
export const BOLTZMANN_OR_TRANSPORT = String.raw`C_i = C_i^\infty e^{-z_i\psi}, \quad\text{or the steady state of}\quad ${NERNST_PLANCK}`;
