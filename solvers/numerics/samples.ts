/** Grid and point values in the form that a Solution holds them. */
import type { Point } from "../../problems/geometry.ts";
import type { Samples } from "../../problems/solution.ts";
import { type Grid, tensorPositions } from "./grid.ts";

export function interleave(components: readonly ArrayLike<number>[]): Float64Array {
  const count = components.length;
  const values = new Float64Array(count * components[0].length);
  components.forEach((component, k) => {
    for (let i = 0; i < component.length; i++) values[count * i + k] = component[i];
  });
  return values;
}

/** A field at the unknowns of a grid, given by component. */
export function gridSamples(grid: Grid, components: readonly Float64Array[], sides?: Int8Array): Samples {
  const [xs, ys, zs] = grid.axes.map(({ points }) => points);
  return {
    dimension: grid.axes.length,
    positions: tensorPositions(xs, ys, zs),
    components: components.length,
    values: interleave(components),
    weights: grid.laplacian === "planar" ? undefined : components[0].map((_, at) => xs[at % xs.length]),
    sides,
    shape: grid.axes.map(({ points }) => points.length),
  };
}

export function pointSamples(points: readonly Point[], values: readonly (readonly number[])[]): Samples {
  return {
    dimension: points[0]?.length ?? 2,
    positions: Float64Array.from(points.flat()),
    components: values[0]?.length,
    values: Float64Array.from(values.flat()),
  };
}
