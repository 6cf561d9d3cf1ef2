/**
 * How a drop of a given shape moves, from separated solutions fitted to the interface conditions by least
 * squares. It shares no step with a grid or boundary-integral method.
 *
 * In d dimensions H = r^m Yₙ(θ) is harmonic for m = n (inside) and m = 2 − d − n (outside), with
 * Yₙ = cos nθ or Pₙ(cosθ). The potential is a sum of these over odd n. Each H of even n gives two Stokes
 * flows (Lamb 1932, §336):
 *
 *   u = ∇H,  p = 0        and        u = (d + m) r²∇H − 2m H x,  p = μ((d + m)(2d + 4m − 4) − 4m) H.
 */
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import type { Pair } from "../frame.ts";
import { surfaceLoad } from "../frozen-field.ts";
import { type Drop, dimensionOf } from "../taylor.ts";
import { fitColumns } from "./fit.ts";
import { collocationAngles, type Shape, type SurfacePoint, surfaceAt } from "./shape.ts";

/** Yₙ and its first two derivatives in θ. */
type Harmonic = readonly [number, number, number];

interface Node extends SurfacePoint {
  readonly harmonics: readonly Harmonic[];
  readonly powerOfR: (exponent: number) => number;
}

/** Whole powers up to ±`most`, from a table. */
function powersOf(r: number, most: number): Node["powerOfR"] {
  const table = new Float64Array(2 * most + 1).fill(1);
  for (let k = 1; k <= most; k++) {
    table[most + k] = table[most + k - 1] * r;
    table[most - k] = table[most - k + 1] / r;
  }
  return (exponent) => table[most + exponent];
}

function harmonicsAt(geometry: PlaneGeometry, theta: number, degree: number): Harmonic[] {
  const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
  let [previous, P] = [0, 1];
  return Array.from({ length: degree + 1 }, (_, n): Harmonic => {
    if (geometry === "planar")
      return [Math.cos(n * theta), -n * Math.sin(n * theta), -n * n * Math.cos(n * theta)];
    if (n > 0) [previous, P] = [P, ((2 * n - 1) * cos * P - (n - 1) * previous) / n];
    const slope = (n * (cos * P - previous)) / sin;
    return [P, slope, -n * (n + 1) * P - (cos / sin) * slope];
  });
}

/** One column of a fit: what a separated solution contributes to each condition at each node. */
function columnOf(
  nodes: readonly Node[],
  conditions: (node: Node, i: number) => readonly number[],
): Float64Array {
  const rows = nodes.map(conditions);
  const column = new Float64Array(rows.length * rows[0].length);
  let at = 0;
  for (const row of rows) for (let k = 0; k < row.length; k++) column[at++] = row[k];
  return column;
}

/** r^m Yₙ, and its gradient along e_r and e_θ. */
function solidHarmonic(
  { r, harmonics, powerOfR }: Node,
  n: number,
  m: number,
): readonly [number, number, number] {
  const power = powerOfR(m - 1);
  return [power * r * harmonics[n][0], m * power * harmonics[n][0], power * harmonics[n][1]];
}

/** E on the inner side of the surface, from [φ] = 0 and [σ ∂φ/∂n] = 0. */
function innerField({ geometry, R }: Drop, nodes: readonly Node[], terms: number): Pair[] {
  const d = dimensionOf(geometry);
  const column = (n: number, m: number, sign: number, sigma: number): Float64Array =>
    columnOf(nodes, (node) => {
      const [value, radial, angular] = solidHarmonic(node, n, m);
      const flux = sigma * (radial * node.normal[0] + angular * node.normal[1]);
      return [sign * value, sign * flux];
    });
  const degrees = Array.from({ length: terms }, (_, k) => 2 * k + 1);
  const inner = degrees.map((n) => column(n, n, -1, R));
  const outer = degrees.map((n) => column(n, 2 - d - n, 1, 1));
  const amplitudes = fitColumns([...inner, ...outer], column(1, 1, 1, 1));
  return nodes.map((node) =>
    degrees.reduce<Pair>(
      ([Er, Etheta], n, k) => {
        const [, radial, angular] = solidHarmonic(node, n, n);
        return [Er - amplitudes[k] * radial, Etheta - amplitudes[k] * angular];
      },
      [0, 0],
    ),
  );
}

/** u_r = radial·r^power Yₙ,  u_θ = angular·r^power Yₙ′,  p = μ·pressure·r^(power − 1) Yₙ. */
interface StokesMode {
  readonly n: number;
  readonly power: number;
  readonly radial: number;
  readonly angular: number;
  readonly pressure: number;
}

const UNIFORM_PRESSURE: StokesMode = { n: 0, power: 1, radial: 0, angular: 0, pressure: 1 };

