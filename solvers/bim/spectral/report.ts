/** A drop's state in the form that a Solution holds it. */
import type { Samples, Solution, Surface } from "../../../problems/solution.ts";
import { inner, shifted, type Vector } from "../../../problems/space.ts";
import { dot } from "../../numerics/vectors.ts";
import { Geometry } from "./geometry.ts";
import { SphereGrid } from "./grid.ts";
import { AXES, type Harmonics, type Series, type Triple } from "./harmonics.ts";
import { chargeOf, type Instant, type Model, shapeOf } from "./model.ts";
import { type Probed, probe } from "./off-surface.ts";
import { alongRay } from "./search.ts";

/** A picture has this many bands from pole to pole, and twice as many round. */
const PICTURE_BANDS = 24;

function interleaved(parts: Triple): Float64Array {
  const values = new Float64Array(parts.length * parts[0].length);
  parts.forEach((part, c) => part.forEach((value, k) => (values[k * parts.length + c] = value)));
  return values;
}

/** Values at the nodes, by component. */
export function nodeSamples({ x, areas }: Geometry, parts: Triple): Samples {
  return {
    dimension: 3,
    positions: interleaved(x),
    components: parts.length,
    values: interleaved(parts),
    weights: areas,
  };
}

function pointSamples(points: readonly Vector[], values: readonly (readonly number[])[]): Samples {
  const positions = Float64Array.from(points.flat());
  return { dimension: 3, positions, components: values[0].length, values: Float64Array.from(values.flat()) };
}

export function probeSamples(
  points: readonly Vector[],
  probed: readonly Probed[],
  value: (at: Probed, point: Vector) => readonly number[],
): Samples {
  const values = probed.map((at, k) => value(at, points[k]));
  return { ...pointSamples(points, values), sides: Int8Array.from(probed, ({ side }) => side) };
}

/** Triangles over the surface, coloured by a series. */
export function pictureOf(harmonics: Harmonics, shape: Triple, quantity: string, colour: Series): Surface {
  const [bands, round] = [PICTURE_BANDS, 2 * PICTURE_BANDS];
  const rings = Array.from({ length: bands + 1 }, (_, i) => ({ theta: (Math.PI * i) / bands, weight: 0 }));
  const grid = new SphereGrid(harmonics, rings, round);
  const triangles: number[] = [];
  for (let k = 0; k < bands * round; k++) {
    const east = k - (k % round) + ((k + 1) % round);
    // At a pole, one of a cell's two triangles has no area.
    if (k >= round) triangles.push(k, k + round, east);
    if (k < (bands - 1) * round) triangles.push(east, k + round, east + round);
  }
  return {
    points: interleaved(shape.map((series) => grid.synthesise(series))),
    triangles: Int32Array.from(triangles),
    colour: { quantity, values: grid.synthesise(colour) },
  };
}

function chargeAt({ state, electric }: Instant): Series {
  return electric?.field.q ?? chargeOf(state) ?? new Float64Array(state[0].length);
}

/** It holds on to the series only, until it is drawn. */
export function chargedSurface(instant: Instant): () => Surface {
  const [{ harmonics }, shape, q] = [instant.geometry.grid, shapeOf(instant.state), chargeAt(instant)];
  return () => pictureOf(harmonics, shape, "q", q);
}

function surfaceFields(instant: Instant): Record<string, Samples> {
  const { geometry, electric, u } = instant;
  const { grid, normal } = geometry;
  const sampled = (series: Triple): Samples =>
    nodeSamples(
      geometry,
      series.map((part) => grid.synthesise(part)),
    );
  const common = {
    normal: nodeSamples(geometry, normal),
    curvature: sampled([grid.analyse(geometry.curvature())]),
    q: sampled([chargeAt(instant)]),
    ...(u && { u_surface: sampled(u) }),
  };
  if (electric === undefined) return common;
  const slope = geometry.gradient(electric.field.potential);
  const [E_in, E_out] = [electric.field.En.inside, electric.field.En.outside].map((series) => {
    const En = grid.synthesise(series);
    return nodeSamples(
      geometry,
      AXES.map((axis) => grid.map((k) => En[k] * normal[axis][k] - slope[axis][k])),
    );
  });
  return { ...common, E_in, E_out, traction: nodeSamples(geometry, electric.traction) };
}

function rayFields(model: Model, instant: Instant): Record<string, Samples> {
  const { centre, rays } = model.drop;
  if (rays.length === 0) return {};
  const { harmonics, nodes } = model.discretisation;
  const coarse = new Geometry(nodes, instant.geometry.shape);
  const met = rays.map((ray) => alongRay(coarse, centre, ray));
  const positions = rays.map((ray) => shifted(centre, 1, ray));
  const valuesOf = (parts: Triple): Samples =>
    pointSamples(
      positions,
      met.map(({ p }) => parts.map((series) => dot(harmonics.at(p), series))),
    );
  return {
    shape: pointSamples(
      positions,
      met.map(({ x }) => [Math.hypot(...shifted(x, -1, centre))]),
    ),
    q_rays: valuesOf([chargeAt(instant)]),
    ...(instant.u && { u_rays: valuesOf(instant.u) }),
  };
}

function probeFields(
  { discretisation, drop }: Model,
  { geometry, electric, flow }: Instant,
): Record<string, Samples> {
  const { probes, appliedField } = drop;
  if (electric === undefined || probes.length === 0) return {};
  const probed = probe(discretisation, geometry, probes, { charge: electric.field.density, flow });
  return {
    phi: probeSamples(probes, probed, ({ disturbance }, x) => [disturbance - inner(appliedField, x)]),
    ...(flow && { u: probeSamples(probes, probed, ({ u }) => u) }),
  };
}

export function solutionOf(model: Model, instant: Instant): Solution {
  const { N, products } = model.discretisation;
  return {
    fields: { ...probeFields(model, instant), ...surfaceFields(instant), ...rayFields(model, instant) },
    values: {},
    diagnostics: {
      unknowns: (model.isFluid ? 4 : 1) * N * N,
      iterations: model.iterations,
      productRings: products.rings.length,
    },
    surface: chargedSurface(instant),
  };
}
