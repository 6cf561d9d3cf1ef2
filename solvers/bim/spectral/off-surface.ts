/**
 * The potential and the velocity away from the surface, with the kernels of kernels.ts:
 *
 *   φ = −E∞·x + G s,   u⁺ = T(u⁺ − λu⁻) − S f outside,   and the same is λu⁻ inside.
 *
 * Far from the surface a fine Gauss grid sums them. Near it the series are turned so that the nearest point is
 * the pole, and rings are graded towards that, down to the probe's distance.
 */
import { inner, perpendiculars, scaled, shifted, unit, type Vector } from "../../../problems/space.ts";
import { gaussRule } from "../../numerics/quadrature.ts";
import { dot, maxAbs } from "../../numerics/vectors.ts";
import type { Discretisation } from "./discretisation.ts";
import { Geometry, innerAt, vectorAt } from "./geometry.ts";
import { gaussGrid, type Ring, SphereGrid } from "./grid.ts";
import { AXES, type Series, type Triple } from "./harmonics.ts";
import { minimiseOver } from "./search.ts";
import { WarmSolver } from "./solve.ts";
import { type Flow, solveSecondKind } from "./stokes.ts";

/** The fine grid has this many rings more than 2N, and serves beyond this many of their spacings, where it leaves 1e-10. */
const EXTRA_RINGS = 24;
const FAR_SPACINGS = 5;
/** Each panel of graded rings is this many times as far from the pole as the last, up to the longest. */
const GRADING = 3;
const LONGEST_PANEL = 0.6;
const PANEL_POINTS = 12;
/** They have this many nodes more than 4N, for the stretching of the surface about the nearest point. */
const EXTRA_LONGITUDES = 24;
/** A probe nearer than this is moved out to it, on its own side. */
const NEAREST = 1e-8;

/** The densities of the layers, as series or at the nodes of a geometry. */
interface Densities {
  readonly charge: Triple;
  readonly load: Triple;
  readonly outer: Triple;
  /** The density of a double layer that alone gives the inner flow, where dividing by λ would lose it. */
  readonly inner: Triple;
}

export interface Probed {
  /** −1 inside, +1 outside. */
  readonly side: number;
  /** G s. */
  readonly disturbance: number;
  readonly u: Vector;
}

function mapDensities(densities: Densities, change: (parts: Triple) => Triple): Densities {
  const { charge, load, outer, inner: inside } = densities;
  return { charge: change(charge), load: change(load), outer: change(outer), inner: change(inside) };
}

function densitiesOf(
  discretisation: Discretisation,
  geometry: Geometry,
  charge?: Series,
  flow?: Flow,
): Densities {
  const none = { charge: charge ? [charge] : [], load: [], outer: [], inner: [] };
  if (flow === undefined) return none;
  const { lambda, load, u, jump } = flow;
  const outer = AXES.map((axis) => u[axis].map((c, h) => (1 - lambda) * c + (jump?.[axis][h] ?? 0)));
  if (lambda >= 1) return { ...none, load, outer };
  // From inside, Tψ tends to Tψ − ψ/2 on the surface. That is u if ψ solves the equation of a bubble.
  const [layers, right] = [
    discretisation.layers(geometry.shape),
    u.map((series) => series.map((c) => -2 * c)),
  ];
  return {
    ...none,
    load,
    outer,
    inner: solveSecondKind(geometry, layers, 0, right, new WarmSolver("the inner flow")),
  };
}

/** Σ (T ψ − S f) over the nodes; either density may be empty. */
function stokesSum({ x, normal, areas }: Geometry, probe: Vector, psi: Triple, f: Triple): Vector {
  const y = AXES.map((axis) => x[axis].map((value) => value - probe[axis]));
  const u = [0, 0, 0];
  for (let k = 0; k < areas.length; k++) {
    const inverse = 1 / innerAt(y, y, k);
    const weight = (areas[k] * Math.sqrt(inverse)) / (8 * Math.PI);
    const stress = psi.length > 0 ? -6 * inverse * inverse * innerAt(y, normal, k) * innerAt(y, psi, k) : 0;
    const along = f.length > 0 ? stress - inverse * innerAt(y, f, k) : stress;
    for (let axis = 0; axis < 3; axis++)
      u[axis] += weight * (along * y[axis][k] - (f.length > 0 ? f[axis][k] : 0));
  }
  return [u[0], u[1], u[2]];
}

