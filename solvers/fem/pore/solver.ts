import { z } from "zod";
import type { ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";
import type { PoreProblem } from "../../../problems/kinds/pore.ts";
import { defineSolver, type Method } from "../../../problems/solver.ts";
import { solveLayer, whyNoLayer } from "./layer.ts";
import { type PoreOptions, rowsAlong, solvePore } from "./pore.ts";

const options = z.object({
  algorithm: z
    .enum(["np-p-s", "pb-s"])
    .default("np-p-s")
    .describe("pb-s keeps the ions at equilibrium, which is exact in a uniform pore only"),
  mesh: z
    .enum(["graded", "uniform"])
    .default("graded")
    .describe("graded follows the thickness of the wall's layer"),
});

/** Mostly the factors of the flow, whose fill grows as the logarithm of the rows. */
function memory(n: number, rows: number): number {
  return n * rows * (20_000 + 9000 * Math.log2(rows));
}

function pore(convection: number): Method<PoreProblem, PoreOptions> {
  return {
    kind: "pore",
    minimumN: 3,
    levels: [6, 12, 24],
    memory: (problem, n) => memory(n, rowsAlong(problem, n)),
    solve: (problem, { n }, given) => solvePore(problem, n, given, convection),
  };
}

const layer: Method<ElectrolyteProblem, PoreOptions> = {
  kind: "electrolyte",
  minimumN: 3,
  levels: [8, 16, 32],
  unsupported: whyNoLayer,
  memory: ({ box }, n) => memory(n, rowsAlong({ isUniform: box.length === 1 }, n)),
  solve: (problem, { n }, given) => solveLayer(problem, n, given),
};

export const poreFem = defineSolver({
  id: "pore-fem",
  title: "Finite elements for electrolyte flow in a charged pore",
  citation: "James, Stillman and Williams 1995",
  summary:
    "Isoparametric nine-node quadrilaterals for potential, ions and velocity, with a four-node pressure. " +
    "Newton's method solves Poisson-Boltzmann, and Gummel's iteration then couples the ions' transport to it and to the flow.",
  options,
  methods: [pore(1), layer],
});

export const poreFemNoConvection = defineSolver({
  id: `${poreFem.id}/no-convection`,
  title: "A control: the pore's ions are not carried by the flow",
  citation: poreFem.citation,
  summary: "The same elements, with the convective flux left out of the Nernst-Planck equations.",
  options,
  methods: [pore(0)],
});
