import { z } from "zod";
import type { VectorField } from "../../../problems/fields.ts";
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import type { BoundaryLaplaceProblem } from "../../../problems/kinds/boundary-laplace.ts";
import type { ConductingDropProblem } from "../../../problems/kinds/conducting-drop.ts";
import type { CurveFitProblem } from "../../../problems/kinds/curve-fit.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import type { InterfaceStokesProblem } from "../../../problems/kinds/interface-stokes.ts";
import type { Problem } from "../../../problems/problem.ts";
import type { Solution } from "../../../problems/solution.ts";
import { defineSolver, type Method, type Resolution, type Solver } from "../../../problems/solver.ts";
import { outlineOf, shapeSamples } from "../../numerics/drop-measures.ts";
import { solveConductingDrop } from "./conducting-drop.ts";
import { sampleBody } from "./curve.ts";
import { solveDrop, unsupportedDrop } from "./drop.ts";
import { solveInterfacePoisson, unsupportedInterface } from "./interface-poisson.ts";
import { solveLaplace } from "./laplace.ts";
import { Mesh } from "./mesh.ts";
import { nodeSamples, probeSampler } from "./samples.ts";
import { meshBody } from "./spacing.ts";
import { cartesian, resolved, StokesEquation } from "./stokes.ts";
import { flowField } from "./stokes-field.ts";

const options = z.object({
  grid: z
    .enum(["picture", "measured"])
    .default("picture")
    .describe("fields over the box: for pictures only, or part of the solution, so timed and measured"),
  stability: z
    .enum(["general", "mirrored"])
    .default("general")
    .describe(
      "the disturbances that a steady drop must withstand: all, or those that keep its mirror symmetry",
    ),
});
type Options = z.output<typeof options>;

function fitCurve(problem: CurveFitProblem, n: number): Solution {
  const mesh = new Mesh([sampleBody(problem.geometry, problem.curve, n)]);
  const contour = mesh.curves[0].contour();
  return {
    fields: {
      shape: shapeSamples(contour, problem),
      curvature: nodeSamples(mesh, (node) => mesh.curvature[node]),
    },
    values: {},
    outlines: [outlineOf(contour)],
  };
}

function solveStokes(problem: InterfaceStokesProblem, n: number): Solution {
  const mesh = meshBody(problem.geometry, problem.curve, n);
  const nodal = (field: VectorField): Float64Array =>
    resolved(mesh, (node) => field.map((part) => part(mesh.x[node], mesh.y[node], 0, 0)));
  const equation = new StokesEquation(mesh, problem.lambda, nodal(problem.velocityJump));
  const load = nodal(problem.tractionJump);
  const u = equation.solve(load);
  const { velocity, pressure } = flowField(equation, load, u);
  const sample = probeSampler(mesh, problem.probes);
  return {
    fields: {
      u: sample(velocity),
      p: sample(pressure),
      u_surface: nodeSamples(mesh, (node) => cartesian(mesh, u, node)),
    },
    values: {},
    diagnostics: { unknowns: u.length },
    outlines: [outlineOf(mesh.curves[0].contour())],
  };
}

/** Eight elements turn 45° each round a circle. */
const FEWEST_ELEMENTS = 8;
/** A mesh with its quadrature points, and the finer copy that it is made from. */
const BYTES_PER_ELEMENT = 10_000;

interface Treatment<P> {
  /** Dense matrices held at once, in units of the square of the 2n nodes on one curve. */
  readonly matrices: (problem: P) => number;
  readonly unsupported?: (problem: P) => string | undefined;
  readonly solve: (problem: P, resolution: Resolution, options: Options) => Solution;
}

function methodsFor(geometry: PlaneGeometry): Method<Problem, Options>[] {
  const method = <P extends Problem & { readonly geometry: PlaneGeometry }>(
    kind: P["kind"],
    { matrices, unsupported, solve }: Treatment<P>,
  ): Method<P, Options> => ({
    kind,
    minimumN: FEWEST_ELEMENTS,
    levels: [8, 16, 32],
    unsupported: (problem) =>
      problem.geometry === geometry
        ? unsupported?.(problem)
        : `it is ${geometry}, and this problem is ${problem.geometry}: use bim-${problem.geometry}`,
    memory: (problem, n) => 8 * matrices(problem) * (2 * n + 1) ** 2 + BYTES_PER_ELEMENT * n,
    solve: (problem, resolution, given) => {
      const solution = solve(problem, resolution, given);
      if (given.grid === "picture") return solution;
      return {
        ...solution,
        fields: { ...solution.fields, ...solution.illustrations?.("whole") },
        illustrations: undefined,
      };
    },
  });
  return [
    method<DropProblem>("drop", {
      // One state has 17. A moving drop holds its first, its last and the next.
      matrices: ({ stage }) => ({ field: 5, "frozen-flow": 21, transient: 55, steady: 55 })[stage.type],
      unsupported: unsupportedDrop,
      solve: (problem, resolution, { stability }) => solveDrop(problem, resolution, stability),
    }),
    method<InterfacePoissonProblem>("interface-poisson", {
      matrices: () => 12,
      unsupported: unsupportedInterface,
      solve: (problem, { n }) => solveInterfacePoisson(problem, n),
    }),
    method<InterfaceStokesProblem>("interface-stokes", {
      matrices: () => 16,
      solve: (problem, { n }) => solveStokes(problem, n),
    }),
    method<BoundaryLaplaceProblem>("boundary-laplace", {
      matrices: ({ region }) => 5 * (region.type === "interior" ? region.sides.length : 1) ** 2,
      solve: (problem, { n }) => solveLaplace(problem, n),
    }),
    method<ConductingDropProblem>("conducting-drop", {
      matrices: () => 6,
      solve: (problem, { n }) => solveConductingDrop(problem, n),
    }),
    method<CurveFitProblem>("curve-fit", {
      matrices: () => 0,
      solve: (problem, { n }) => fitCurve(problem, n),
    }),
  ];
}

const SCHEME =
  "Quadratic elements on a quintic spline, collocated with log-weighted Gauss rules and solved by dense LU. " +
  "Stokes flow has any viscosity ratio, and a free surface moves by a third-order linearly implicit method.";

export const bimAxisymmetric: Solver = defineSolver({
  id: "bim-axisymmetric",
  title: "Axisymmetric boundary integral method",
  citation: "Zhou and Troian; Rallison and Acrivos 1978",
  summary: `Ring kernels in elliptic integrals. ${SCHEME}`,
  options,
  methods: methodsFor("axisymmetric"),
});

export const bimPlanar: Solver = defineSolver({
  id: "bim-planar",
  title: "Planar boundary integral method",
  citation: bimAxisymmetric.citation,
  summary: SCHEME,
  options,
  methods: methodsFor("planar"),
});
