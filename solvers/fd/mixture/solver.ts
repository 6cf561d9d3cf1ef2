import { z } from "zod";
import type { MixtureProblem } from "../../../problems/kinds/mixture.ts";
import type { PhaseFieldProblem } from "../../../problems/kinds/phase-field.ts";
import { defineSolver, type Method, type Solver, type SolverDescription } from "../../../problems/solver.ts";
import { march, type Scheme } from "./march.ts";
import { asMixture, asPhaseField, whyNoMixture } from "./matched.ts";
import { cellsOf } from "./model.ts";

const options = z.object({
  theta: z.number().min(0.5).max(1).default(0.6).describe("Weight of the new φ in the Cahn-Hilliard step"),
  iteration: z
    .enum(["newton", "fixed-point"])
    .default("newton")
    .describe("For the Cahn-Hilliard step. A fixed point that contracts slowly gives way to Newton"),
  r: z
    .number()
    .positive()
    .max(1e8)
    .optional()
    .describe("Of the augmented Lagrangian; if left out, enough to gain four digits an iteration"),
  aspect: z.number().min(0.1).max(10).default(1).describe("Width of a cell over its height"),
});
type Options = z.output<typeof options>;

/** Two matrices, with old and new factors, whose fill grows as the logarithm of the cells. */
function memoryOf(problem: MixtureProblem, n: number, { aspect }: Options): number {
  const [nx, ny] = cellsOf(problem, n, aspect);
  return nx * ny * (3000 + 400 * Math.log2(nx * ny));
}

function solverOf(
  description: Omit<SolverDescription, "citation">,
  parts: Pick<Scheme, "transport" | "inertia">,
): Solver {
  const mixture: Method<MixtureProblem, Options> = {
    kind: "mixture",
    minimumN: 4,
    levels: [16, 24, 36],
    memory: memoryOf,
    solve: (problem, resolution, given) => march(problem, resolution, { ...given, ...parts }),
  };
  const phaseField: Method<PhaseFieldProblem, Options> = {
    kind: "phase-field",
    minimumN: 4,
    levels: [24, 36, 54],
    unsupported: whyNoMixture,
    memory: (problem, n, given) => memoryOf(asMixture(problem), n, given),
    solve: (problem, resolution, given) =>
      asPhaseField(problem, march(asMixture(problem), resolution, { ...given, ...parts })),
  };
  return defineSolver({ ...description, citation: "Boyer 2002", options, methods: [mixture, phaseField] });
}

export const mixture = solverOf(
  {
    id: "phase-field-mixture",
    title: "Staggered differences for a Cahn-Hilliard mixture",
    summary:
      "A θ-scheme for Cahn-Hilliard, limited anti-diffusive transport, and an augmented Lagrangian for the flow, with upwind inertia.",
  },
  { transport: "limited", inertia: "upwind" },
);

export const centredMixture = solverOf(
  {
    id: "phase-field-mixture/centred",
    title: "Staggered differences for a Cahn-Hilliard mixture, with centred inertia",
    summary: "Centred differences for inertia, and steps that go as h², make the scheme second order in h.",
  },
  { transport: "limited", inertia: "centred" },
);

export const murmanMixture = solverOf(
  {
    id: "phase-field-mixture/murman",
    title: "Staggered differences for a Cahn-Hilliard mixture, with upwind transport",
    summary: "Murman's first-order upwind scheme carries φ, and smears the interface.",
  },
  { transport: "murman", inertia: "upwind" },
);