function stokesModes(d: number, n: number, m: number): StokesMode[] {
  const pressure = (d + m) * (2 * d + 4 * m - 4) - 4 * m;
  return [
    { n, power: m - 1, radial: m, angular: 1, pressure: 0 },
    { n, power: m + 1, radial: m * (d + m - 2), angular: d + m, pressure },
  ];
}

/** At each node in turn: the velocity, then the traction, each along e_r and e_θ and times `sign`. */
function stokesColumn(
  mode: StokesMode,
  nodes: readonly Node[],
  sign: number,
  viscosity: number,
): Float64Array {
  const { n, power, radial, angular, pressure } = mode;
  const column = new Float64Array(4 * nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    const { r, normal, harmonics, powerOfR } = nodes[i];
    const { 0: Y, 1: slope, 2: bend } = harmonics[n];
    const scale = sign * powerOfR(power - 1);
    const rr = scale * (2 * power * radial - pressure) * Y;
    const thetatheta = scale * (2 * angular * bend + (2 * radial - pressure) * Y);
    const rtheta = scale * ((power - 1) * angular + radial) * slope;
    column[4 * i] = scale * r * radial * Y;
    column[4 * i + 1] = scale * r * angular * slope;
    column[4 * i + 2] = viscosity * (rr * normal[0] + rtheta * normal[1]);
    column[4 * i + 3] = viscosity * (rtheta * normal[0] + thetatheta * normal[1]);
  }
  return column;
}

/** ∂r/∂t at each node, from [u] = 0 and the balance of stress, electric traction and tension. */
function radialSpeeds(drop: Drop, nodes: readonly Node[], terms: number): number[] {
  const { geometry, R, Q, lambda, Ca } = drop;
  const d = dimensionOf(geometry);
  const E = innerField(drop, nodes, terms);
  const load = columnOf(nodes, ({ normal, curvature }, i) => {
    const { traction } = surfaceLoad(E[i], normal, R, Q);
    // The round drop's tension only raises the pressure; leaving it out saves digits at small Ca.
    const tension = (curvature - (d - 1)) / Ca;
    return [0, 0, ...normal.map((component, k) => tension * component - traction[k])];
  });
  const degrees = Array.from({ length: terms }, (_, k) => 2 * k + 2);
  const inner = degrees.flatMap((n) => stokesModes(d, n, n));
  const outer = degrees.flatMap((n) => stokesModes(d, n, 2 - d - n));
  const columns = [
    ...inner.map((mode) => stokesColumn(mode, nodes, -1, lambda)),
    ...outer.map((mode) => stokesColumn(mode, nodes, 1, 1)),
    stokesColumn(UNIFORM_PRESSURE, nodes, -1, 1),
  ];
  const amplitudes = fitColumns(columns, load);
  const flows = inner.map((mode) => stokesColumn(mode, nodes, 1, 1));
  return nodes.map(({ normal }, i) =>
    flows.reduce(
      (speed, u, k) => speed + amplitudes[k] * (u[4 * i] + (u[4 * i + 1] * normal[1]) / normal[0]),
      0,
    ),
  );
}

/** Separated solutions of each family, per mode of the shape: the fields need more terms than the surface. */
const TERMS_PER_MODE = 2;
const NODES_PER_TERM = 1.5;

type Collocation = readonly Pick<Node, "theta" | "harmonics">[];

/** They are the same for every shape, and there are only a few truncations. */
const collocations = new Map<string, Collocation>();

function collocationFor(geometry: PlaneGeometry, terms: number): Collocation {
  const key = `${geometry} ${terms}`;
  const collocation =
    collocations.get(key) ??
    collocationAngles(Math.ceil(NODES_PER_TERM * terms) + 2).map((theta) => ({
      theta,
      harmonics: harmonicsAt(geometry, theta, 2 * terms),
    }));
  collocations.set(key, collocation);
  return collocation;
}

/** dc₁/dt, dc₂/dt, … of the shape r = Σ cₖ cos 2kθ. */
export function shapeRates(drop: Drop, shape: Shape): number[] {
  const terms = TERMS_PER_MODE * (shape.length - 1);
  const nodes = collocationFor(drop.geometry, terms).map(({ theta, harmonics }): Node => {
    const { r, normal, curvature } = surfaceAt(drop.geometry, shape, theta);
    return { theta, r, normal, curvature, harmonics, powerOfR: powersOf(r, 2 * terms + 3) };
  });
  const speeds = radialSpeeds(drop, nodes, terms);
  const cosineCoefficient = (k: number): number =>
    (2 / nodes.length) * nodes.reduce((sum, { theta }, i) => sum + speeds[i] * Math.cos(2 * k * theta), 0);
  return shape.slice(1).map((_, k) => cosineCoefficient(k + 1));
}
