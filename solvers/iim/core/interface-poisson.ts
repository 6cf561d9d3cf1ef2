/** A problem of kind `interface-poisson`, planar or axisymmetric, by the augmented method at cell centres. */
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import { outlineOf } from "../../numerics/drop-measures.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { cellsAcross, type Grid, gridInBox } from "../../numerics/grid.ts";
import { gridSamples } from "../../numerics/samples.ts";
import { RESTART, solveAugmented } from "./augmented.ts";
import { CutGrid } from "./cut-grid.ts";
import { faceGradient } from "./gradients.ts";
import { curveInterface } from "./interface.ts";
import { probeSamples, surfaceMarkers, surfaceSamples } from "./samples.ts";
import { surfaceValues } from "./surface-values.ts";

export function poissonGrid(problem: InterfacePoissonProblem, n: number): Grid {
  const { box, walls, geometry, radialComponent } = problem;
  return gridInBox(box, cellsAcross(box, n), walls, radialComponent ? "radial-component" : geometry);
}

/** The solver's arrays and three sampled fields come to about this much per cell. */
export const POTENTIAL_BYTES_PER_CELL = 160;

export function poissonMemory(problem: InterfacePoissonProblem, n: number): number {
  const { screening } = problem;
  const [nx, ny] = cellsAcross(problem.box, n);
  // With screening, each Krylov vector holds the inner cells: taken here as a quarter of all.
  return nx * ny * (POTENTIAL_BYTES_PER_CELL + (screening.inside + screening.outside > 0 ? 2 * RESTART : 0));
}

export function solveInterfacePoisson(
  problem: InterfacePoissonProblem,
  n: number,
  tolerance: number,
): Solution {
  const { geometry, coefficient } = problem;
  const grid = poissonGrid(problem, n);
  const curve = FourierCurve.sampling(problem.curve);
  const cut = new CutGrid(grid, curveInterface(curve, geometry));
  const solved = solveAugmented(cut, { ...problem, data: problem }, { tolerance });

  const markers = surfaceMarkers(FourierCurve.sampling(curve, 2 * n), geometry);
  const surface = surfaceValues(solved, coefficient, markers, (x, y) => problem.fluxJump(x, y, 0, 0));
  const onSurface = (values: readonly number[]): Samples =>
    surfaceSamples(
      markers,
      geometry,
      values.map((value) => [value]),
    );
  return {
    fields: {
      phi: probeSamples(cut, solved.values, problem.probes),
      phi_grid: gridSamples(grid, [solved.values], cut.sides),
      phi_x: faceGradient(cut, solved, 0),
      phi_y: faceGradient(cut, solved, 1),
      phi_surface: onSurface(surface.map(({ value }) => value)),
      dphi_dn_in: onSurface(surface.map(({ normal }) => normal.inside)),
      dphi_dn_out: onSurface(surface.map(({ normal }) => normal.outside)),
    },
    values: {},
    diagnostics: { iterations: solved.iterations, unknowns: grid.size },
    outlines: [outlineOf(curve)],
  };
}
