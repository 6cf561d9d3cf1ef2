/**
 * The pressure of one fluid near a point, by a weighted least-squares fit of the harmonic quadratics
 * 1, x, y, x² − y² and xy to that fluid's cells. They tie the flow out of a thin neck to the flow along it.
 */
import { LeastSquares } from "../../numerics/least-squares.ts";
import type { Foot } from "../../numerics/level-set/geometry.ts";
import { bump } from "./bump.ts";
import type { Pressure } from "./pressure.ts";

/** In cells. A smaller disc feels the noise of the cut faces, and a larger one blunts corners. */
const RADIUS = 4;
const TERMS = 5;
/** Below this, the cells lie too nearly in one line to tell a term from the others. */
const INDEPENDENCE = 0.05;
const MOST_CELLS = (2 * Math.ceil(RADIUS) + 1) ** 2;

export class OneSidedFit {
  /** p at the point, then its two slopes, after `at` has returned true. */
  readonly result = new Float64Array(MOST_CELLS);
  private readonly squares = new LeastSquares(MOST_CELLS, TERMS);

  constructor(private readonly pressure: Pressure) {}

  /** `side` is −1 for the drop and 1 for the outer fluid. Cells beyond the point along its normal are another body's. */
  at({ x, y, nx, ny }: Pick<Foot, "x" | "y" | "nx" | "ny">, side: number): boolean {
    const { result, squares } = this;
    const { p, front, grid } = this.pressure;
    const [xs, ys] = grid.axes;
    const column = (x - xs.points[0]) / xs.h;
    const row = (y - ys.points[0]) / ys.h;
    let count = 0;
    for (let j = Math.max(0, Math.ceil(row - RADIUS)); j <= row + RADIUS && j < ys.cells; j++) {
      for (let i = Math.max(0, Math.ceil(column - RADIUS)); i <= column + RADIUS && i < xs.cells; i++) {
        const at = i + xs.cells * j;
        const dx = (xs.points[i] - x) / xs.h;
        const dy = (ys.points[j] - y) / xs.h;
        const weight = Math.sqrt(bump(Math.sqrt((i - column) ** 2 + (j - row) ** 2) / RADIUS));
        if (weight <= 0 || front.phi[at] > 0 !== side > 0 || side * (dx * nx + dy * ny) < -1) continue;
        squares.matrix[count] = weight;
        squares.matrix[count + MOST_CELLS] = weight * dx;
        squares.matrix[count + 2 * MOST_CELLS] = weight * dy;
        squares.matrix[count + 3 * MOST_CELLS] = weight * (dx * dx - dy * dy);
        squares.matrix[count + 4 * MOST_CELLS] = weight * dx * dy;
        result[count++] = weight * p[at];
      }
    }
    if (count < 2 * TERMS || squares.factor(count, TERMS, INDEPENDENCE) < TERMS) return false;
    squares.solve(TERMS, result);
    result[1] /= xs.h;
    result[2] /= xs.h;
    return true;
  }
}
