/** The stages of a drop problem, and the problems that this method cannot take. */
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { outlineOf } from "../../numerics/drop-measures.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { requireRoomToStart } from "../core/breakdown.ts";
import { solveHeldField } from "../core/drop-field.ts";
import { whyNotThisViscosity } from "../core/limits.ts";
import { CoupledDrop } from "./coupled.ts";
import { placeMarkers } from "./markers.ts";
import { CLEARANCES, type DropSettings, moveDrop } from "./moving-drop.ts";

export function whyNotThisDrop(problem: DropProblem): string | undefined {
  if (problem.geometry !== "planar") return "it is a planar method";
  if (problem.electricRe > 0) return "it has no charge convection, so electricRe must be 0";
  return whyNotThisViscosity(problem);
}

function heldFlow(problem: DropProblem, curve: FourierCurve, n: number, tolerance: number): Solution {
  const drop = new CoupledDrop(problem, n, {
    projections: "converged",
    tolerance: { potential: tolerance, flow: tolerance },
    followsFarField: false,
  });
  const loaded = drop.load(curve, 0);
  drop.drive(loaded);
  return {
    fields: drop.samples(loaded),
    values: {},
    diagnostics: { iterations: drop.iterations, projections: drop.flow.projections },
    outlines: [outlineOf(curve)],
  };
}

export function solveDrop(problem: DropProblem, resolution: Resolution, settings: DropSettings): Solution {
  const { n } = resolution;
  const { tolerance } = settings;
  if (problem.stage.type === "field") return solveHeldField(problem, n, tolerance);
  const curve = placeMarkers(FourierCurve.sampling(problem.curve), 1 / n);
  requireRoomToStart(curve, problem.box, n, CLEARANCES);
  return problem.stage.type === "frozen-flow"
    ? heldFlow(problem, curve, n, tolerance)
    : moveDrop(problem, curve, resolution, settings);
}
