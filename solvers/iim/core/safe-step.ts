/** How long a step may be with a smeared surface force, given that the interface and the convection are explicit. */
import type { DropProblem } from "../../../problems/kinds/drop.ts";

/** The shortest capillary wave on the grid turns by under a radian in this many √(ρh³/γ). */
const INERTIAL_STEP = 0.5;
/** Real electrodes pull the drop as a whole, and its own viscosity does not slow that. */
const DRIFT_VISCOSITY = 5;
const COURANT = 0.3;

export interface Extremes {
  /** The largest electric traction, which stiffens or softens ripples as tension does. */
  readonly traction: number;
  readonly markerSpeed: number;
  readonly fluidSpeed: number;
}

/** `viscousStep` is the step without inertia, in μh/γ. It depends on how the delta function damps short ripples. */
export function safeStep(
  { Ca, Re, lambda, unbounded }: Pick<DropProblem, "Ca" | "Re" | "lambda" | "unbounded">,
  h: number,
  { traction, markerSpeed, fluidSpeed }: Extremes,
  viscousStep: number,
): number {
  const viscosity = Math.min(
    (1 + lambda) / 2,
    unbounded.potential ? Number.POSITIVE_INFINITY : DRIFT_VISCOSITY,
  );
  const stiffness = 1 / Ca + 2 * traction;
  const capillary =
    (viscousStep * h * viscosity) / stiffness + INERTIAL_STEP * Math.sqrt((Re * h ** 3) / stiffness);
  // Viscosity holds explicit convection stable up to Δt = ν/u², at any Courant number.
  const convective = Math.max((COURANT * h) / fluidSpeed, Math.min(1, lambda) / (Re * fluidSpeed ** 2));
  return Math.min(capillary, (COURANT * h) / markerSpeed, convective);
}
