/**
 * The elliptic interface problem on grid nodes, in two dimensions or three (Xu, Shi, Hu and Huang 2020, §3.2).
 * The problem's level set is sampled once, and its own curve and ∇ₛ²v are never read.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import type { InterfacePoisson3dProblem } from "../../../problems/kinds/interface-poisson-3d.ts";
import type { Solution } from "../../../problems/solution.ts";
import { cellsAcross, gridInBox, type Laplacian } from "../../numerics/grid.ts";
import { FrontGeometry } from "../../numerics/level-set/geometry.ts";
import { isoSurface } from "../../numerics/level-set/iso-surface.ts";
import { LevelSet } from "../../numerics/level-set/level-set.ts";
import { outlinesOf } from "../../numerics/level-set/measures.ts";
import { solveAugmented } from "../core/augmented.ts";
import { CutGrid } from "../core/cut-grid.ts";
import { poissonSolution } from "../core/poisson-solution.ts";
import { levelSetInterface } from "./interface.ts";

export type PoissonProblem = InterfacePoissonProblem | InterfacePoisson3dProblem;

interface Operator extends Pick<InterfacePoissonProblem, "screening"> {
  readonly levelSet: ScalarField;
  readonly laplacian: Laplacian;
}

function operatorOf(problem: PoissonProblem): Operator {
  if (problem.kind === "interface-poisson-3d") {
    return { levelSet: problem.levelSet, laplacian: "planar", screening: { inside: 0, outside: 0 } };
  }
  const { curve, radialComponent, geometry, screening } = problem;
  return { levelSet: curve.levelSet, laplacian: radialComponent ? "radial-component" : geometry, screening };
}

export function solvePoisson(problem: PoissonProblem, n: number, tolerance: number): Solution {
  const { box, walls, coefficient, source, valueJump, fluxJump } = problem;
  const { levelSet, laplacian, screening } = operatorOf(problem);
  // No unknown can lie on an axis of revolution.
  const centring = walls.map(([lower]) => (lower.type === "axis" ? "cell" : "node"));
  const grid = gridInBox(box, cellsAcross(box, n), walls, laplacian, centring);
  const front = new LevelSet(grid, levelSet);
  const cut = new CutGrid(grid, levelSetInterface(front, new FrontGeometry(front), laplacian));
  const data = { source, valueJump, fluxJump };
  const solved = solveAugmented(cut, { coefficient, screening, walls, data }, { tolerance });

  return {
    ...poissonSolution(solved, problem),
    ...(box.length === 2 ? { outlines: outlinesOf(front) } : { surface: () => isoSurface(front) }),
  };
}
