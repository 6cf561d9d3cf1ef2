/** Where each ghost node of the fluid's lattice takes its value from. Walls lie half-way between nodes. */
import { CX, CY } from "../directions.ts";
import { type Cells, fold } from "./grid.ts";

export interface FluidSides {
  readonly x: "periodic" | "mirror";
  readonly floor: "periodic" | "mirror" | "wall";
  readonly ceiling: "periodic" | "mirror" | "wall";
}

/** Fourth-order differences reach two nodes. */
export const DEPTH = 2;

export class Ghosts {
  readonly row: number;
  readonly plane: number;
  /** Pairs of a ghost population and the one that it repeats. */
  readonly populations: number[] = [];
  /** Pairs of a ghost node and the node that it repeats. */
  readonly repeats: number[] = [];
  /** Fours of a node in a wall and its three neighbours towards the fluid, the inner layer first. */
  readonly solids: number[] = [];

  constructor(
    private readonly cells: Cells,
    private readonly sides: FluidSides,
  ) {
    const { nx, ny } = cells;
    this.row = nx + 2 * DEPTH + (nx % 2);
    this.plane = this.row * (ny + 2 * DEPTH);
    for (let j = 0; j < ny; j++) {
      for (let i = 0; i < nx; i++)
        if (i === 0 || j === 0 || i === nx - 1 || j === ny - 1) this.addPopulations(i, j);
    }
    for (let layer = 1; layer <= DEPTH; layer++) {
      for (let j = 0; j < ny; j++) {
        for (const i of [-layer, nx - 1 + layer]) this.repeats.push(this.at(i, j), this.folded(i, j));
      }
      for (let i = 0; i < nx; i++) {
        this.addBeyondRows(i, -layer, 1);
        this.addBeyondRows(i, ny - 1 + layer, -1);
      }
    }
  }

  /** Columns and rows count from 0. */
  at(i: number, j: number): number {
    return (j + DEPTH) * this.row + i + DEPTH;
  }

  private isSolid(j: number): boolean {
    return (j < 0 && this.sides.floor === "wall") || (j >= this.cells.ny && this.sides.ceiling === "wall");
  }

  private folded(i: number, j: number): number {
    const { cells, sides } = this;
    const row = this.isSolid(j) ? j : fold(j, cells.ny, sides.floor === "periodic");
    return this.at(fold(i, cells.nx, sides.x === "periodic"), row);
  }

  private addBeyondRows(i: number, j: number, inwards: number): void {
    if (this.isSolid(j))
      this.solids.push(this.at(i, j), ...[i, i - 1, i + 1].map((k) => this.folded(k, j + inwards)));
    else this.repeats.push(this.at(i, j), this.folded(i, j));
  }

  /** What a node pulls from outside: its own population bounced back from a wall, or another's image. */
  private addPopulations(i: number, j: number): void {
    const { cells, sides, plane } = this;
    const planeOf = (cx: number, cy: number): number =>
      plane * CX.findIndex((x, d) => x === cx && CY[d] === cy);
    CX.forEach((cx, d) => {
      const cy = CY[d];
      const [fromI, fromJ] = [i - cx, j - cy];
      const [isBeyondX, isBeyondY] = [fromI < 0 || fromI >= cells.nx, fromJ < 0 || fromJ >= cells.ny];
      if (!isBeyondX && !isBeyondY) return;
      const image = planeOf(
        isBeyondX && sides.x === "mirror" ? -cx : cx,
        isBeyondY && sides.floor !== "periodic" ? -cy : cy,
      );
      const source = this.isSolid(fromJ)
        ? planeOf(-cx, -cy) + this.at(i, j)
        : image + this.folded(fromI, fromJ);
      this.populations.push(d * plane + this.at(fromI, fromJ), source);
    });
  }
}
