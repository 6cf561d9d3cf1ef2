/** The nodes of a lattice that lie beside a curve, and interpolation from their own side of it (Young 2011, §4.5.2). */
import { SolveStopped } from "../../../problems/errors.ts";
import { leastWeights, type Weights } from "./least-interpolation.ts";

/** Nodes at all pairs of xs and ys, x fastest. */
export interface Lattice {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** −1 inside the curve and +1 outside. A node of 0 belongs to neither side. */
  readonly sides: Int8Array;
}

/** A sparse row or column over the nodes. */
export interface Row {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

export type InterpolantRows = Readonly<Record<keyof Weights, Row>>;

export function applyRow({ nodes, weights }: Row, values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < nodes.length; k++) sum += weights[k] * values[nodes[k]];
  return sum;
}

/** The interpolant's derivative along (nx, ny). */
export function slopeAlong(rows: InterpolantRows, nx: number, ny: number, values: Float64Array): number {
  return nx * applyRow(rows.dx, values) + ny * applyRow(rows.dy, values);
}

export function positionOf({ xs, ys }: Lattice, node: number): [number, number] {
  return [xs[node % xs.length], ys[Math.floor(node / xs.length)]];
}

/** The lattice's spacing along x and y, about a node that is not on its rim. */
export function spacingAt({ xs, ys }: Lattice, node: number): [number, number] {
  const local = (points: Float64Array, index: number): number => {
    const [lower, upper] = [Math.max(index - 1, 0), Math.min(index + 1, points.length - 1)];
    return (points[upper] - points[lower]) / (upper - lower);
  };
  return [local(xs, node % xs.length), local(ys, Math.floor(node / xs.length))];
}

/** The nodes whose five-point stencil crosses the curve, on either side. */
export function irregularNodes({ xs, sides }: Lattice): number[] {
  const nodes = new Set<number>();
  for (let node = 0; node < sides.length; node++) {
    if ((node + 1) % xs.length > 0 && sides[node] * sides[node + 1] < 0) nodes.add(node).add(node + 1);
    const above = node + xs.length;
    if (above < sides.length && sides[node] * sides[above] < 0) nodes.add(node).add(above);
  }
  if (nodes.size === 0) throw new SolveStopped("not-converged", "No node lies inside the curve. Raise n.");
  return [...nodes];
}

/** Interpolates to (x, y) from the nodes on the side of `node` that are at most `reach` steps from it along each axis. */
export function oneSidedRows(
  lattice: Lattice,
  node: number,
  reach: number,
  x: number,
  y: number,
): InterpolantRows {
  const { xs, ys, sides } = lattice;
  const [i0, j0] = [node % xs.length, Math.floor(node / xs.length)];
  const [hx, hy] = spacingAt(lattice, node);
  const nodes: number[] = [];
  for (let j = Math.max(j0 - reach, 0); j <= Math.min(j0 + reach, ys.length - 1); j++) {
    for (let i = Math.max(i0 - reach, 0); i <= Math.min(i0 + reach, xs.length - 1); i++)
      if (sides[i + xs.length * j] === sides[node]) nodes.push(i + xs.length * j);
  }
  const positions = nodes.map((other) => positionOf(lattice, other));
  const { value, dx, dy } = leastWeights(
    positions.map((position) => (position[0] - xs[i0]) / hx),
    positions.map((position) => (position[1] - ys[j0]) / hy),
    (x - xs[i0]) / hx,
    (y - ys[j0]) / hy,
  );
  return {
    value: { nodes, weights: value },
    dx: { nodes, weights: dx.map((weight) => weight / hx) },
    dy: { nodes, weights: dy.map((weight) => weight / hy) },
  };
}
