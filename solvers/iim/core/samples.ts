/** Probe and surface values of a cut grid, in the form that a Solution holds them. */
import type { PlaneGeometry, Point } from "../../../problems/geometry.ts";
import type { Samples } from "../../../problems/solution.ts";
import type { CurvePoint, FourierCurve } from "../../numerics/fourier-curve.ts";
import { pointSamples } from "../../numerics/samples.ts";
import { fitsOn } from "./augmented.ts";
import type { CutGrid } from "./cut-grid.ts";

/** The side of each point, and the field's value there from a fit on that side. */
export function probeSamples(cut: CutGrid, values: Float64Array, probes: readonly Point[]): Samples {
  const fits = fitsOn(cut);
  const sides = probes.map(([x, y, z]) => (cut.surface.project(x, y, z).distance > 0 ? 1 : -1));
  const fitted = probes.map(([x, y, z], k) => [fits.evaluate(sides[k], { x, y, z }, values)[0]]);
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
