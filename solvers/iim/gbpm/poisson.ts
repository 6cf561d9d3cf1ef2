/** The elliptic interface problem of Hsu, Hu and Lai (2019, §3), at cell centres and with its geometry from particles. */
import type { InterfacePoisson3dProblem } from "../../../problems/kinds/interface-poisson-3d.ts";
import type { Solution } from "../../../problems/solution.ts";
import { cellsAcross, gridInBox } from "../../numerics/grid.ts";
import { solveAugmented } from "../core/augmented.ts";
import { CutGrid } from "../core/cut-grid.ts";
import { poissonSolution } from "../core/poisson-solution.ts";
import { pictureOf } from "./measures.ts";
import { ParticleSurface } from "./particles.ts";
import { seedCloud } from "./seeding.ts";

export function solvePoisson(problem: InterfacePoisson3dProblem, n: number, tolerance: number): Solution {
  const { box, walls, coefficient, levelSet } = problem;
  const grid = gridInBox(box, cellsAcross(box, n), walls);
  const surface = new ParticleSurface(seedCloud(levelSet, grid), grid, [0, 0, 0]);
  const elliptic = { coefficient, walls, screening: { inside: 0, outside: 0 }, data: problem };
  const solved = solveAugmented(new CutGrid(grid, surface), elliptic, { tolerance });
  const innerValues = (): Float64Array =>
    Float64Array.from(surface.nodes(), (node) => solved.fits.evaluate(-1, node, solved.values)[0]);
  return {
    ...poissonSolution(solved, problem),
    surface: () => pictureOf(surface, "phi", surface.patches.fit(innerValues(), surface.mirrors)),
  };
}
