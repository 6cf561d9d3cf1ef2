/**
 * Stokes flow of one viscosity as three Poisson problems (Nganguia et al. 2015, Eqs. 3.26–3.30):
 *
 *   Δp = 0,   Δu − u/r² = ∂p/∂r,   Δw = ∂p/∂z.
 *
 * All their jumps are known (surface-force.ts), so each is one fast solve. The differences of p are corrected
 * where they cross the interface. The paper's Eq. 3.30 shows neither that correction nor the term −u/r².
 */
import { dirichletWalls } from "../../../problems/geometry.ts";
import { createPoissonSolver } from "../../numerics/fast-poisson.ts";
import { addWallTerms, createAxis, createGrid, type Grid } from "../../numerics/grid.ts";
import type { CutField, CutGrid } from "../core/cut-grid.ts";
import { centredGradient } from "../core/gradients.ts";
import type { CurveProjection } from "../core/interface.ts";
import { solveKnownJumps } from "../core/known-jumps.ts";
import type { OuterValues } from "./ring-integrals.ts";
import type { FlowComponent, FlowJumps } from "./surface-force.ts";
import { wallField } from "./walls.ts";

export interface SharpFlow extends Readonly<Record<FlowComponent, CutField>> {
  readonly cut: CutGrid<CurveProjection>;
  readonly jumpsAt: (foot: CurveProjection) => FlowJumps;
}

/** `outer` holds the values at the grid's `wallPoints`. */
export type StokesSolver = (
  cut: SharpFlow["cut"],
  jumpsAt: SharpFlow["jumpsAt"],
  outer: OuterValues,
) => SharpFlow;

/** On the cells of `grid`, whatever its own walls are. */
export function createStokesSolver({ axes: [r, z] }: Grid): StokesSolver {
  const radial = createAxis(r.range, r.cells, "cell", ["axis", "dirichlet"]);
  const axial = createAxis(z.range, z.cells, "cell", ["dirichlet", "dirichlet"]);
  const grid = createGrid(radial, axial, "axisymmetric");
  const even = createPoissonSolver(grid);
  const odd = createPoissonSolver(createGrid(radial, axial, "radial-component"));

  return (cut, jumpsAt, outer) => {
    const known = new Map(cut.irregular.map(({ foot }) => [foot, jumpsAt(foot)]));
    const solve = (component: FlowComponent, source: Float64Array): CutField => {
      const walls = dirichletWalls([r.range, z.range], wallField(grid, outer[component]), "axisymmetric");
      addWallTerms(grid, walls, 0, -1, source);
      const poisson = component === "u" ? odd : even;
      return solveKnownJumps(cut, poisson, source, (foot) => (known.get(foot) ?? jumpsAt(foot))[component]);
    };
    const p = solve("p", new Float64Array(grid.size));
    const u = solve("u", centredGradient(cut, p, 0));
    const w = solve("w", centredGradient(cut, p, 1));
    return { cut, jumpsAt, p, u, w };
  };
}
