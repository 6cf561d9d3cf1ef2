import { z } from "zod";
import type { StencilName } from "./links.ts";

export const options = z.object({
  force: z
    .enum(["potential", "interface"])
    .default("potential")
    .describe("The field acts through the chemical potential, or as the force −g∇χ alone"),
  iteration: z
    .enum(["multigrid", "jacobi"])
    .default("multigrid")
    .describe("For the potential; jacobi is the paper's, which stops at a change of 1e-7"),
  lag: z
    .number()
    .min(0)
    .max(0.2)
    .default(0.03)
    .describe(
      "The potential is solved again once a density has moved by this share of the jump between phases",
    ),
});

export type Scheme = z.output<typeof options> & { readonly stencil: StencilName };
