/** Newton's method on the whole system, from the field with no charge, through a ramp of the injection. */
import { SolveStopped } from "../../../problems/errors.ts";
import { continueToFullStrength } from "../../numerics/continuation.ts";
import { iterationsOrStop, type NewtonResult, newton } from "../../numerics/newton.ts";
import { audit } from "./audit.ts";
import { CondensedSystem } from "./condensation.ts";
import { type Totals, totalsOf } from "./outputs.ts";
import type { Space } from "./space.ts";
import { WeakForm } from "./weak-form.ts";

export interface Solved {
  readonly x: Float64Array;
  readonly totals: Totals;
  readonly diagnostics: Readonly<Record<string, number>>;
}

/** On the correction that follows the last step, which is applied too. */
const TOLERANCE = 1e-9;
/** A step of the ramp that needs more than this is shortened instead. */
const MOST_ITERATIONS = 15;

function stalled(space: Space, reached: number): SolveStopped {
  const share = `${(100 * reached).toFixed(1)}%`;
  const hasGivenCurrent = space.setting.surfaces.some(
    (surface) => surface.type === "emitter" && surface.law.type === "current",
  );
  return hasGivenCurrent && reached > 0
    ? new SolveStopped("no-solution", `On this mesh the steady states end at ${share} of the given current.`)
    : new SolveStopped(
        "not-converged",
        `Newton's method stalled at ${share} of the injection. Raise n, or lower the degree.`,
      );
}

/** The ramp has at least `stages` equal steps, and more where Newton's method needs them. */
export function solveSpace(
  space: Space,
  { stages, audit: isAudited }: { stages: number; audit: boolean },
): Solved {
  const weakForm = new WeakForm(space);
  const system = new CondensedSystem(space, weakForm);
  const x = new Float64Array(space.size);
  let stageIterations = 0;
  const solveAt = (strength: number): NewtonResult => {
    weakForm.strength = strength;
    const result = newton(system, x, { tolerance: TOLERANCE, maxIterations: MOST_ITERATIONS });
    stageIterations = Math.max(stageIterations, result.iterations);
    return result;
  };

  let iterations = iterationsOrStop(solveAt(0), "the field with no charge");
  weakForm.idleField = totalsOf(space, x).strongestField;
  for (let stage = 0; stage < stages; stage++) {
    const ramp = continueToFullStrength(x, (share) => solveAt((stage + share) / stages));
    iterations += ramp.iterations;
    if (ramp.reached < 1) throw stalled(space, (stage + ramp.reached) / stages);
  }

  const totals = totalsOf(space, x);
  // With no injection both sides of the balance are round-off, and it is taken on the scale of the units.
  const scale = Math.max(totals.throughput, 1e-3);
  const balance = {
    chargeBalance: Math.abs(totals.imbalance) / scale,
    collectorEmission: totals.collectorEmission / scale,
    backflow: totals.backflow / scale,
  };
  return {
    x,
    totals,
    diagnostics: {
      iterations,
      stageIterations,
      elements: space.setting.mesh.count,
      unknowns: space.traceSize,
      ...balance,
      ...(isAudited && audit(space, system, x)),
    },
  };
}
