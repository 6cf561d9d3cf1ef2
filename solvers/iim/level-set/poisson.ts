/**
 * The elliptic interface problem on grid nodes, in two dimensions or three (Xu, Shi, Hu and Huang 2020, §3.2).
 * The problem's level set is sampled once, and its own curve and ∇ₛ²v are never read.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import type { InterfacePoisson3dProblem } from "../../../problems/kinds/interface-poisson-3d.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import { cellsAcross, gridInBox, type Laplacian } from "../../numerics/grid.ts";
import { FrontGeometry } from "../../numerics/level-set/geometry.ts";
import { isoSurface } from "../../numerics/level-set/iso-surface.ts";
import { LevelSet } from "../../numerics/level-set/level-set.ts";
import { outlinesOf } from "../../numerics/level-set/measures.ts";
import { gridSamples, pointSamples } from "../../numerics/samples.ts";
import { solveAugmented } from "../core/augmented.ts";
import { CutGrid } from "../core/cut-grid.ts";
import { centredGradient } from "../core/gradients.ts";
import { probeSamples } from "../core/samples.ts";
import { type SurfaceValues, surfaceValues } from "../core/surface-values.ts";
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
  const { box, walls, coefficient, source, valueJump, fluxJump, probes } = problem;
  const { levelSet, laplacian, screening } = operatorOf(problem);
  // No unknown can lie on an axis of revolution.
  const centring = walls.map(([lower]) => (lower.type === "axis" ? "cell" : "node"));
  const grid = gridInBox(box, cellsAcross(box, n), walls, laplacian, centring);
  const front = new LevelSet(grid, levelSet);
  const cut = new CutGrid(grid, levelSetInterface(front, new FrontGeometry(front), laplacian));
  const data = { source, valueJump, fluxJump };
  const solved = solveAugmented(cut, { coefficient, screening, walls, data }, { tolerance });

  const feet = cut.irregular.map(({ foot }) => [foot.x, foot.y, foot.z].slice(0, box.length));
  const surface = surfaceValues(solved, coefficient, undefined, (x, y, z) => fluxJump(x, y, z, 0));
  const onSurface = (pick: (values: SurfaceValues) => number): Samples =>
    pointSamples(
      feet,
      surface.map((values) => [pick(values)]),
    );
  const gradient = box.map((_, axis) => centredGradient(cut, solved, axis));
  return {
    fields: {
      phi: probeSamples(cut, solved.values, probes),
      phi_grid: gridSamples(grid, [solved.values], cut.sides),
      grad_phi: gridSamples(grid, gradient, cut.sides),
      phi_surface: onSurface(({ value }) => value),
      dphi_dn_in: onSurface(({ normal }) => normal.inside),
      dphi_dn_out: onSurface(({ normal }) => normal.outside),
    },
    values: {},
    diagnostics: { iterations: solved.iterations, unknowns: grid.size },
    ...(box.length === 2 ? { outlines: outlinesOf(front) } : { surface: () => isoSurface(front) }),
  };
}
