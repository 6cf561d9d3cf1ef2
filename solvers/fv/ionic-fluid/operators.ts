/**
 * Differences and means on a staggered grid, as sparse operators. Scalars live in cells, and each component of a
 * vector on the faces across its axis. A wall's faces are left out, as nothing flows through them.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { Box } from "../../../problems/geometry.ts";
import type { Samples } from "../../../problems/solution.ts";
import { type Differentiable, type Operator, sumOver } from "../../numerics/differentiable.ts";
import { Cells } from "../cells.ts";

/** The entries of row i along one axis, as [index, weight]. */
type Stencil = (i: number) => (readonly [number, number])[];

export interface AxisOperators {
  /** From cells to this axis's faces. */
  readonly slope: Operator;
  readonly toFaces: Operator;
  /** From those faces to cells. */
  readonly divergence: Operator;
  readonly toCells: Operator;
  /** Along this axis, of the other axis's component, which vanishes on the walls. */
  readonly shear: Operator;
  readonly shearLaplacian: Operator;
}

export class StaggeredOperators {
  readonly cells: Cells;
  readonly axes: readonly AxisOperators[];
  /** The faces along one grid line. */
  private readonly faces: number;

  constructor(
    box: Box,
    private readonly n: number,
    private readonly isPeriodic: boolean,
  ) {
    this.cells = new Cells(box, n);
    this.faces = isPeriodic ? n : n - 1;
    this.axes = box.map((_, axis) => this.operatorsAlong(axis));
  }

  gradient(f: Differentiable): Differentiable[] {
    return this.axes.map(({ slope }) => f.through(slope));
  }

  onFaces(f: Differentiable): Differentiable[] {
    return this.axes.map(({ toFaces }) => f.through(toFaces));
  }

  divergence(vector: readonly Differentiable[]): Differentiable {
    return sumOver(vector, (part, axis) => part.through(this.axes[axis].divergence));
  }

  /** With no flux through a wall. */
  laplacian(f: Differentiable): Differentiable {
    return this.divergence(this.gradient(f));
  }

  /** Where an axis's faces are, with these values on them. */
  faceSamples(axis: number, values: Float64Array): Samples {
    const { box, spacings } = this.cells;
    const shape = box.map((_, a) => (a === axis ? this.faces : this.n));
    const positions = new Float64Array(box.length * values.length).map((_, k) => {
      const [point, a] = [Math.floor(k / box.length), k % box.length];
      const index = a === 0 ? point % shape[0] : Math.floor(point / shape[0]);
      return box[a][0] + (index + (a === axis ? 1 : 0.5)) * spacings[a];
    });
    return { dimension: box.length, positions, values, shape };
  }

  sampleFaces(axis: number, field: ScalarField, t: number): Float64Array {
    const { positions, dimension, values } = this.faceSamples(
      axis,
      new Float64Array(this.axes[axis].slope.size),
    );
    return values.map((_, k) =>
      field(positions[dimension * k], dimension === 1 ? 0 : positions[2 * k + 1], 0, t),
    );
  }

  /** Face i lies between cells i and i + 1. */
  private operatorsAlong(axis: number): AxisOperators {
    const { n, faces, isPeriodic } = this;
    const h = this.cells.spacings[axis];
    const betweenCells =
      (lower: number, upper: number): Stencil =>
      (i) => [
        [i, lower],
        [(i + 1) % n, upper],
      ];
    const betweenFaces =
      (lower: number, upper: number): Stencil =>
      (i) =>
        (
          [
            [(i + n - 1) % n, lower],
            [i, upper],
          ] as const
        ).filter(([face]) => face < faces);
    // Beyond a wall, the ghost of a velocity is its negative.
    const withGhosts =
      (weights: readonly number[]): Stencil =>
      (i) =>
        weights.map((weight, k) => {
          const j = i + k - 1;
          return isPeriodic || (j >= 0 && j < n) ? [(j + n) % n, weight] : [i, -weight];
        });
    return {
      slope: this.spread(axis, faces, n, n, betweenCells(-1 / h, 1 / h)),
      toFaces: this.spread(axis, faces, n, n, betweenCells(0.5, 0.5)),
      divergence: this.spread(axis, n, faces, n, betweenFaces(-1 / h, 1 / h)),
      toCells: this.spread(axis, n, faces, n, betweenFaces(0.5, 0.5)),
      shear: this.spread(axis, n, n, faces, withGhosts([-0.5 / h, 0, 0.5 / h])),
      shearLaplacian: this.spread(
        axis,
        n,
        n,
        faces,
        withGhosts([1, -2, 1].map((weight) => weight / (h * h))),
      ),
    };
  }

  /** A stencil from `inputs` points to `outputs` along an axis, applied on each of `across` lines. */
  private spread(axis: number, outputs: number, inputs: number, across: number, stencil: Stencil): Operator {
    const lines = this.cells.box.length === 1 ? 1 : across;
    const [rowStart, columns, values]: number[][] = [[0], [], []];
    for (let row = 0; row < outputs * lines; row++) {
      const [i, line] =
        axis === 0 ? [row % outputs, Math.floor(row / outputs)] : [Math.floor(row / lines), row % lines];
      for (const [j, weight] of stencil(i)) {
        columns.push(axis === 0 ? j + inputs * line : line + lines * j);
        values.push(weight);
      }
      rowStart.push(columns.length);
    }
    return {
      size: outputs * lines,
      rowStart: Int32Array.from(rowStart),
      columns: Int32Array.from(columns),
      values: Float64Array.from(values),
    };
  }
}
