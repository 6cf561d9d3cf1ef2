import { z } from "zod";
import type { Walls } from "../../../problems/geometry.ts";
import type { ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";
import { defineSolver, type Method } from "../../../problems/solver.ts";
import { BandedMatrix } from "../../numerics/banded.ts";
import { coarseGuess } from "./coarse-guess.ts";
import { type IonState, solveEquilibrium } from "./equilibrium.ts";
import { gradedNodes, uniformNodes } from "./grading.ts";
import { solveTransport, type TimeScheme } from "./marching.ts";
import { buildMesh, type Mesh } from "./mesh.ts";
import { transportBand } from "./nernst-planck.ts";
import { solutionOf } from "./results.ts";

const options = z.object({
  mesh: z
    .enum(["graded", "uniform"])
    .default("graded")
    .describe("graded follows the thickness of each wall's layer"),
});

/** The mesh, the fields and Newton's vectors. */
const BYTES_PER_UNKNOWN = 350;

function hasDirichlet(walls: Walls): boolean {
  return walls.flat().some((wall) => wall.type === "dirichlet");
}

function method(scheme: TimeScheme): Method<ElectrolyteProblem, z.output<typeof options>> {
  return {
    kind: "electrolyte",
    minimumN: 4,
    levels: [16, 32, 64],
    unsupported: ({ geometry, box, closure, walls }) => {
      if (geometry === "spherical" && box.length > 1)
        return "it solves spherical problems along the radius only";
      const isOpen =
        closure.type === "nernst-planck" && closure.transport.some((ion) => hasDirichlet(ion.walls));
      return isOpen && !hasDirichlet(walls)
        ? "a reservoir of ions needs a given potential on some wall"
        : undefined;
    },
    memory: ({ box, closure, species }, n) => {
      const ions = closure.type === "nernst-planck" ? species.length : 0;
      const unknowns = (n + 1) ** box.length * (ions + 1);
      const band = transportBand((n + 1) ** (box.length - 1), ions);
      return BandedMatrix.bytes(unknowns, ...band) + BYTES_PER_UNKNOWN * unknowns;
    },
    solve: (problem, { n, steps = n }, given) => {
      const { box, closure } = problem;
      const meshAt = (cells: number): Mesh => {
        const axes = box.map((range, axis) =>
          given.mesh === "graded" ? gradedNodes(problem, axis, cells) : uniformNodes(range, cells),
        );
        return buildMesh(problem.geometry, axes);
      };
      const mesh = meshAt(n);
      if (closure.type !== "nernst-planck")
        return solutionOf(problem, mesh, solveEquilibrium(problem, closure, mesh));
      const solveCoarse = (cells: number): IonState =>
        solveTransport(problem, closure, meshAt(cells), steps, scheme);
      const guess = (): Float64Array[] | undefined => coarseGuess(n, box.length, solveCoarse);
      const state = solveTransport(problem, closure, mesh, steps, scheme, guess);
      return solutionOf(problem, mesh, state);
    },
  };
}

const SUMMARY =
  "Vertex-centred finite volumes on a mesh graded to the wall's layer, with Scharfetter-Gummel ion fluxes. " +
  "Potential and concentrations are solved together by Newton's method";

export const fvElectrolyte = defineSolver({
  id: "fv-electrolyte",
  title: "Finite volumes for diffuse layers",
  citation: "Scharfetter and Gummel 1969",
  summary: `${SUMMARY}, with BDF2 in time.`,
  options,
  methods: [method("bdf2")],
});

export const fvElectrolyteEuler = defineSolver({
  id: `${fvElectrolyte.id}/euler`,
  title: "Finite volumes for diffuse layers, first order in time",
  citation: fvElectrolyte.citation,
  summary: `${SUMMARY}, with implicit Euler steps, which keep concentrations positive.`,
  options,
  methods: [method("euler")],
});
