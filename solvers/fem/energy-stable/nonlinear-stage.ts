/**
 * Solves one nonlinear block of a step, by damped Newton with two remedies.
 *
 * Where drift fills an empty node, its inflow can grow with w faster than its content does. Newton's method then
 * runs the wrong way, and sweeps with a monotone Jacobian carry the node past that dip. Where the step is simply too
 * long, shorter ones from the same start lead up to it.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { continueToFullStrength } from "../../numerics/continuation.ts";
import { Form, type FormDefinition } from "../../numerics/elements/form.ts";
import { LinearSolver } from "../../numerics/elements/linear-solver.ts";
import type { NewtonResult } from "../../numerics/newton.ts";
import type { Model } from "../phase-field/model.ts";
import { entropySlope } from "./entropy.ts";
import type { Solutes } from "./solute-block.ts";

/** A linearised exponential is no guide beyond a rise of this much in w. */
const LARGEST_RISE = 3;
/** Enough for w to climb from below the range of the logarithm to a concentration of 1. */
const SWEEPS = 8;

/** Below the range of the logarithm, w may rise freely up to it. */
function allowedRise(w: number): number {
  return LARGEST_RISE + Math.max(0, entropySlope(0) - w);
}

export function nonlinearStage(
  model: Model,
  solutes: Solutes,
  { unknowns, integrals }: Pick<FormDefinition, "unknowns" | "integrals">,
): () => void {
  const { now, old } = model;
  const known = [now.phi, now.V, old.phi, ...old.c, ...old.u].filter((field) => !unknowns.includes(field));
  const form = new Form({ unknowns, known, integrals });
  const linearised = new LinearSolver(form);
  const rowsOfW = unknowns.flatMap((field, f) =>
    solutes.w.includes(field) ? [...field.values.keys()].map((node) => form.starts[f] + node) : [],
  );

  const longestStep = (x: Float64Array, correction: Float64Array): number =>
    rowsOfW.reduce((longest, k) => Math.min(longest, allowedRise(x[k]) / Math.max(0, -correction[k])), 1);
  const newton = (): NewtonResult => form.solve({ longestStep, reuseBelow: 0.2 });

  const sweep = (): void => {
    const before = form.gather();
    linearised.solve();
    const x = form.gather();
    for (const k of rowsOfW) x[k] = Math.min(x[k], before[k] + allowedRise(before[k]));
    form.scatter(x);
  };
  /** False if the sweeps run away. */
  const sweepFrom = (start: Float64Array): boolean => {
    form.scatter(start);
    solutes.lagsDrift = true;
    try {
      for (let k = 0; k < SWEEPS; k++) sweep();
      return true;
    } catch (error) {
      if (error instanceof SolveStopped) return false;
      throw error;
    } finally {
      solutes.lagsDrift = false;
    }
  };

  return () => {
    const { tau } = model;
    const x = form.gather();
    const { reached } = continueToFullStrength(x, (strength) => {
      model.tau = strength * tau;
      form.scatter(x);
      let result = newton();
      if (!result.converged && rowsOfW.length > 0 && sweepFrom(x)) result = newton();
      x.set(form.gather());
      return result;
    });
    if (reached < 1)
      throw new SolveStopped(
        "not-converged",
        `Newton's method failed on the step to t = ${model.time.toPrecision(3)}. Take a larger n, or more steps.`,
      );
  };
}
