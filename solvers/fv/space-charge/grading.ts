/**
 * Picks a mesh for the problem from a coarse trial solve.
 *
 * Near the emitter E² grows linearly, so the solution has a square-root singularity a distance
 * εE_a/(2ρ_a) behind it. A uniform mesh shows its order only once it resolves that distance. A quadratic
 * grading centred on the singularity makes the solution smooth in the mesh index, however near it is.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { SpaceChargeProblem } from "../../../problems/kinds/space-charge.ts";
import { gapCoordinates } from "../gap-coordinates.ts";
import type { MeshShape } from "./mesh.ts";
import { solveDrift } from "./solve.ts";

type Grading = Pick<MeshShape, "grading" | "focus">;

const UNIFORM: Grading = { grading: 1, focus: 0 };
const AT_THE_LIMIT: Grading = { grading: 2, focus: 0 };
/** As a fraction of the gap. A singularity farther than this is resolved from some 32 uniform cells on. */
const NEAR = 0.15;
/** They place the singularity to a few percent. */
const TRIAL_CELLS = 32;

export function chooseGrading(problem: SpaceChargeProblem): Grading {
  if (problem.sources || problem.diffusivity > 0 || !problem.oneDimensional) return UNIFORM;
  try {
    const trial = { rows: TRIAL_CELLS, columns: 1, distortion: 0, wallOffset: 0, ...AT_THE_LIMIT };
    const { current, E_a } = solveDrift(problem, trial).values;
    const { extent, period, stretch, currentDivisor } = gapCoordinates(problem.gap);
    const currentDensity = (current * currentDivisor) / (period * stretch(0));
    const distance = (problem.permittivity * problem.mobility * E_a ** 2) / (2 * currentDensity);
    const focus = Math.abs(distance) / (extent * stretch(0));
    return focus < NEAR ? { grading: 2, focus } : UNIFORM;
  } catch (error) {
    // Whether there is a solution is for the real mesh to say.
    if (error instanceof SolveStopped) return AT_THE_LIMIT;
    throw error;
  }
}
