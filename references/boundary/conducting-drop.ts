/**
 * The equilibria of a conducting drop. The figures are an independent computation, by separated solutions
 * fitted to the surface and checked by refinement. Taylor (1964) assumed a spheroid.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { ConductingDropProblem } from "../../problems/kinds/conducting-drop.ts";

const CA_BY_ASPECT = new Map([
  [1.2, 0.121894321391],
  [1.5, 0.189719625058],
]);

const shared = {
  family: "Conductors",
  citation: "Independent computation: fitted separated solutions",
  equations: [
    String.raw`\nabla^2\phi = 0, \quad \phi = \text{constant on the drop}`,
    String.raw`\kappa - \tfrac12\mathrm{Ca}\,E_n^2 = \text{constant}`,
  ],
  headline: { quantity: "Ca", norm: "max" },
} as const;

const geometry = z
  .enum(["axisymmetric", "planar"])
  .default("axisymmetric")
  .describe("the planar drop has no figures to compare with");

function axesOf(given: z.output<typeof geometry>): string[] {
  return given === "planar" ? ["x", "y"] : ["r", "z"];
}

export const conductingDrop: Case = defineCase({
  ...shared,
  id: "conducting-drop",
  title: "The field that holds a conducting drop at a given elongation",
  parameters: z.object({
    aspect: z.number().min(1.001).max(4).default(1.5).describe("length over width; tabled at 1.2 and 1.5"),
    geometry,
  }),
  problem: (given): ConductingDropProblem => ({ kind: "conducting-drop", ...given }),
  reference: (given) => {
    const coordinates = axesOf(given.geometry);
    const Ca = given.geometry === "planar" ? undefined : CA_BY_ASPECT.get(given.aspect);
    return Ca === undefined ? { coordinates } : { coordinates, values: { Ca }, uncertainty: { Ca: 1e-12 } };
  },
});

export const conductingDropFold: Case = defineCase({
  ...shared,
  id: "conducting-drop-fold",
  title: "The strongest field that a conducting drop withstands",
  parameters: z.object({ geometry }),
  problem: (given): ConductingDropProblem => ({ kind: "conducting-drop", ...given, aspect: "fold" }),
  reference: (given) => {
    const coordinates = axesOf(given.geometry);
    if (given.geometry === "planar") return { coordinates };
    const source = "Taylor 1964, for a spheroid";
    return {
      coordinates,
      values: { Ca: 0.20441, aspect: 1.84 },
      uncertainty: { Ca: 5e-6, aspect: 5e-3 },
      approximations: [
        { quantity: "Ca", source, value: 0.21 },
        { quantity: "aspect", source, value: 1.9 },
      ],
    };
  },
});
