/** A uniform planar staggered grid between walls, with its points as the Grids that delta functions work on. */
import type { Box } from "../../../problems/geometry.ts";
import { type Centring, createAxis, createGrid, type EndType, type Grid } from "../grid.ts";
import { MacGrid } from "./mac-grid.ts";

export class PlaneMacGrid extends MacGrid {
  /** The unknowns of u and of v. */
  readonly faces: readonly [Grid, Grid];
  /** The unknowns of p. */
  readonly centres: Grid;

  constructor(box: Box, cells: readonly number[]) {
    super(box, cells);
    const grid = (end: EndType, first: Centring, second: Centring): Grid =>
      createGrid(
        createAxis(box[0], cells[0], first, [end, end]),
        createAxis(box[1], cells[1], second, [end, end]),
      );
    this.faces = [grid("dirichlet", "node", "cell"), grid("dirichlet", "cell", "node")];
    this.centres = grid("neumann", "cell", "cell");
  }
}
