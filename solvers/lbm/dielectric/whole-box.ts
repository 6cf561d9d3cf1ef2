/** A plane lattice's fields over the whole box, where the lattice may cover only its upper right quadrant. */
import type { Box, Point } from "../../../problems/geometry.ts";
import type { Samples } from "../../../problems/solution.ts";
import { createAxis, createGrid, type Grid } from "../../numerics/grid.ts";
import { interpolateCubic } from "../../numerics/interpolation.ts";
import { gridSamples, pointSamples } from "../../numerics/samples.ts";
import type { Lattice } from "../lattice.ts";

/** The sign that each component takes under x → −x and under y → −y. */
export const PARITY = {
  scalar: [[1, 1]],
  potential: [[-1, 1]],
  field: [
    [1, 1],
    [-1, -1],
  ],
  velocity: [
    [-1, 1],
    [1, -1],
  ],
} as const;

/** Each component over the whole grid. */
export type Components = readonly Float64Array[];

export class WholeBox {
  readonly grid: Grid;

  constructor(
    private readonly lattice: Lattice,
    box: Box,
    private readonly isQuadrant: boolean,
  ) {
    const [first, second] = box.map((range, axis) =>
      createAxis(range, lattice.counts[axis] * (isQuadrant ? 2 : 1), "cell", ["dirichlet", "dirichlet"]),
    );
    this.grid = createGrid(first, second);
  }

  unfold(planes: Float64Array, parity: readonly (readonly number[])[], scale: number = 1): Components {
    const { nx, ny, size } = this.lattice;
    const [i0, j0] = this.isQuadrant ? [nx, ny] : [0, 0];
    return parity.map(([acrossX, acrossY], k) => {
      const values = new Float64Array(this.grid.size);
      for (let j = -j0, at = 0; j < ny; j++) {
        const start = k * size + (nx + 2) * (j < 0 ? -j : j + 1);
        const factor = j < 0 ? scale * acrossY : scale;
        for (let i = -i0; i < nx; i++) {
          values[at++] = i < 0 ? factor * acrossX * planes[start - i] : factor * planes[start + i + 1];
        }
      }
      return values;
    });
  }

  at(components: Components, [x, y]: Point): number[] {
    return components.map((values) => interpolateCubic(this.grid, values, x, y));
  }

  onGrid(components: Components): Samples {
    return gridSamples(this.grid, components);
  }

  atPoints(components: Components, points: readonly Point[]): Samples {
    return pointSamples(
      points,
      points.map((point) => this.at(components, point)),
    );
  }
}
