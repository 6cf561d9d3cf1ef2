import { z } from "zod";
import type { Truncation } from "./azimuth.ts";

export const options = z.object({
  quadrature: z
    .enum(["tabulated", "graded"])
    .default("tabulated")
    .describe("near the singularity: the thesis's rules, or composite Gauss graded toward it"),
  tailTolerance: z
    .number()
    .min(1e-13)
    .max(1e-2)
    .default(1e-12)
    .describe("share of the data, in L², that the modes left out may hold"),
  highestMode: z.int().min(0).max(2000).optional().describe("the highest mode, in place of the tail test"),
  modesPerPanel: z
    .number()
    .min(1)
    .max(50)
    .optional()
    .describe("ties the highest mode to n, unless highestMode is given; 3 for many bodies"),
  summation: z
    .enum(["auto", "direct", "tree"])
    .default("auto")
    .describe("between bodies: every pair of points, or a tree code; auto goes by the number of unknowns"),
  compression: z
    .number()
    .min(1e-14)
    .max(1e-2)
    .default(1e-10)
    .describe("relative tolerance of the compressed Neumann-to-Dirichlet operator"),
});

export type Options = z.output<typeof options>;

export function truncationOf({ highestMode, modesPerPanel, tailTolerance }: Options, n: number): Truncation {
  return {
    highest: highestMode ?? (modesPerPanel && Math.round(modesPerPanel * n)),
    tolerance: tailTolerance,
  };
}
