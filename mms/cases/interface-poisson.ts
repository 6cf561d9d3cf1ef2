/** Manufactured elliptic problems with an interface: sources, jumps and wall data all come from φ. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { Sided } from "../../problems/fields.ts";
import {
  type Box,
  type ClosedCurve,
  ellipse,
  type PlaneGeometry,
  type Point,
  type WallCondition,
} from "../../problems/geometry.ts";
import type { InterfacePoissonProblem } from "../../problems/kinds/interface-poisson.ts";
import type { Reference } from "../../problems/reference.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

export interface InterfaceSolution {
  readonly geometry: PlaneGeometry;
  readonly box: Box;
  readonly curve: ClosedCurve;
  /** The same curve as an expression, negative inside. */
  readonly levelSet: string;
  readonly phi: Sided<string>;
  /** For the expressions; β is `beta` and c is `c`. */
  readonly constants?: Readonly<Record<string, number>>;
  readonly coefficient: Sided<number>;
  readonly screening?: Sided<number>;
  readonly radialComponent?: boolean;
  /** The coordinate whose two walls give ∂φ/∂n. All other walls give φ. */
  readonly neumannAxis?: number;
}

const UNSCREENED: Sided<number> = { inside: 0, outside: 0 };

function modelOf(solution: InterfaceSolution): Manufactured {
  const { geometry, box, constants, coefficient, screening = UNSCREENED, phi, levelSet } = solution;
  return manufacture({
    coordinates: geometry,
    domain: box,
    constants: { ...constants, beta: coefficient, c: screening },
    fields: { phi },
    levelSet,
  });
}

const PROBE_FRACTIONS = [0.13, 0.29, 0.47, 0.56, 0.71, 0.88];

/** A lattice over the box that misses its symmetry lines. */
function probesOf([[x0, x1], [y0, y1]]: Box): Point[] {
  return PROBE_FRACTIONS.flatMap((v) => PROBE_FRACTIONS.map((u) => [x0 + u * (x1 - x0), y0 + v * (y1 - y0)]));
}

function problemOf(solution: InterfaceSolution): InterfacePoissonProblem {
  const { geometry, box, curve, coefficient, screening = UNSCREENED, radialComponent = false } = solution;
  const mms = modelOf(solution);
  const wall = (axis: number, end: "lower" | "upper"): WallCondition => {
    if (geometry === "axisymmetric" && axis === 0 && end === "lower") return { type: "axis" };
    return axis === solution.neumannAxis
      ? { type: "neumann", data: mms.wallFlux("outside(grad(phi))", axis, end) }
      : { type: "dirichlet", data: mms.wallValue("outside(phi)", axis, end) };
  };
  return {
    kind: "interface-poisson",
    geometry,
    curve,
    coefficient,
    screening,
    source: mms.sided(`div(beta*grad(phi)) - c*phi${radialComponent ? " - beta*phi/r^2" : ""}`),
    valueJump: mms.scalar("jump(phi)"),
    fluxJump: mms.scalar("jump(beta*dn(phi))"),
    valueJumpLaplacian: mms.scalar("slaplacian(jump(phi))"),
    radialComponent,
    box,
    walls: [0, 1].map((axis) => [wall(axis, "lower"), wall(axis, "upper")]),
    probes: probesOf(box),
  };
}

function referenceOf(solution: InterfaceSolution): Reference {
  const mms = modelOf(solution);
  const { levelSet } = solution.curve;
  const coordinates = solution.geometry === "planar" ? ["x", "y"] : ["r", "z"];
  const phi = { levelSet, ...mms.sided("phi") };
  return {
    coordinates,
    fields: {
      phi: { exact: phi, probes: probesOf(solution.box) },
      phi_grid: { exact: phi },
      phi_x: { exact: { levelSet, ...mms.sided(`diff(phi, ${coordinates[0]})`) } },
      phi_y: { exact: { levelSet, ...mms.sided(`diff(phi, ${coordinates[1]})`) } },
      grad_phi: { exact: { levelSet, ...mms.sidedVector("grad(phi)") } },
      phi_surface: { exact: phi.inside },
      dphi_dn_in: { exact: mms.scalar("dn(phi)", "inside") },
      dphi_dn_out: { exact: mms.scalar("dn(phi)", "outside") },
    },
  };
}

