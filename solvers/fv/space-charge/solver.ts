import { z } from "zod";
import type { SpaceChargeProblem } from "../../../problems/kinds/space-charge.ts";
import { defineSolver, type Method } from "../../../problems/solver.ts";
import { BandedMatrix } from "../../numerics/banded.ts";
import { bandwidths } from "./equations.ts";
import { chooseGrading } from "./grading.ts";
import type { MeshShape } from "./mesh.ts";
import { solveDrift } from "./solve.ts";

export const driftOptions = z.object({
  mesh: z
    .enum(["1d", "2d"])
    .optional()
    .describe("2d is a wavy mesh of n × n cells; if left out, only when the data need it"),
  grading: z
    .number()
    .min(1)
    .max(3)
    .optional()
    .describe("γ: cell edges lie at (i/n)^γ in x or ln r. If left out, graded only for strong injection"),
  distortion: z.number().min(0).max(0.6).default(0.3).describe("Amplitude of the 2d mesh's waves"),
});
type Options = z.output<typeof driftOptions>;

/** Stencils and Newton's vectors. */
const BYTES_PER_NODE = 2000;

function columnsFor(problem: SpaceChargeProblem, n: number, { mesh }: Options): number {
  return mesh === "2d" || !problem.oneDimensional ? n : 1;
}

export function meshFor(problem: SpaceChargeProblem, n: number, options: Options): MeshShape {
  return {
    rows: n,
    columns: columnsFor(problem, n, options),
    ...(options.grading === undefined ? chooseGrading(problem) : { grading: options.grading, focus: 0 }),
    distortion: options.distortion,
    wallOffset: 0,
  };
}

export const driftMethod: Method<SpaceChargeProblem, Options> = {
  kind: "space-charge",
  minimumN: 4,
  levels: [16, 32, 64],
  unsupported: (problem, { mesh }) => {
    if (mesh === "1d" && !problem.oneDimensional)
      return "its data vary along the electrodes, which needs mesh=2d";
    if (problem.diffusivity > 0 && problem.emitterLaw.type !== "density") {
      return "diffusion needs the density on the emitter to be given";
    }
    return undefined;
  },
  memory: (problem, n, options) => {
    const columns = columnsFor(problem, n, options);
    const nodes = (n + 2) * columns;
    return BandedMatrix.bytes(2 * nodes, ...bandwidths(columns)) + BYTES_PER_NODE * nodes;
  },
  solve: (problem, { n }, options) => solveDrift(problem, meshFor(problem, n, options)),
};

export const fvSpaceCharge = defineSolver({
  id: "fv-space-charge",
  title: "Finite volumes for drifting space charge",
  citation: "Patankar 1980; Warming and Beam 1976",
  summary:
    "Cell-centred finite volumes with a linear-upwind charge flux, on a graded line or a non-orthogonal mesh " +
    "of quadrilaterals. Potential, charge and the emitter's law are solved together by Newton's method.",
  options: driftOptions,
  methods: [driftMethod],
});
