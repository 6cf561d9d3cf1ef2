/** Centred differences of a field that jumps, with any neighbour across the interface continued by J. */
import type { Samples } from "../../../problems/solution.ts";
import { tensorPositions } from "../../numerics/grid.ts";
import type { CutField, CutGrid } from "./cut-grid.ts";

/** In two dimensions, the derivative along `axis`, midway between neighbouring unknowns. */
export function faceGradient(cut: CutGrid, field: CutField, axis: number): Samples {
  const { axes } = cut.grid;
  const { h } = axes[axis];
  const [xs, ys] = axes.map(({ points }, k) =>
    k === axis ? points.subarray(1).map((x) => x - h / 2) : points,
  );
  const nx = axes[0].points.length;
  const distance = (index: number): number => cut.irregular[cut.slotOf(index) ?? 0].foot.distance;
  const values = new Float64Array(xs.length * ys.length);
  const sides = new Int8Array(values.length);
  for (let j = 0, at = 0; j < ys.length; j++) {
    for (let i = 0; i < xs.length; i++, at++) {
      const lower = i + nx * j;
      const upper = lower + (axis === 0 ? 1 : nx);
      sides[at] = cut.sides[lower];
      if (cut.sides[upper] !== sides[at]) sides[at] = distance(lower) + distance(upper) > 0 ? 1 : -1;
      values[at] = (cut.valueFrom(sides[at], field, upper) - cut.valueFrom(sides[at], field, lower)) / h;
    }
  }
  return { dimension: 2, positions: tensorPositions(xs, ys), values, sides, shape: [xs.length, ys.length] };
}

/** The derivative along `axis` at the unknowns themselves: one-sided at walls, and by its image at a mirror. */
export function centredGradient(cut: CutGrid, field: CutField, axis: number): Float64Array {
  const { axes, size } = cut.grid;
  const { h, points } = axes[axis];
  const step = axes.slice(0, axis).reduce((stride, below) => stride * below.points.length, 1);
  const mirrorSign = cut.mirrors[axis];
  /** The derivative towards the interior, from a point beside a wall. */
  const inward = (at: number, by: number): number => {
    const first = cut.valueFrom(1, field, at + by) - field.values[at];
    if (cut.sides[at + 2 * by] < 0) return first / h;
    return (4 * first - field.values[at + 2 * by] + field.values[at]) / (2 * h);
  };
  const gradient = new Float64Array(size);
  for (let at = 0; at < size; at++) {
    const position = Math.floor(at / step) % points.length;
    if (position === points.length - 1) gradient[at] = -inward(at, -step);
    else if (position === 0 && mirrorSign === 0) gradient[at] = inward(at, step);
    else {
      const before =
        position === 0 ? mirrorSign * field.values[at] : cut.valueFrom(cut.sides[at], field, at - step);
      gradient[at] = (cut.valueFrom(cut.sides[at], field, at + step) - before) / (2 * h);
    }
  }
  return gradient;
}
