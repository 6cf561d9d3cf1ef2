/** The step: the paper's where that applies, within what is safe. */
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { StepLimits } from "../core/clock.ts";
import { type Extremes, safeStep } from "../core/safe-step.ts";

/** Beyond this Ohnesorge number, √(Ca/Re), the paper's step would be needlessly short. */
const LARGEST_SPLIT_OHNESORGE = 3;

/**
 * Whether to step as the paper does, by one projection and Δt = h/4 in its units. That needs inertia and one
 * viscosity. A run to a steady state gains nothing from it, and takes longer steps, each solved in full.
 */
export function takesSingleProjections({ stage, lambda, Ca, Re }: DropProblem): boolean {
  return stage.type === "transient" && lambda === 1 && Re * LARGEST_SPLIT_OHNESORGE ** 2 >= Ca;
}

/** Seen through the delta function, the fastest ripple decays at 0.11γ/(μh); Adams–Bashforth allows 9. */
const VISCOUS_STEP = { transient: 4, steady: 7, limit: 9 };
const PAPER_STEP = 0.25;

export function stepLimits(problem: DropProblem, h: number, extremes: Extremes): StepLimits {
  const safe = safeStep(
    problem,
    h,
    extremes,
    VISCOUS_STEP[problem.stage.type === "steady" ? "steady" : "transient"],
  );
  const paper = PAPER_STEP * h * Math.sqrt(problem.Re * problem.Ca);
  return {
    preferred: takesSingleProjections(problem) ? Math.min(safe, paper) : safe,
    stable: (safe * VISCOUS_STEP.limit) / VISCOUS_STEP.transient,
  };
}
