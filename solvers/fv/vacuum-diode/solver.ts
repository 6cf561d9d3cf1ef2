import { z } from "zod";
import { SolveStopped } from "../../../problems/errors.ts";
import type { VacuumDiodeProblem } from "../../../problems/kinds/vacuum-diode.ts";
import type { Solution } from "../../../problems/solution.ts";
import { defineSolver, type Method } from "../../../problems/solver.ts";
import { continueToFullStrength } from "../../numerics/continuation.ts";
import { newton } from "../../numerics/newton.ts";
import { diodeEquations } from "./equations.ts";

const options = z.object({
  grading: z
    .number()
    .min(1)
    .max(4)
    .optional()
    .describe("γ: nodes lie at (i/n)^γ in x or ln r. If left out, 4 for a cold emitter and otherwise 1"),
});
type Options = z.output<typeof options>;

/** Below this ψ + w on the emitter, the singularity behind it is within a few hundredths of the gap. */
const COLD_ENERGY = 0.02;
/** The band, its factors and Newton's vectors. */
const BYTES_PER_NODE = 650;

function gradingFor(problem: VacuumDiodeProblem, { grading }: Options): number {
  return grading ?? (problem.emitterPsi + problem.injectionEnergy < COLD_ENERGY ? 4 : 1);
}

function solveDiode(problem: VacuumDiodeProblem, n: number, grading: number): Solution {
  const { start, system, solution } = diodeEquations(problem, n, grading);
  const x = start();
  const { reached, iterations } = continueToFullStrength(x, (strength) => newton(system(strength), x));
  if (reached === 1) return solution(x, iterations);
  if (problem.emission.type === "slope") {
    throw new SolveStopped(
      "not-converged",
      "Newton's method could not bring the emitter's field to its given value.",
    );
  }
  // The source is convex in ψ, so Newton's method from a weaker current fails only beyond the fold.
  const percent = (100 * reached).toFixed(1);
  throw new SolveStopped(
    "no-solution",
    `On this mesh the steady states end at ${percent}% of the given current.`,
  );
}

const method: Method<VacuumDiodeProblem, Options> = {
  kind: "vacuum-diode",
  minimumN: 4,
  levels: [64, 128, 256],
  unsupported: ({ emission }) =>
    emission.type === "current" && emission.branch === "second"
      ? "it raises the current from zero, which leads to the first branch only"
      : undefined,
  memory: (_problem, n) => BYTES_PER_NODE * n,
  solve: (problem, { n }, given) => solveDiode(problem, n, gradingFor(problem, given)),
};

export const fvVacuumDiode = defineSolver({
  id: "fv-vacuum-diode",
  title: "Finite volumes for the vacuum diode",
  citation: "Patankar 1980",
  summary:
    "Vertex-centred finite volumes on a graded mesh for the nonlinear Poisson equation of ballistic charge, " +
    "with the current given or unknown. Newton's steps are damped to keep the kinetic energy positive.",
  options,
  methods: [method],
});

const UNDAMPED_ITERATIONS = 20;

function solveUndamped(problem: VacuumDiodeProblem, n: number, grading: number): Solution {
  const { start, system, solution } = diodeEquations(problem, n, grading);
  const [x, correction, equations] = [start(), start(), system(1)];
  for (let iteration = 0; iteration < UNDAMPED_ITERATIONS; iteration++) {
    equations.residual(x, correction);
    equations.linearise(x)(correction);
    for (let k = 0; k < x.length; k++) x[k] -= correction[k];
  }
  return solution(x, UNDAMPED_ITERATIONS);
}

export const undampedNewton = defineSolver({
  id: `${fvVacuumDiode.id}/undamped`,
  title: "Control: full Newton steps, unchecked",
  citation: fvVacuumDiode.citation,
  summary:
    `Wrong on purpose: ${fvVacuumDiode.id} with full Newton steps and no test of convergence. ` +
    "A step that makes ψ + w negative turns every number into NaN, and the solver returns them.",
  options,
  methods: [
    {
      ...method,
      solve: (problem: VacuumDiodeProblem, { n }, given) =>
        solveUndamped(problem, n, gradingFor(problem, given)),
    },
  ],
});
