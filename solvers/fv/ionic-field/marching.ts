/**
 * Forward Euler steps. Liu, Wang, Zhao and Zhou (2021, Eqs. 3.11 and 3.28) take Δt = h/(2d max|u|) in d dimensions,
 * which keeps c positive. That ignores diffusion, and holds only because a saw-tooth in ln c grows until it
 * throttles the step. The stable step adds the rates of diffusion and of the kernels to that of the drift.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import type { Ions } from "./ions.ts";

type Fields = readonly Float64Array[];
type Effort = Record<"steps" | "leastConcentration", number>;

export interface Course {
  readonly endTime: number;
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
const SETTLED = 1e-6;
/** A layer that the cells resolve takes 10 to 100. */
const MOST_STEPS_PER_CELL = 5000;
const LARGEST_CHANGE = 0.05;
/** A grid whose neighbours differ in c by more than this factor does not resolve the layer anyway. */
const STEEPEST = 50;

/** The paper's 1/Δt. */
function driftPace({ cells, fastest }: Ions): number {
  return 2 * cells.counts.length * fastest;
}

/** 1/Δt, where diffusion acts `faster` times as fast as its coefficient says. */
function stablePace(ions: Ions, faster: number): number {
  const { cells, medium, convolution } = ions;
  const [electric, steric] = convolution.stiffness;
  let [diffusion, kernels] = [0, 0];
  medium.ions.forEach(({ diffusivity, valence }, m) => {
    diffusion = Math.max(diffusion, diffusivity);
    kernels += diffusivity * maxAbs(ions.c[m]) * (valence * valence * electric + steric);
  });
  diffusion *= faster * cells.spacings.reduce((sum, h) => sum + 1 / (h * h), 0);
  return driftPace(ions) + DIFFUSION * diffusion + KERNELS * kernels;
}

/** Adds dt × rates to the fields, and returns their least value; −∞ if any is not a number. */
function step(fields: Fields, rates: Fields, dt: number): number {
  let least = Infinity;
  for (let m = 0; m < fields.length; m++) {
    const values = fields[m];
    const rate = rates[m];
    for (let k = 0; k < values.length; k++) {
      values[k] += dt * rate[k];
      if (!(values[k] >= least)) least = Number.isNaN(values[k]) ? -Infinity : values[k];
    }
  }
  return least;
}

function largestShare(parts: Fields, wholes: Fields): number {
  let largest = 0;
  for (let m = 0; m < parts.length; m++) {
    for (let k = 0; k < parts[m].length; k++)
      largest = Math.max(largest, Math.abs(parts[m][k]) / wholes[m][k]);
  }
  return largest;
}

function belowZero(where: string, advice: string): SolveStopped {
  return new SolveStopped("diverged", `A concentration fell below zero ${where}. ${advice}`);
}

/** On return the convolutions and rates are those of the final state. */
export function march(ions: Ions, { endTime, rule, steps: given, update, afterStep }: Course): Effort {
  let [time, leastConcentration] = [0, step(ions.c, ions.c, 0)];
  for (let steps = 0; ; steps++) {
    update(time);
    if (time === endTime) return { steps, leastConcentration };
    const pace = rule === "paper" ? driftPace(ions) : stablePace(ions, 1);
    const left = given === undefined ? Math.max(1, Math.ceil((endTime - time) * pace)) : given - steps;
    const dt = (endTime - time) / left;
    leastConcentration = Math.min(leastConcentration, step(ions.c, ions.rates, dt));
    if (!(leastConcentration >= 0)) {
      const advice =
        given === undefined ? "Take a larger n." : "Take more steps, or leave them to the solver.";
      throw belowZero(`at t = ${time.toPrecision(3)}`, advice);
    }
    afterStep?.(time, dt);
    time = left === 1 ? endTime : time + dt;
  }
}

/**
 * Steps to a steady state. Only the end matters, so each step also keeps a share of the last (Polyak 1964), which
 * takes n of them in place of n². A step that would take too much from any cell is a plain one.
 */
export function settle(ions: Ions, update: Course["update"]): Effort {
  const { c, rates, medium } = ions;
  const [[lower, upper]] = medium.box;
  const diffusionTime = (upper - lower) ** 2 / Math.min(...medium.ions.map((ion) => ion.diffusivity));
  const changes = c.map((values) => values.map(() => 0));
  let leastConcentration = Infinity;
  for (let steps = 0; steps < MOST_STEPS_PER_CELL * ions.cells.size; steps++) {
    update(0);
    if (largestShare(rates, c) * diffusionTime <= SETTLED) return { steps, leastConcentration };
    // At rest the upwind flux weighs a cell's ripple by its richer neighbour.
    const dt = 1 / stablePace(ions, ions.flux === "upwind" ? Math.min(STEEPEST, Math.exp(ions.steepest)) : 1);
    const kept = Math.max(0, 1 - (Math.PI / 2) * Math.sqrt(dt / diffusionTime)) ** 2;
    step(changes, changes, kept - 1);
    if (largestShare(changes, c) > LARGEST_CHANGE) for (const change of changes) change.fill(0);
    step(changes, rates, dt);
    leastConcentration = Math.min(leastConcentration, step(c, changes, 1));
    if (!(leastConcentration >= 0)) throw belowZero("on the way to the steady state", "Take a larger n.");
  }
  throw new SolveStopped(
    "no-steady-state",
    "The ions do not settle on these cells. Take a larger n, or a lower wall potential.",
  );
}
