import type { PlaneGeometry } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Drop3dProblem } from "../../../problems/kinds/drop-3d.ts";
import type { InterfaceStokesProblem } from "../../../problems/kinds/interface-stokes.ts";
import type { InterfaceStokes3dProblem } from "../../../problems/kinds/interface-stokes-3d.ts";
import type { Problem } from "../../../problems/problem.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import { defineSolver, type Method, type Solver } from "../../../problems/solver.ts";
import {
  inMeridianPlane,
  outlineAlongRays,
  revolvedDrop,
  revolvedField,
  revolvedPoints,
  revolvedSurface,
} from "../../numerics/revolution.ts";
import { Discretisation } from "./discretisation.ts";
import { FEWEST_DEGREES, solveDrop, unsupportedDrop } from "./drop.ts";
import { COMPONENTS } from "./kernels.ts";
import { probe } from "./off-surface.ts";
import { type Options, options } from "./options.ts";
import { nodeSamples, pictureOf, probeSamples } from "./report.ts";
import { WarmSolver } from "./solve.ts";
import { solveFlow } from "./stokes.ts";

function solveStokes(problem: Omit<InterfaceStokes3dProblem, "kind">, N: number, given: Options): Solution {
  const { surface, lambda, velocityJump, tractionJump, probes } = problem;
  const discretisation = new Discretisation(N, COMPONENTS.all, given);
  const shape = discretisation.shapeOf(surface);
  const geometry = discretisation.geometry(shape);
  const { grid } = geometry;
  const jump = velocityJump.map((part) => grid.analyse(geometry.sample(part, 0)));
  const traction = tractionJump.map((part) => geometry.sample(part, 0));
  const solver = new WarmSolver("the flow");
  const flow = solveFlow(geometry, discretisation.layers(shape), { lambda, jump }, traction, solver);
  return {
    fields: {
      u: probeSamples(probes, probe(discretisation, geometry, probes, { flow }), ({ u }) => u),
      u_surface: nodeSamples(
        geometry,
        flow.u.map((series) => grid.synthesise(series)),
      ),
    },
    values: {},
    diagnostics: { unknowns: 3 * N * N, iterations: solver.iterations },
    surface: () => pictureOf(grid.harmonics, shape, "u_z", flow.u[2]),
  };
}

const REAL_WALLS = "it solves in all of space, and these walls are real";

function unsupportedGeometry({ geometry }: { readonly geometry: PlaneGeometry }): string | undefined {
  return geometry === "planar" ? "it is three-dimensional, and this problem is planar" : undefined;
}

function unsupportedAxisymmetric(problem: DropProblem, given: Options): string | undefined {
  const { unbounded, stage, Re } = problem;
  const flows = stage.type !== "field";
  if (!unbounded.potential || (flows && !unbounded.flow)) return unsupportedGeometry(problem) ?? REAL_WALLS;
  if (flows && Re > 0) return "it solves Stokes flow, and this problem has inertia";
  return unsupportedGeometry(problem) ?? unsupportedDrop(problem, given);
}

function method<P extends Problem>(
  treatment: Pick<Method<P, Options>, "kind" | "unsupported" | "solve">,
): Method<P, Options> {
  return {
    minimumN: FEWEST_DEGREES,
    levels: [6, 8, 10],
    // The matrices and the tables of turns, each of 2N⁴ entries; then what is held at each source.
    memory: (_problem, N, { dealiasing }) =>
      16 * (COMPONENTS.all + 4) * N ** 4 + 4000 * (dealiasing * N + 16) ** 2,
    ...treatment,
  };
}

export const bimSpectral3d: Solver = defineSolver({
  id: "bim-spectral-3d",
  title: "Spectral boundary integral method in three dimensions",
  citation: "Firouznia, Bryngelson and Saintillan 2023",
  summary:
    "Shape, charge and velocity are series of spherical harmonics, dealiased on a finer grid and with no symmetry " +
    "assumed. GMRES solves for field and flow, and Heun's method moves the surface and carries its charge.",
  options,
  methods: [
    method<Drop3dProblem>({
      kind: "drop-3d",
      unsupported: (problem, given) => (problem.unbounded ? unsupportedDrop(problem, given) : REAL_WALLS),
      solve: solveDrop,
    }),
    method<DropProblem>({
      kind: "drop",
      unsupported: unsupportedAxisymmetric,
      solve: (problem, resolution, given) => {
        const solution = inMeridianPlane(solveDrop(revolvedDrop(problem), resolution, given, "axial"));
        const shape: Samples | undefined = solution.fields.shape;
        return { ...solution, outlines: shape && [outlineAlongRays(problem, shape.values)] };
      },
    }),
    method<InterfaceStokes3dProblem>({
      kind: "interface-stokes-3d",
      solve: (problem, { n }, given) => solveStokes(problem, n, given),
    }),
    method<InterfaceStokesProblem>({
      kind: "interface-stokes",
      unsupported: unsupportedGeometry,
      solve: ({ curve, lambda, velocityJump, tractionJump, probes }, { n }, given) => {
        const revolved = {
          surface: revolvedSurface(curve),
          lambda,
          velocityJump: revolvedField(velocityJump),
          tractionJump: revolvedField(tractionJump),
          probes: revolvedPoints(probes),
        };
        return inMeridianPlane(solveStokes(revolved, n, given));
      },
    }),
  ],
});
