/**
 * A uniform rectangular grid of unknowns in two or three dimensions, and its five- or seven-point Laplacian.
 *
 * Along each axis the unknowns sit at cell centres, or at nodes (the faces of a staggered grid). A node on
 * a Dirichlet wall is known, so it is left out. Arrays hold the unknowns only, first index fastest.
 */
import type { ScalarField } from "../../problems/fields.ts";
import type { Box, WallCondition, Walls } from "../../problems/geometry.ts";

export type Centring = "cell" | "node";
export type EndType = WallCondition["type"];

export interface Axis {
  readonly range: readonly [number, number];
  readonly cells: number;
  readonly h: number;
  readonly centring: Centring;
  readonly ends: readonly [EndType, EndType];
  /** Where the unknowns are. */
  readonly points: Float64Array;
}

/** Cartesian;  ∂ᵣᵣ + ∂ᵣ/r + ∂_zz;  and the latter − 1/r², for the radial component of a vector. */
export type Laplacian = "planar" | "axisymmetric" | "radial-component";

export interface Grid {
  readonly axes: readonly Axis[];
  readonly laplacian: Laplacian;
  /** The number of unknowns. */
  readonly size: number;
}

export function createAxis(
  range: Axis["range"],
  cells: number,
  centring: Centring,
  ends: Axis["ends"],
): Axis {
  if (centring === "node" && ends[0] === "axis") throw new RangeError("Unknowns cannot lie on the axis.");
  const h = (range[1] - range[0]) / cells;
  const known = ends.map((end) => (end === "dirichlet" ? 1 : 0));
  const [first, length] = centring === "cell" ? [0.5, cells] : [known[0], cells + 1 - known[0] - known[1]];
  const points = Float64Array.from({ length }, (_, i) => range[0] + (first + i) * h);
  return { range, cells, h, centring, ends, points };
}

export function createGrid(first: Axis, second: Axis, laplacian: Laplacian = "planar"): Grid {
  return { axes: [first, second], laplacian, size: first.points.length * second.points.length };
}

/** Whole numbers of cells that come nearest to the spacing h. */
export function cellsAtSpacing(box: Box, h: number): number[] {
  return box.map(([lower, upper]) => Math.max(2, Math.round((upper - lower) / h)));
}

/** n cells across the first coordinate, and cells as nearly square as fit the others. */
export function cellsAcross(box: Box, n: number): number[] {
  return cellsAtSpacing(box, (box[0][1] - box[0][0]) / n);
}

/** The grid on a box, with the ends that its walls call for. */
export function gridInBox(
  box: Box,
  cells: readonly number[],
  walls: Walls,
  laplacian: Laplacian = "planar",
  centring: readonly Centring[] = box.map(() => "cell"),
): Grid {
  const axes = box.map((range, k) =>
    createAxis(range, cells[k], centring[k], [walls[k][0].type, walls[k][1].type]),
  );
  return { axes, laplacian, size: axes.reduce((size, { points }) => size * points.length, 1) };
}

/** The Laplacian's weight, at unknown i along an axis, of the neighbour one step (±1) away. */
export function neighbourWeight(grid: Grid, axis: number, i: number, step: number): number {
  const { h, points } = grid.axes[axis];
  const isRadial = axis === 0 && grid.laplacian !== "planar";
  return (isRadial ? 1 + (step * h) / (2 * points[i]) : 1) / (h * h);
}

/** The part of the Laplacian along one axis, with zero data on the walls, as a tridiagonal matrix. */
export function secondDifference(
  grid: Grid,
  axis: number,
): Record<"lower" | "diagonal" | "upper", Float64Array> {
  const { points, centring, ends } = grid.axes[axis];
  const lower = points.map((_, i) => neighbourWeight(grid, axis, i, -1));
  const upper = points.map((_, i) => neighbourWeight(grid, axis, i, 1));
  const hasHoop = axis === 0 && grid.laplacian === "radial-component";
  const diagonal = points.map((r, i) => -lower[i] - upper[i] - (hasHoop ? 1 / (r * r) : 0));
  // A ghost value mirrors an unknown: the first one across a cell wall, the second across a wall node.
  const foldGhost = (end: EndType, i: number, outward: Float64Array, inward: Float64Array): void => {
    if (centring === "cell") diagonal[i] += end === "dirichlet" ? -outward[i] : outward[i];
    else if (end === "neumann") inward[i] += outward[i];
    outward[i] = 0;
  };
  foldGhost(ends[0], 0, lower, upper);
  foldGhost(ends[1], points.length - 1, upper, lower);
  return { lower, diagonal, upper };
}

/** The z of a planar grid. */
const ONE_LAYER = Float64Array.of(0);

/** Adds `scale` times what the wall data at time t contribute to the Laplacian. */
export function addWallTerms(grid: Grid, walls: Walls, t: number, scale: number, target: Float64Array): void {
  const [xs, ys, zs = ONE_LAYER] = grid.axes.map(({ points }) => points);
  const strides = [1, xs.length, xs.length * ys.length];
  for (const [axis, { points, range, h, centring }] of grid.axes.entries()) {
    walls[axis].forEach((wall, end) => {
      if (wall.type === "axis") return;
      const i = end === 0 ? 0 : points.length - 1;
      const ghost =
        wall.type === "dirichlet" ? (centring === "cell" ? 2 : 1) : centring === "cell" ? h : 2 * h;
      const weight = scale * ghost * neighbourWeight(grid, axis, i, 2 * end - 1);
      const [X, Y, Z] = [xs, ys, zs].with(axis, Float64Array.of(range[end]));
      for (let k = 0; k < Z.length; k++) {
        for (let j = 0; j < Y.length; j++) {
          const row = i * strides[axis] + j * strides[1] + k * strides[2];
          for (let m = 0; m < X.length; m++) target[row + m] += weight * wall.data(X[m], Y[j], Z[k], t);
        }
      }
    });
  }
}

export function sampleOnGrid({ axes, size }: Grid, field: ScalarField, t: number): Float64Array {
  const values = new Float64Array(size);
  let at = 0;
  const [xs, ys, zs = ONE_LAYER] = axes.map(({ points }) => points);
  for (const z of zs) for (const y of ys) for (const x of xs) values[at++] = field(x, y, z, t);
  return values;
}

/** The coordinates of each point of a tensor grid, as Samples hold them. */
export function tensorPositions(xs: Float64Array, ys: Float64Array, zs?: Float64Array): Float64Array {
  const positions = new Float64Array(xs.length * ys.length * (zs === undefined ? 2 : 3 * zs.length));
  let at = 0;
  for (const z of zs ?? ONE_LAYER) {
    for (let j = 0; j < ys.length; j++) {
      for (let i = 0; i < xs.length; i++) {
        positions[at++] = xs[i];
        positions[at++] = ys[j];
        if (zs !== undefined) positions[at++] = z;
      }
    }
  }
  return positions;
}
