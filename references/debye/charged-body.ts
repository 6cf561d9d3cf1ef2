/**
 * A dielectric disc or sphere with surface charge σ₀Y, in a Debye-Hückel electrolyte (Kirkwood 1934).
 * Lengths are in Debye lengths, and R is the distance from the centre.
 *
 *   ∇²φ = 0 inside,   ∇²φ = φ outside,   [φ] = 0,   ε_r ∂φ/∂R|in − ∂φ/∂R|out = σ₀Y   at R = a
 *
 *   φ_in = A (R/a)ⁿ Y,   φ_out = A Y f(R)/f(a),   A = σ₀/(ε_r n/a − f′(a)/f(a))
 *
 * Disc: Y = cos nθ from the x axis, f = K_n. Sphere: Y = P_n(cos θ) from the z axis, f = K_(n+½)/√R.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, rememberingLast, type ScalarField } from "../../problems/fields.ts";
import {
  type Box,
  dirichletWalls,
  ellipse,
  type PlaneGeometry,
  type Point,
} from "../../problems/geometry.ts";
import type { InterfacePoissonProblem } from "../../problems/kinds/interface-poisson.ts";
import type { ExactField, Reference } from "../../problems/reference.ts";
import { besselKScaled } from "../special/bessel.ts";

const parameters = z.object({
  a: z.number().min(1e-3).max(300).default(2).describe("Radius, in Debye lengths"),
  n: z.number().int().min(0).max(16).default(2).describe("Degree of the surface charge's harmonic"),
  eps_r: z.number().min(1e-6).max(1e6).default(0.1).describe("Permittivity inside over that outside"),
  sigma0: z.number().min(-1e6).max(1e6).default(1).describe("Amplitude of the surface charge"),
  box: z.number().min(1.7).max(20).default(2).describe("Half-width of the box, in radii"),
});
type Parameters = z.output<typeof parameters>;

/** A function of one variable, with its derivative. */
type WithSlope = (x: number) => readonly [number, number];

/** Y as a polynomial in cos θ: Chebyshev's for the disc and Legendre's for the sphere. */
function harmonic(geometry: PlaneGeometry, n: number): WithSlope {
  return (c) => {
    let [previous, value, previousSlope, slope] = [0, 1, 0, 0];
    for (let k = 0; k < n; k++) {
      const alpha = geometry === "planar" ? Math.min(2, k + 1) : (2 * k + 1) / (k + 1);
      const next = alpha * c * value - (alpha - 1) * previous;
      const nextSlope = alpha * (value + c * slope) - (alpha - 1) * previousSlope;
      [previous, value, previousSlope, slope] = [value, next, slope, nextSlope];
    }
    return [value, slope];
  };
}

interface Side {
  readonly phi: ScalarField;
  readonly dR: ScalarField;
  /** Along the two coordinates. */
  readonly gradient: readonly [ScalarField, ScalarField];
}

function exactSolution(
  geometry: PlaneGeometry,
  given: Parameters,
): { A: number; Y: ScalarField; inside: Side; outside: Side } {
  const { a, n, eps_r, sigma0 } = given;
  const half = geometry === "planar" ? 0 : 0.5;
  const order = n + half;
  const logSlope = (R: number): number =>
    -(order + half) / R - besselKScaled(order - 1, R) / besselKScaled(order, R);
  const A = sigma0 / ((eps_r * n) / a - logSlope(a));
  const onSurface = besselKScaled(order, a);
  const outer = (R: number): number =>
    (A * Math.exp(a - R) * (a / R) ** half * besselKScaled(order, R)) / onSurface;

  const angular = harmonic(geometry, n);
  /** The centre takes θ = 0, and is otherwise a point like any other. */
  const polar = (x: number, y: number): [R: number, cos: number, sin: number] => {
    const [along, across] = geometry === "planar" ? [x, y] : [y, x];
    const R = Math.hypot(x, y);
    return R === 0 ? [0, 1, 0] : [R, along / R, across / R];
  };
  const Y: ScalarField = (x, y) => angular(polar(x, y)[1])[0];

  type Radial = (R: number) => number;
  const side = (radial: Radial, slope: Radial, overR: Radial): Side => {
    const gradient = rememberingLast((x, y) => {
      const [R, cos, sin] = polar(x, y);
      const [value, byCos] = angular(cos);
      const [outward, turning] = [slope(R) * value, overR(R) * byCos * sin];
      const [along, across] = [outward * cos + turning * sin, outward * sin - turning * cos];
      return geometry === "planar" ? [along, across] : [across, along];
    });
    return {
      phi: (x, y) => radial(Math.hypot(x, y)) * Y(x, y, 0, 0),
      dR: (x, y) => slope(Math.hypot(x, y)) * Y(x, y, 0, 0),
      gradient: [(x, y) => gradient(x, y, 0)[0], (x, y) => gradient(x, y, 0)[1]],
    };
  };
  const innerOverR = (R: number): number => (n === 0 ? 0 : (A / a) * (R / a) ** (n - 1));
  return {
    A,
    Y,
    inside: side(
      (R) => A * (R / a) ** n,
      (R) => n * innerOverR(R),
      innerOverR,
    ),
    outside: side(
      outer,
      (R) => outer(R) * logSlope(R),
      (R) => outer(R) / R,
    ),
  };
}

