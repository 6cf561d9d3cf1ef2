/** How long a step may be, given that the interface and the convection are explicit. */
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { StepLimits } from "../core/clock.ts";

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
/** The shortest capillary wave on the grid turns by under a radian in this many √(ρh³/γ). */
const INERTIAL_STEP = 0.5;
/** Real electrodes pull the drop as a whole, and its own viscosity does not slow that. */
const DRIFT_VISCOSITY = 5;
const COURANT = 0.3;
const PAPER_STEP = 0.25;

export interface Extremes {
  /** The largest electric traction, which stiffens or softens ripples as tension does. */
  readonly traction: number;
  readonly markerSpeed: number;
  readonly fluidSpeed: number;
}

function safeStep(problem: DropProblem, h: number, { traction, markerSpeed, fluidSpeed }: Extremes): number {
  const { Ca, Re, lambda, unbounded } = problem;
  const viscosity = Math.min(
    (1 + lambda) / 2,
    unbounded.potential ? Number.POSITIVE_INFINITY : DRIFT_VISCOSITY,
  );
  const stiffness = 1 / Ca + 2 * traction;
  const viscousStep = VISCOUS_STEP[problem.stage.type === "steady" ? "steady" : "transient"];
  const capillary =
    (viscousStep * h * viscosity) / stiffness + INERTIAL_STEP * Math.sqrt((Re * h ** 3) / stiffness);
  // Viscosity holds explicit convection stable up to Δt = ν/u², at any Courant number.
  const convective = Math.max((COURANT * h) / fluidSpeed, Math.min(1, lambda) / (Re * fluidSpeed ** 2));
  return Math.min(capillary, (COURANT * h) / markerSpeed, convective);
}

export function stepLimits(problem: DropProblem, h: number, extremes: Extremes): StepLimits {
  const safe = safeStep(problem, h, extremes);
  const paper = PAPER_STEP * h * Math.sqrt(problem.Re * problem.Ca);
  return {
    preferred: takesSingleProjections(problem) ? Math.min(safe, paper) : safe,
    stable: (safe * VISCOUS_STEP.limit) / VISCOUS_STEP.transient,
  };
}
