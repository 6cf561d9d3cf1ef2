/** Nested iteration: the many steps to a steady state are taken on a coarse mesh, and leave the fine one a few. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { IonState } from "./equilibrium.ts";

const COARSE_CELLS = 16;
/** On fewer cells than this, the coarse solve would not repay itself. */
const WORTHWHILE_FROM = 3 * COARSE_CELLS;

/** Linear in the nodes' numbers, since meshes of all sizes share one grading. */
function refined(coarse: Float64Array, n: number, dimensions: number): Float64Array {
  const along = (node: number, at: (coarseNode: number) => number): number => {
    const place = (node * COARSE_CELLS) / n;
    const below = Math.min(COARSE_CELLS - 1, Math.floor(place));
    return at(below) + (place - below) * (at(below + 1) - at(below));
  };
  return new Float64Array((n + 1) ** dimensions).map((_, k) => {
    const inRow = (row: number): number => along(k % (n + 1), (i) => coarse[i + (COARSE_CELLS + 1) * row]);
    return dimensions === 1 ? inRow(0) : along(Math.floor(k / (n + 1)), inRow);
  });
}

/** ψ and each concentration on the mesh of n cells a side; undefined if the coarse mesh is no help. */
export function coarseGuess(
  n: number,
  dimensions: number,
  solve: (cells: number) => IonState,
): Float64Array[] | undefined {
  if (n < WORTHWHILE_FROM) return undefined;
  try {
    const { psi, concentrations } = solve(COARSE_CELLS);
    return [psi, ...concentrations].map((values) => refined(values, n, dimensions));
  } catch (error) {
    if (error instanceof SolveStopped) return undefined;
    throw error;
  }
}
