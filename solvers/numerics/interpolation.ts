/** Moving values between a uniform grid and points off it, by tensor products of four-point kernels. */
import type { Axis, Grid } from "./grid.ts";

/** Fills the weights of four neighbouring unknowns for a position, and returns the index of the first. */
type Kernel = (axis: Axis, position: number, weights: Float64Array) => number;

/** Peskin's (2002) four-point discrete delta function, times h. It smooths, and is exact for lines. */
const peskin: Kernel = ({ points, h }, position, weights) => {
  const cell = Math.floor((position - points[0]) / h);
  const r = (position - points[0]) / h - cell;
  const root = Math.sqrt(1 + 4 * r * (1 - r));
  weights[0] = (3 - 2 * r - root) / 8;
  weights[1] = (3 - 2 * r + root) / 8;
  weights[2] = (1 + 2 * r + root) / 8;
  weights[3] = (1 + 2 * r - root) / 8;
  return cell - 1;
};

/** The cubic through the points −1, 0, 1 and 2, at r. */
export function lagrangeWeights(r: number, weights: Float64Array): void {
  weights[0] = (-r * (r - 1) * (r - 2)) / 6;
  weights[1] = ((r + 1) * (r - 1) * (r - 2)) / 2;
  weights[2] = (-(r + 1) * r * (r - 2)) / 2;
  weights[3] = ((r + 1) * r * (r - 1)) / 6;
}

/** Lagrange's cubic, which leans inward at the ends of the axis. */
const cubic: Kernel = ({ points, h }, position, weights) => {
  const cell = Math.max(1, Math.min(points.length - 3, Math.floor((position - points[0]) / h)));
  lagrangeWeights((position - points[0]) / h - cell, weights);
  return cell - 1;
};

const alongX = new Float64Array(4);
const alongY = new Float64Array(4);

/** Weights that fall beyond the grid are dropped. */
function forEachWeight(
  kernel: Kernel,
  { axes }: Grid,
  x: number,
  y: number,
  visit: (index: number, weight: number) => void,
): void {
  const i0 = kernel(axes[0], x, alongX);
  const j0 = kernel(axes[1], y, alongY);
  const nx = axes[0].points.length;
  for (let j = Math.max(j0, 0); j < Math.min(j0 + 4, axes[1].points.length); j++) {
    for (let i = Math.max(i0, 0); i < Math.min(i0 + 4, nx); i++)
      visit(i + nx * j, alongX[i - i0] * alongY[j - j0]);
  }
}

function interpolate(kernel: Kernel, grid: Grid, values: Float64Array, x: number, y: number): number {
  let sum = 0;
  forEachWeight(kernel, grid, x, y, (index, weight) => {
    sum += weight * values[index];
  });
  return sum;
}

export function interpolateCubic(grid: Grid, values: Float64Array, x: number, y: number): number {
  return interpolate(cubic, grid, values, x, y);
}

/** ∫ values·δ_h(· − X) dA. */
export function interpolateDelta(grid: Grid, values: Float64Array, x: number, y: number): number {
  return interpolate(peskin, grid, values, x, y);
}

/** target += amount·δ_h(· − X): the adjoint of `interpolateDelta`. */
export function spreadDelta(grid: Grid, target: Float64Array, x: number, y: number, amount: number): void {
  const density = amount / (grid.axes[0].h * grid.axes[1].h);
  forEachWeight(peskin, grid, x, y, (index, weight) => {
    target[index] += weight * density;
  });
}
