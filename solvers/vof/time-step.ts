/**
 * How long a step may be. Tension and the electric stress S = εE² are explicit. Inertia alone bears a step of
 *
 *   √(ρh³/πγ)  (Brackbill, Kothe and Zemach 1992)   and   h√(ρ/S),
 *
 * and viscosity adds about μh/γ (Galusinski and Vigneaux 2008) and μ/S, with ρ and μ the means of the two fluids.
 * Only a damping step can use that addition: Crank-Nicolson leaves the stiff modes ringing, and they then grow.
 */
import { SolveStopped } from "../../problems/errors.ts";

/** The split advection keeps c in [0, 1] up to the second. The first leaves room for the flow to speed up. */
const COURANT = { preferred: 0.35, most: 0.5 };
/** In μh/γ. The shortest wave on the interface relaxes at a rate below γ/(2μh), so 4 is stable. */
const VISCOUS_STEP = 3;
/** A step is kept while it lies within this factor below its limit, so that the flow solver keeps its factors. */
const SLACK = 1.5;

export interface Stiffness {
  readonly h: number;
  readonly density: number;
  readonly viscosity: number;
  readonly tension: number;
  readonly stress: number;
  /** The Courant number of a unit step. */
  readonly courantRate: number;
}

/** ∞ where the denominator is 0, whatever the numerator. */
function quotient(numerator: number, denominator: number): number {
  return denominator === 0 ? Number.POSITIVE_INFINITY : numerator / denominator;
}

function forceLimit({ h, density, tension, stress }: Stiffness, viscosity: number): number {
  return Math.min(
    Math.sqrt(quotient(density * h ** 3, Math.PI * tension)) +
      quotient(VISCOUS_STEP * viscosity * h, tension),
    h * Math.sqrt(quotient(density, stress)) + quotient(viscosity, stress),
  );
}

/** θ for the flow: ½ where inertia alone bears the step. */
export function flowTheta(stiffness: Stiffness, dt: number): number {
  return stiffness.density > 0 && dt <= forceLimit(stiffness, 0) ? 0.5 : 1;
}

/** The step that follows `last`, and is no longer than `longest`. */
export function nextStep(stiffness: Stiffness, longest: number, last?: number): number {
  const limit = Math.min(
    longest,
    forceLimit(stiffness, stiffness.viscosity),
    COURANT.preferred / stiffness.courantRate,
  );
  if (last === undefined) return limit;
  if (last <= limit * (1 + 1e-9) && SLACK * last > limit) return last;
  return Math.min(limit / Math.sqrt(SLACK), SLACK * last);
}

/** For a step that the user has chosen, or that the flow has outrun. */
export function requireStable(stiffness: Stiffness, dt: number, time: number): void {
  const stable = Math.min(
    2 * forceLimit(stiffness, stiffness.viscosity),
    COURANT.most / stiffness.courantRate,
  );
  if (dt <= stable) return;
  throw new SolveStopped(
    "diverged",
    `At t = ${time.toPrecision(4)} a step of ${dt.toPrecision(3)} is beyond the stable ${stable.toPrecision(3)}. Take more steps.`,
  );
}