function sumOver(geometry: Geometry, values: Densities, probe: Vector, side: number, lambda: number): Probed {
  const { charge, load, outer, inner: inside } = values;
  const [x, y, z] = geometry.x;
  const distance = (k: number): number =>
    Math.sqrt((x[k] - probe[0]) ** 2 + (y[k] - probe[1]) ** 2 + (z[k] - probe[2]) ** 2);
  const disturbance =
    charge.length > 0 ? geometry.integrate((k) => charge[0][k] / distance(k)) / (4 * Math.PI) : 0;
  if (load.length === 0) return { side, disturbance, u: [0, 0, 0] };
  if (side < 0 && inside.length > 0) return { side, disturbance, u: stokesSum(geometry, probe, inside, []) };
  return { side, disturbance, u: scaled(side < 0 ? 1 / lambda : 1, stokesSum(geometry, probe, outer, load)) };
}

function gradedRings(shortest: number, N: number): Ring[] {
  const rings: Ring[] = [];
  for (let from = 0; from < Math.PI; ) {
    const length = Math.min(Math.max(shortest, (GRADING - 1) * from), LONGEST_PANEL);
    const to = from + 1.5 * length < Math.PI ? from + length : Math.PI;
    const { nodes, weights } = gaussRule(PANEL_POINTS + Math.floor((N * (to - from)) / 2));
    nodes.forEach((t, i) => {
      const theta = from + t * (to - from);
      rings.push({ theta, weight: (to - from) * weights[i] * Math.sin(theta) });
    });
    from = to;
  }
  return rings;
}

/** Turns series, so that the point `pole` of the unit sphere comes to lie at θ = 0. */
function turnerTo(pole: Vector, nodes: SphereGrid): (parts: Triple) => Triple {
  const [e1, e2] = perpendiculars(pole);
  const table = nodes.points.map(([x, y, z]) =>
    nodes.harmonics.at(shifted(shifted(scaled(z, pole), x, e1), y, e2)).slice(),
  );
  return (parts) => parts.map((series) => nodes.analyse(nodes.map((k) => dot(table[k], series))));
}

export function probe(
  discretisation: Discretisation,
  geometry: Geometry,
  points: readonly Vector[],
  { charge, flow }: { readonly charge?: Series; readonly flow?: Flow },
): Probed[] {
  const { harmonics, nodes, N } = discretisation;
  const series = densitiesOf(discretisation, geometry, charge, flow);
  const valuesOn = (grid: SphereGrid, densities: Densities): Densities =>
    mapDensities(densities, (parts) => parts.map((part) => grid.synthesise(part)));
  const fine = new Geometry(gaussGrid(harmonics, 2 * N + EXTRA_RINGS), geometry.shape);
  const farValues = valuesOn(fine.grid, series);
  const centroid = geometry.centroid();
  const reach = Math.max(...AXES.map((axis) => maxAbs(fine.x[axis].map((value) => value - centroid[axis]))));
  const far = (FAR_SPACINGS * Math.PI * reach) / fine.grid.rings.length;
  const lambda = flow?.lambda ?? 1;

  return points.map((point) => {
    const foot = minimiseOver(geometry, (x) => inner(shifted(x, -1, point), shifted(x, -1, point)));
    const offset = shifted(point, -1, foot.x);
    const distance = Math.hypot(...offset);
    const sideOf = (normal: Vector): number => (inner(offset, normal) > 0 ? 1 : -1);
    if (distance > far) {
      const cosines = fine.grid.map((k) => inner(fine.grid.points[k], foot.p));
      const nearest = cosines.reduce((best, value, k) => (value > cosines[best] ? k : best), 0);
      return sumOver(fine, farValues, point, sideOf(vectorAt(fine.normal, nearest)), lambda);
    }
    const turn = turnerTo(foot.p, nodes);
    const rings = gradedRings(Math.max(distance, NEAREST) / reach, N);
    const near = new Geometry(
      new SphereGrid(harmonics, rings, 4 * N + EXTRA_LONGITUDES),
      turn(geometry.shape),
    );
    const normal = unit(vectorAt(near.normal, 0));
    const moved = distance < NEAREST ? shifted(foot.x, sideOf(normal) * NEAREST, normal) : point;
    return sumOver(near, valuesOn(near.grid, mapDensities(series, turn)), moved, sideOf(normal), lambda);
  });
}
