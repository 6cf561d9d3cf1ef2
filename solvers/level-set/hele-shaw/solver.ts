import { z } from "zod";
import type { Box } from "../../../problems/geometry.ts";
import type { FrontTransportProblem } from "../../../problems/kinds/front-transport.ts";
import type { HeleShawProblem } from "../../../problems/kinds/hele-shaw.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import { defineSolver, type Method, type Solver, type SolverDescription } from "../../../problems/solver.ts";
import { cellsAcross } from "../../numerics/grid.ts";
import { SMOOTHING } from "../../numerics/level-set/measures.ts";
import { levelSetTransport, transportFront } from "../../numerics/level-set/transport.ts";
import { type DropSettings, solveDrop } from "./drop.ts";
import { solveInterfacePoisson } from "./interface-poisson.ts";
import { tubeOf } from "./pressure.ts";

/** The level set with its geometry, the multigrid hierarchy, and the samples. */
const BYTES_PER_CELL = 450;

function memory({ box }: { readonly box: Box }, n: number): number {
  return cellsAcross(box, n).reduce((bytes, cells) => bytes * cells, BYTES_PER_CELL);
}

const drop: Method<HeleShawProblem, DropSettings> = {
  kind: "hele-shaw",
  minimumN: 16,
  levels: [32, 48, 64],
  memory,
  solve: (problem, { n, steps }, given) => solveDrop(problem, n, { ...given, steps }),
};

const interfacePoisson: Method<InterfacePoissonProblem, DropSettings> = {
  kind: "interface-poisson",
  minimumN: 16,
  levels: [32, 64, 128],
  unsupported: ({ geometry, screening }) => {
    if (geometry !== "planar") return "it is planar";
    return screening.inside > 0 || screening.outside > 0 ? "a pressure has no screening" : undefined;
  },
  memory,
  solve: (problem, { n }, given) => solveInterfacePoisson(problem, n, given),
};

const transport: Method<FrontTransportProblem, DropSettings> = {
  ...levelSetTransport,
  solve: (problem, resolution, { tube }) => transportFront(problem, resolution, tubeOf(tube)),
};

function withHalfWidth(halfWidth: number, description: Omit<SolverDescription, "citation">): Solver {
  const options = z.object({
    halfWidth: z
      .number()
      .min(0)
      .max(3)
      .default(halfWidth)
      .describe("Of the immersed boundary, in cells; 0 is the ghost fluid method"),
    tube: z
      .number()
      .min(5)
      .max(30)
      .default(6)
      .describe("How far from the interface the level set moves freely, in cells"),
    velocity: z
      .enum(["normal", "averaged"])
      .default("normal")
      .describe("averaged is the paper's: the mean of each cell's faces carries the level set"),
    capillaryStep: z.number().min(1e-3).max(1).default(0.8).describe("The longest step, over (1 + η)h³"),
    tolerance: z.number().min(1e-12).max(1e-4).default(1e-5).describe("Of the pressure, for a moving drop"),
  });
  return defineSolver({
    ...description,
    citation: "He, Huang and Tan 2010",
    options,
    methods: [drop, interfacePoisson, transport],
  });
}

const LEVEL_SET =
  "A level set in a narrow tube moves by WENO5 and Runge-Kutta 3, with a multigrid solve for the pressure in each stage.";

export const heleShawEwod = withHalfWidth(0, {
  id: "hele-shaw-ewod",
  title: "Electrowetting in a Hele-Shaw cell, by the ghost fluid method",
  summary: `${LEVEL_SET} The pressure jumps sharply on the faces that the interface cuts.`,
});

export const heleShawImmersed = withHalfWidth(SMOOTHING, {
  id: "hele-shaw-ewod/immersed-boundary",
  title: "Electrowetting in a Hele-Shaw cell, by the immersed boundary method",
  summary: `${LEVEL_SET} The pressure jump and the viscosity are smoothed over three cells.`,
});
