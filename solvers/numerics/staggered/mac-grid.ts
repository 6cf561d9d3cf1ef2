/**
 * The staggered grid of Harlow and Welch (1965) in a planar box: u on the faces across x, v on the faces
 * across y, and p at cell centres. A velocity is one array: all interior u, then all interior v.
 */
import type { VectorField } from "../../../problems/fields.ts";
import type { Box } from "../../../problems/geometry.ts";
import { type Centring, createAxis, createGrid, type EndType, type Grid, sampleOnGrid } from "../grid.ts";

export class MacGrid {
  readonly nx: number;
  readonly ny: number;
  readonly hx: number;
  readonly hy: number;
  /** The unknowns of u and of v. */
  readonly faces: readonly [Grid, Grid];
  /** The unknowns of p. */
  readonly centres: Grid;
  /** Every cell corner, those on the walls too. */
  readonly corners: Grid;
  /** The length of a velocity. */
  readonly size: number;

  constructor(
    readonly box: Box,
    cells: readonly number[],
  ) {
    const grid = (end: EndType, first: Centring, second: Centring): Grid =>
      createGrid(
        createAxis(box[0], cells[0], first, [end, end]),
        createAxis(box[1], cells[1], second, [end, end]),
      );
    this.faces = [grid("dirichlet", "node", "cell"), grid("dirichlet", "cell", "node")];
    this.centres = grid("neumann", "cell", "cell");
    this.corners = grid("neumann", "node", "node");
    [this.nx, this.ny] = cells;
    [this.hx, this.hy] = this.centres.axes.map(({ h }) => h);
    this.size = this.faces[0].size + this.faces[1].size;
  }

  /** Views of u and v. */
  components(velocity: Float64Array): readonly [Float64Array, Float64Array] {
    return [velocity.subarray(0, this.faces[0].size), velocity.subarray(this.faces[0].size)];
  }

  sample(field: VectorField, t: number): Float64Array {
    const velocity = new Float64Array(this.size);
    this.components(velocity).forEach((part, k) => part.set(sampleOnGrid(this.faces[k], field[k], t)));
    return velocity;
  }

  /** velocity −= ∇p. */
  subtractGradient(p: Float64Array, velocity: Float64Array): void {
    const { nx, ny } = this;
    const perX = 1 / this.hx;
    const perY = 1 / this.hy;
    let face = 0;
    for (let j = 0; j < ny; j++) {
      for (let cell = nx * j + 1; cell < nx * (j + 1); cell++)
        velocity[face++] -= (p[cell] - p[cell - 1]) * perX;
    }
    for (let cell = nx; cell < nx * ny; cell++) velocity[face++] -= (p[cell] - p[cell - nx]) * perY;
  }
}
