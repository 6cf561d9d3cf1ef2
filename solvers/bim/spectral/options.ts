/** The numerical settings of the spectral boundary integral method. */
import { z } from "zod";

export const options = z.object({
  quadrature: z
    .enum(["rotated", "patch"])
    .default("rotated")
    .describe(
      "singular integrals: spectral, with each target turned to the pole; or the paper's polar patch",
    ),
  patchRadial: z
    .number()
    .int()
    .min(2)
    .max(64)
    .optional()
    .describe("Gauss points along the patch's radius; 2.5√N, and at least 16"),
  patchAngular: z
    .number()
    .int()
    .min(4)
    .max(128)
    .multipleOf(2)
    .optional()
    .describe("points round the patch; 5√N, and at least 16"),
  dealiasing: z
    .number()
    .int()
    .min(2)
    .max(4)
    .default(2)
    .describe("M/N: how much finer the grid of products is"),
  aliasing: z
    .number()
    .min(1e-14)
    .max(1)
    .default(1e-6)
    .describe("error allowed in curvature and convection, before their grid is refined further"),
  reparametrisation: z
    .enum(["on", "off"])
    .default("on")
    .describe("moves the nodes along the surface each step"),
  smoothing: z
    .number()
    .min(0)
    .max(1)
    .default(0)
    .describe("δ: each step multiplies the charge's degree n by exp(−n(n + 1)δ)"),
  courant: z.number().min(0.01).max(1.5).default(0.5).describe("time step times the fastest rate of change"),
  criticalStep: z
    .enum(["off", "measured"])
    .default("off")
    .describe("reports the longest time step at which the final state is stable"),
});

export type Options = z.output<typeof options>;
