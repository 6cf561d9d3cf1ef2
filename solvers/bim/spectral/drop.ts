/** A drop at any of its stages. */
import type { Drop3d } from "../../../problems/kinds/drop-3d.ts";
import type { Solution, Trace } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { criticalStep } from "./critical-step.ts";
import { March } from "./march.ts";
import { Model } from "./model.ts";
import type { Options } from "./options.ts";
import { chargedSurface, solutionOf } from "./report.ts";
import { type Symmetry, solveSteady } from "./steady.ts";

/** Four degrees are the fewest that hold a drop deformed to first order. */
export const FEWEST_DEGREES = 4;
/** A run that would need more is given up: at N = 8 this many take about ten minutes. */
const MOST_STEPS = 50_000;
const SNAPSHOTS = 4;
/** Beyond this, round-off in the rigid motions outruns the deformation of a free drop. */
const MOST_VISCOUS = 1e5;

export function unsupportedDrop(
  { stage, lambda }: Pick<Drop3d, "stage" | "lambda">,
  options: Options,
): string | undefined {
  if (stage.type === "steady" && options.smoothing > 0) {
    return "smoothing acts once per time step, so it needs a run of a given length and not a steady state";
  }
  if ((stage.type === "steady" || stage.type === "transient") && lambda > MOST_VISCOUS) {
    return `its explicit steps follow a free drop only up to lambda = ${MOST_VISCOUS}`;
  }
  return undefined;
}

function movedSolution(march: March, D: Trace, more: Solution["diagnostics"]): Solution {
  const { model, motion } = march;
  const held = solutionOf(model, motion);
  const isMeasured = model.discretisation.options.criticalStep === "measured";
  return {
    ...held,
    values: { D: march.D, ...(isMeasured && { criticalStep: criticalStep(model, motion) }) },
    diagnostics: { ...held.diagnostics, ...march.diagnostics(), ...more },
    traces: { D },
  };
}

function solveTransient(model: Model, endTime: number, { n, steps }: Resolution): Solution {
  const march = new March(model, model.initialState());
  const { courant } = model.discretisation.options;
  const { highModeEnergy } = march.diagnostics();
  const stepsLeft = (): number => {
    if (steps !== undefined) return steps - march.steps;
    // The step falls as 1/N whatever limits it, so that the error in time falls too.
    const rate = Math.max(march.fastestRate(n / FEWEST_DEGREES) / courant, n / endTime);
    const left = Math.max(1, Math.ceil((endTime - march.time) * rate - 1e-9));
    if (march.steps + left <= MOST_STEPS) return left;
    throw march.stop(
      "not-converged",
      `the run would need ${march.steps + left} explicit steps, and ${MOST_STEPS} are allowed; ` +
        "shorten it, or bring the times of tension and conduction nearer together",
    );
  };
  const snapshots = [{ time: 0, surface: chargedSurface(march.motion)() }];
  for (let left = Number.POSITIVE_INFINITY; left > 1; ) {
    left = stepsLeft();
    march.step((endTime - march.time) / left);
    if (left === 1 || march.time >= (endTime * snapshots.length) / (SNAPSHOTS - 1)) {
      snapshots.push({ time: march.time, surface: chargedSurface(march.motion)() });
    }
  }
  const solution = movedSolution(
    march,
    { against: "t", ...march.history },
    { initialHighModeEnergy: highModeEnergy },
  );
  return { ...solution, snapshots };
}

export function solveDrop(
  drop: Drop3d,
  resolution: Resolution,
  options: Options,
  symmetry: Symmetry = "none",
): Solution {
  const { stage } = drop;
  if (stage.type === "steady") {
    const { march, trace, evaluations } = solveSteady(drop, resolution.n, options, symmetry);
    return movedSolution(march, trace, { evaluations });
  }
  const model = new Model(drop, resolution.n, options);
  if ("endTime" in stage) return solveTransient(model, stage.endTime, resolution);
  return solutionOf(model, model.instant(model.initialState(), 0));
}
