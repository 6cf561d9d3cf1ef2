/**
 * Forward Euler steps. Liu, Wang, Zhao and Zhou (2021, Eqs. 3.11 and 3.28) take Δt = h/(2d max|u|) in d dimensions,
 * which keeps c positive. That ignores diffusion, and holds only because a saw-tooth in ln c grows until it
 * throttles the step. The stable step adds the rates of diffusion and of the kernels to that of the drift.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Ions } from "./ions.ts";

export interface Course {
  readonly endTime: number | "steady";
  readonly rule: "stable" | "paper";
  /** Equal steps in place of the rule's. */
  readonly steps?: number;
  /** Brings the convolutions and the rates up to time t. */
  readonly update: (t: number) => void;
  /** Acts after the step from t. */
  readonly afterStep?: (t: number, dt: number) => void;
}

/** Euler's limits are 2 and ½ of these rates; the margin keeps the fastest modes from ringing. */
const DIFFUSION = 2.5;
const KERNELS = 0.6;
/** A steady state changes by less than this share in a diffusion time. */
const SETTLED = 1e-7;
/** In diffusion times. */
const LONGEST_SETTLING = 100;
/** A grid whose neighbours differ in c by more than this factor does not resolve the layer anyway. */
const STEEPEST = 50;

function largest(values: Float64Array): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) if (values[k] > most) most = values[k];
  return most;
}

/** 1/Δt. */
function pace(ions: Ions, { rule, endTime }: Course): number {
  const { cells, medium, convolution } = ions;
  const drift = 2 * cells.counts.length * ions.fastest;
  if (rule === "paper") return drift;
  let [diffusion, kernels] = [0, 0];
  medium.ions.forEach(({ diffusivity, valence }, m) => {
    const [electric, steric] = convolution.stiffness;
    diffusion = Math.max(diffusion, diffusivity);
    kernels += diffusivity * largest(ions.c[m]) * (valence * valence * electric + steric);
  });
  diffusion *= cells.spacings.reduce((sum, h) => sum + 1 / (h * h), 0);
  // At rest the upwind flux weighs a cell's ripple by its richer neighbour. Only a run that must settle needs that damped.
  if (endTime === "steady" && ions.flux === "upwind")
    diffusion *= Math.min(STEEPEST, Math.exp(ions.steepest));
  return drift + DIFFUSION * diffusion + KERNELS * kernels;
}

/** Returns the least concentration after the step. */
function step({ c, rates }: Ions, dt: number): number {
  let least = Infinity;
  for (let m = 0; m < c.length; m++) {
    const [values, rate] = [c[m], rates[m]];
    for (let k = 0; k < values.length; k++) {
      values[k] += dt * rate[k];
      if (!(values[k] >= least)) least = Number.isNaN(values[k]) ? -Infinity : values[k];
    }
  }
  return least;
}

function hasSettled({ c, rates }: Ions, diffusionTime: number): boolean {
  return c.every((values, m) =>
    values.every((value, k) => Math.abs(rates[m][k]) * diffusionTime <= SETTLED * value),
  );
}

/** On return the convolutions and rates are those of the final state. */
export function march(
  ions: Ions,
  course: Course,
): { time: number; steps: number; leastConcentration: number } {
  const { endTime, update, afterStep } = course;
  const [[lower, upper]] = ions.medium.box;
  const diffusionTime = (upper - lower) ** 2 / Math.min(...ions.medium.ions.map((ion) => ion.diffusivity));
  const last = endTime === "steady" ? LONGEST_SETTLING * diffusionTime : endTime;
  const equalSteps = endTime === "steady" ? undefined : course.steps;
  let [time, leastConcentration] = [0, Infinity];
  for (let steps = 0; ; steps++) {
    update(time);
    if (endTime === "steady" ? hasSettled(ions, diffusionTime) : time === last) {
      return { time, steps, leastConcentration: Math.min(leastConcentration, step(ions, 0)) };
    }
    if (time === last)
      throw new SolveStopped(
        "no-steady-state",
        "The ions had not settled after 100 diffusion times. Take a larger n.",
      );

    const left =
      equalSteps === undefined
        ? Math.max(1, Math.ceil((last - time) * pace(ions, course)))
        : equalSteps - steps;
    const dt = (last - time) / left;
    leastConcentration = Math.min(leastConcentration, step(ions, dt));
    if (!(leastConcentration >= 0)) {
      const advice =
        equalSteps === undefined ? "Take a larger n." : "Take more steps, or leave them to the solver.";
      throw new SolveStopped(
        "diverged",
        `A concentration fell below zero at t = ${time.toPrecision(3)}. ${advice}`,
      );
    }
    afterStep?.(time, dt);
    time = left === 1 ? last : time + dt;
  }
}
