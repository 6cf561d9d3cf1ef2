/**
 * The saddle system of the projection method (Young 2011, Eq. 4.8), by its Schur complement:
 *
 *   L u − H v = b,   E u = h,   with L = Δ_h − shift      ⇒      (E L⁻¹ H) v = h − E L⁻¹ b.
 *
 * Forming E L⁻¹ H column by column would take a fast solve for each marker. It takes one in all: by images, an
 * entry of L⁻¹ is a signed sum of four values of the Green's function of the periodic lattice of twice the size.
 */
import { DenseMatrix } from "../../numerics/dense/matrix.ts";
import { createPoissonSolver } from "../../numerics/fast-poisson.ts";
import { createAxis, createGrid, type Grid } from "../../numerics/grid.ts";
import { addScaled } from "../../numerics/vectors.ts";
import { applyRow, type Row } from "./one-sided.ts";

/** One marker's row of E and column of H. */
export interface Coupling {
  readonly interpolation: Row;
  readonly spreading: Row;
}

/** Overwrites b with u, and h with v. */
export type SaddleSolve = (b: Float64Array, h: Float64Array) => void;

/** The periodic Green's function is even, so a quarter of it is the response to a source in a corner between mirrors. */
function periodicGreen({ axes }: Grid, shift: number): Float64Array {
  const [first, second] = axes.map(({ range, cells }) =>
    createAxis(range, cells, "node", ["neumann", "neumann"]),
  );
  const quarter = createGrid(first, second);
  const green = new Float64Array(quarter.size);
  green[0] = 1;
  createPoissonSolver(quarter, shift)(green);
  return green;
}

/** Returns a function that adds `strength` times a column of L⁻¹ to `response`, at the given nodes only. */
function inverseAt(
  grid: Grid,
  shift: number,
  nodes: readonly number[],
): (source: number, strength: number, response: Float64Array) => void {
  const green = periodicGreen(grid, shift);
  const [nx, ny] = grid.axes.map(({ cells }) => cells);
  const columnOf = (node: number): number => (node % (nx - 1)) + 1;
  const rowOf = (node: number): number => Math.floor(node / (nx - 1)) + 1;
  const [columns, rows] = [Int32Array.from(nodes, columnOf), Int32Array.from(nodes, rowOf)];
  return (source, strength, response) => {
    const i = columnOf(source);
    const j = rowOf(source);
    for (let k = 0; k < columns.length; k++) {
      const directX = Math.abs(columns[k] - i);
      const imageX = nx - Math.abs(nx - columns[k] - i);
      const directY = (nx + 1) * Math.abs(rows[k] - j);
      const imageY = (nx + 1) * (ny - Math.abs(ny - rows[k] - j));
      const even = green[directX + directY] + green[imageX + imageY];
      response[k] += strength * (even - green[imageX + directY] - green[directX + imageY]);
    }
  };
}

function schurComplement(grid: Grid, shift: number, couplings: readonly Coupling[]): DenseMatrix {
  const touched = [...new Set(couplings.flatMap(({ interpolation }) => interpolation.nodes))];
  const slots = new Map(touched.map((node, slot) => [node, slot]));
  const rows = couplings.map(({ interpolation: { nodes, weights } }) => ({
    nodes: nodes.map((node) => slots.get(node) ?? Number.NaN),
    weights,
  }));
  const addResponse = inverseAt(grid, shift, touched);
  const response = new Float64Array(touched.length);
  const matrix = new DenseMatrix(couplings.length);
  couplings.forEach(({ spreading }, column) => {
    response.fill(0);
    spreading.nodes.forEach((node, k) => addResponse(node, spreading.weights[k], response));
    for (let row = 0; row < rows.length; row++)
      matrix.entries[row * rows.length + column] = applyRow(rows[row], response);
  });
  return matrix;
}

/** The grid has its unknowns at nodes, between Dirichlet walls. */
export function factorSaddle(grid: Grid, shift: number, couplings: readonly Coupling[]): SaddleSolve {
  const poisson = createPoissonSolver(grid, shift);
  if (couplings.length === 0) return poisson;
  const schur = schurComplement(grid, shift, couplings).factor();
  const correction = new Float64Array(grid.size);
  return (b, h) => {
    poisson(b);
    for (let k = 0; k < h.length; k++) h[k] -= applyRow(couplings[k].interpolation, b);
    schur.solve(h);
    correction.fill(0);
    couplings.forEach(({ spreading: { nodes, weights } }, k) => {
      for (let m = 0; m < nodes.length; m++) correction[nodes[m]] += weights[m] * h[k];
    });
    poisson(correction);
    addScaled(b, 1, correction);
  };
}
