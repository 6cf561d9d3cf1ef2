/** Grid, probe and surface values in the form that a Solution holds them. */
import type { PlaneGeometry, Point } from "../../../problems/geometry.ts";
import type { Samples } from "../../../problems/solution.ts";
import type { CurvePoint, FourierCurve } from "../../numerics/fourier-curve.ts";
import { type Grid, tensorPositions } from "../../numerics/grid.ts";
import type { CutGrid } from "./cut-grid.ts";
import { OneSidedFits } from "./fits.ts";

function interleave(components: readonly ArrayLike<number>[]): Float64Array {
  const count = components.length;
  const values = new Float64Array(count * components[0].length);
  components.forEach((component, k) => {
    for (let i = 0; i < component.length; i++) values[count * i + k] = component[i];
  });
  return values;
}

/** A field at the unknowns of a grid, given by component. */
export function gridSamples(grid: Grid, components: readonly Float64Array[], sides?: Int8Array): Samples {
  const [{ points: xs }, { points: ys }] = grid.axes;
  return {
    dimension: 2,
    positions: tensorPositions(xs, ys),
    components: components.length,
    values: interleave(components),
    weights: grid.laplacian === "planar" ? undefined : components[0].map((_, at) => xs[at % xs.length]),
    sides,
    shape: [xs.length, ys.length],
  };
}

export function pointSamples(points: readonly Point[], values: readonly (readonly number[])[]): Samples {
  return {
    dimension: 2,
    positions: Float64Array.from(points.flat()),
    components: values[0]?.length,
    values: Float64Array.from(values.flat()),
  };
}

/** The side of each point, and the field's value there from a fit on that side. */
export function probeSamples(cut: CutGrid, values: Float64Array, probes: readonly Point[]): Samples {
  const fits = new OneSidedFits(cut.grid, cut.sides);
  const sides = probes.map(([x, y]) => (cut.surface.project(x, y).distance > 0 ? 1 : -1));
  const fitted = probes.map(([x, y], k) => [fits.evaluate(sides[k], x, y, values)[0]]);
  return { ...pointSamples(probes, fitted), sides: Int8Array.from(sides) };
}

/** All the markers of a planar curve; those from pole to pole of a meridian. */
export function surfaceMarkers(
  { markers, count }: FourierCurve,
  geometry: PlaneGeometry,
): readonly CurvePoint[] {
  return geometry === "planar" ? markers : markers.slice(0, Math.floor(count / 2) + 1);
}

export function surfaceSamples(
  markers: readonly CurvePoint[],
  geometry: PlaneGeometry,
  values: readonly (readonly number[])[],
): Samples {
  const weights = Float64Array.from(
    markers,
    ({ speed, x }) => speed * (geometry === "planar" ? 1 : Math.abs(x)),
  );
  const points = markers.map(({ x, y }) => [x, y]);
  return { ...pointSamples(points, values), weights };
}