export interface InterfaceCase<S extends z.ZodObject, Solution = InterfaceSolution> {
  readonly id: string;
  readonly title: string;
  readonly citation: string;
  readonly parameters: S;
  readonly solution: (parameters: z.output<S>) => Solution;
}

export function defineInterfaceCase<S extends z.ZodObject>({ solution, ...rest }: InterfaceCase<S>): Case {
  return defineCase({
    ...rest,
    family: "Manufactured",
    equations: [
      String.raw`\nabla\cdot(\beta\nabla\phi) - c\,\phi = f`,
      String.raw`[\phi] = v, \quad [\beta\,\partial_n\phi] = w`,
    ],
    headline: { quantity: "phi", norm: "max" },
    problem: (parameters) => problemOf(solution(parameters)),
    reference: (parameters) => referenceOf(solution(parameters)),
    formulas: (parameters) => modelOf(solution(parameters)).formulas(),
  });
}

const SQUARE: Box = [
  [-1, 1],
  [-1, 1],
];

export function contrast(fallback: number): z.ZodDefault<z.ZodNumber> {
  return z.number().min(1e-6).max(1e6).default(fallback).describe("β inside over β outside");
}

export const mmsInterfaceEllipse: Case = defineInterfaceCase({
  id: "mms-interface-ellipse",
  title: "Jumps in value and flux across an ellipse",
  citation: "Hu, Lai and Young 2015, Example 1",
  parameters: z.object({ R: contrast(10) }),
  solution: ({ R }) => ({
    geometry: "planar",
    box: SQUARE,
    curve: ellipse("planar", [0.2, 0.5]),
    levelSet: "(x/0.2)^2 + (y/0.5)^2 - 1",
    phi: { inside: "exp(x + y)", outside: "sin(x)*sin(y)" },
    coefficient: { inside: R, outside: 1 },
  }),
});

export const mmsInterfaceCircle: Case = defineInterfaceCase({
  id: "mms-interface-circle",
  title: "A kink across a circle, with value and flux continuous",
  citation: "Hu, Lai and Young 2015, Example 2",
  parameters: z.object({ R: contrast(0.1) }),
  solution: ({ R }) => ({
    geometry: "planar",
    box: SQUARE,
    curve: ellipse("planar", [0.5, 0.5]),
    levelSet: "x^2 + y^2 - 1/4",
    phi: { inside: "(x^2 + y^2)/(2*R) + 1/16 - 1/(8*R)", outside: "(x^2 + y^2)^2" },
    constants: { R },
    coefficient: { inside: R, outside: 1 },
  }),
});

const screening = (fallback: number, side: string): z.ZodDefault<z.ZodNumber> =>
  z.number().min(0).max(1000).default(fallback).describe(`c/β ${side}`);

/** r = 0.5 + 0.1 cos 3θ about (0.07, −0.04), which is just concave between its lobes. */
function trefoil(): ClosedCurve {
  const radius = (theta: number): number => 0.5 + 0.1 * Math.cos(3 * theta);
  return {
    at: (s) => [0.07 + radius(s) * Math.cos(s), -0.04 + radius(s) * Math.sin(s)],
    levelSet: (x, y) => Math.hypot(x - 0.07, y + 0.04) - radius(Math.atan2(y + 0.04, x - 0.07)),
  };
}

export const mmsInterfaceScreened: Case = defineInterfaceCase({
  id: "mms-interface-screened",
  title: "Unequal screening across a three-lobed curve, in an oblong box with mixed walls",
  citation: "Manufactured solution",
  parameters: z.object({
    R: contrast(0.2),
    innerScreening: screening(2, "inside"),
    outerScreening: screening(9, "outside"),
  }),
  solution: ({ R, innerScreening, outerScreening }) => ({
    geometry: "planar",
    box: [
      [-1, 1],
      [-0.9, 0.8],
    ],
    curve: trefoil(),
    levelSet: "hypot(x - 0.07, y + 0.04) - 0.5 - 0.1*cos(3*atan2(y + 0.04, x - 0.07))",
    phi: { inside: "cos(2*x + y) + x*y^2", outside: "exp(x/2)*sin(x - 2*y)" },
    coefficient: { inside: R, outside: 1 },
    screening: { inside: R * innerScreening, outside: outerScreening },
    neumannAxis: 1,
  }),
});