/** In radii; two rings on each side of the surface. */
const RINGS = [0.4, 0.75, 1.25, 1.6];
const PROBES_PER_RING = 12;

/** The angles miss the axes, so that no probe sits on a line of symmetry or of the grid. */
function probesOf(geometry: PlaneGeometry, a: number): Point[] {
  const arc = geometry === "planar" ? 2 * Math.PI : Math.PI;
  return RINGS.flatMap((ring) =>
    Array.from({ length: PROBES_PER_RING }, (_, k) =>
      ellipse(geometry, [ring * a, ring * a]).at((arc * (k + 0.3)) / PROBES_PER_RING),
    ),
  );
}

function problemOf(geometry: PlaneGeometry, given: Parameters): InterfacePoissonProblem {
  const { Y, outside } = exactSolution(geometry, given);
  const reach = given.box * given.a;
  const box: Box = [
    [geometry === "planar" ? -reach : 0, reach],
    [-reach, reach],
  ];
  return {
    kind: "interface-poisson",
    geometry,
    curve: ellipse(geometry, [given.a, given.a]),
    coefficient: { inside: given.eps_r, outside: 1 },
    screening: { inside: 0, outside: 1 },
    valueJump: constantField(0),
    fluxJump: (x, y) => -given.sigma0 * Y(x, y, 0, 0),
    valueJumpLaplacian: constantField(0),
    radialComponent: false,
    box,
    walls: dirichletWalls(box, outside.phi, geometry),
    unbounded: { appliedField: [0, 0] },
    probes: probesOf(geometry, given.a),
  };
}

function referenceOf(geometry: PlaneGeometry, given: Parameters): Reference {
  const { A, inside, outside } = exactSolution(geometry, given);
  const { levelSet } = ellipse(geometry, [given.a, given.a]);
  const piecewise = (pick: (side: Side) => ScalarField): ExactField => ({
    exact: { levelSet, inside: pick(inside), outside: pick(outside) },
  });
  /** Surface quantities are those of the nearest point of the surface. */
  const onSurface = (field: ScalarField): ExactField => ({
    exact: (x, y) => field((given.a * x) / Math.hypot(x, y), (given.a * y) / Math.hypot(x, y), 0, 0),
  });
  return {
    coordinates: geometry === "planar" ? ["x", "y"] : ["r", "z"],
    fields: {
      phi: { ...piecewise((side) => side.phi), probes: probesOf(geometry, given.a) },
      phi_grid: piecewise((side) => side.phi),
      phi_x: piecewise((side) => side.gradient[0]),
      phi_y: piecewise((side) => side.gradient[1]),
      phi_surface: onSurface(inside.phi),
      dphi_dn_in: onSurface(inside.dR),
      dphi_dn_out: onSurface(outside.dR),
    },
    values: { A },
  };
}

function chargedBody(geometry: PlaneGeometry, body: string, harmonicAndDecay: string): Case {
  return defineCase({
    id: `charged-${body}`,
    title: `Charged dielectric ${body} in an electrolyte`,
    family: "Debye layer",
    citation: "Kirkwood 1934",
    equations: [
      String.raw`\nabla^2\phi = 0 \text{ inside}, \qquad \nabla^2\phi = \phi \text{ outside}`,
      String.raw`[\phi] = 0, \qquad \varepsilon_r\,\partial_R\phi_{in} - \partial_R\phi_{out} = \sigma_0 Y \quad\text{at } R = a`,
    ],
    headline: { quantity: "phi", norm: "max" },
    parameters,
    problem: (given) => problemOf(geometry, given),
    reference: (given) => referenceOf(geometry, given),
    formulas: () => [
      String.raw`\phi_{in} = A\,(R/a)^n\,Y, \qquad \phi_{out} = A\,\frac{f(R)}{f(a)}\,Y, \qquad A = \frac{\sigma_0}{\varepsilon_r n/a - f'(a)/f(a)}`,
      harmonicAndDecay,
    ],
  });
}

export const chargedDisc = chargedBody("planar", "disc", String.raw`Y = \cos n\theta, \qquad f = K_n(R)`);
export const chargedSphere = chargedBody(
  "axisymmetric",
  "sphere",
  String.raw`Y = P_n(\cos\theta), \qquad f = K_{n+1/2}(R)/\sqrt R`,
);
