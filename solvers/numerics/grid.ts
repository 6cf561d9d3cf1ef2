/**
 * A uniform rectangular grid of unknowns, and its five-point Laplacian.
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

/** ∂ₓₓ + ∂ᵧᵧ;  ∂ᵣᵣ + ∂ᵣ/r + ∂_zz;  and the latter − 1/r², for the radial component of a vector. */
export type Laplacian = "planar" | "axisymmetric" | "radial-component";

export interface Grid {
  readonly axes: readonly [Axis, Axis];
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
  centring: readonly Centring[] = ["cell", "cell"],
): Grid {
  const axis = (k: number): Axis =>
    createAxis(box[k], cells[k], centring[k], [walls[k][0].type, walls[k][1].type]);
  return createGrid(axis(0), axis(1), laplacian);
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

/** Adds `scale` times what the wall data at time t contribute to the Laplacian. */
export function addWallTerms(grid: Grid, walls: Walls, t: number, scale: number, target: Float64Array): void {
  const nx = grid.axes[0].points.length;
  for (const axis of [0, 1]) {
    const { points, range, h, centring } = grid.axes[axis];
    const along = grid.axes[1 - axis].points;
    walls[axis].forEach((wall, end) => {
      if (wall.type === "axis") return;
      const i = end === 0 ? 0 : points.length - 1;
      const ghost =
        wall.type === "dirichlet" ? (centring === "cell" ? 2 : 1) : centring === "cell" ? h : 2 * h;
      const weight = scale * ghost * neighbourWeight(grid, axis, i, 2 * end - 1);
      for (let j = 0; j < along.length; j++) {
        if (axis === 0) target[i + nx * j] += weight * wall.data(range[end], along[j], 0, t);
        else target[j + nx * i] += weight * wall.data(along[j], range[end], 0, t);
      }
    });
  }
}

export function sampleOnGrid({ axes, size }: Grid, field: ScalarField, t: number): Float64Array {
  const values = new Float64Array(size);
  let at = 0;
  for (const y of axes[1].points) for (const x of axes[0].points) values[at++] = field(x, y, 0, t);
  return values;
}

/** x and y of each point of a tensor grid, as Samples hold them. */
export function tensorPositions(xs: Float64Array, ys: Float64Array): Float64Array {
  const positions = new Float64Array(2 * xs.length * ys.length);
  for (let j = 0, at = 0; j < ys.length; j++) {
    for (let i = 0; i < xs.length; i++) {
      positions[at++] = xs[i];
      positions[at++] = ys[j];
    }
  }
  return positions;
}
