/** The stages of a drop problem, and the problems that this method cannot take. */
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { outlineOf } from "../../numerics/drop-measures.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { requireRoomToStart } from "../core/breakdown.ts";
import { solveHeldField } from "../core/drop-field.ts";
import { type DropSettings, SharpDrop } from "./coupled.ts";
import { Meridian } from "./meridian.ts";
import { CLEARANCES, moveDrop, wholeBox } from "./moving-drop.ts";

export function whyNotThisDrop(problem: DropProblem): string | undefined {
  if (problem.geometry !== "axisymmetric") return "it is an axisymmetric method";
  if (problem.electricRe > 0) return "it has no charge convection, so electricRe must be 0";
  if (problem.stage.type === "field") return undefined;
  if (problem.lambda !== 1) return "its jump conditions hold for equal viscosities only, so lambda must be 1";
  if (problem.Re > 0) return "it solves Stokes flow, so Re must be 0";
  if (!problem.unbounded.flow) return "its flow is unbounded, so it has no solid walls";
  return undefined;
}

export function solveDrop(problem: DropProblem, resolution: Resolution, settings: DropSettings): Solution {
  const { n } = resolution;
  if (problem.stage.type === "field") return solveHeldField(problem, n, settings.tolerance);
  const start = Meridian.placed(FourierCurve.sampling(problem.curve), 1 / n);
  requireRoomToStart(start.curve, wholeBox(problem.box), n, CLEARANCES);
  const drop = new SharpDrop(problem, n, settings);
  if (problem.stage.type !== "frozen-flow") return moveDrop(problem, drop, start, resolution);
  return {
    fields: drop.samples(drop.solve(start, 0)),
    values: {},
    diagnostics: { iterations: drop.iterations, unknowns: drop.grid.size, markers: start.curve.count },
    outlines: [outlineOf(start.curve)],
  };
}
