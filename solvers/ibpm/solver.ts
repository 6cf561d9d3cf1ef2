import { z } from "zod";
import type { Box } from "../../problems/geometry.ts";
import type { ActuatedDropProblem } from "../../problems/kinds/actuated-drop.ts";
import type { ElectrostaticsProblem } from "../../problems/kinds/electrostatics.ts";
import type { ImmersedCurveProblem } from "../../problems/kinds/immersed-curve.ts";
import type { InterfacePoissonProblem } from "../../problems/kinds/interface-poisson.ts";
import type { NavierStokesProblem } from "../../problems/kinds/navier-stokes.ts";
import type { GraetzProblem, SlugProblem } from "../../problems/kinds/slug.ts";
import { defineSolver, type Method, type Solver } from "../../problems/solver.ts";
import { cellsAcross } from "../numerics/grid.ts";
import { solveActuatedDrop, whyNotThisDrop } from "./field/actuation.ts";
import {
  solveElectrostatics,
  solveRampedInterface,
  whyNotThisBox,
  whyNotThisInterface,
} from "./field/boxes.ts";
import { Channel } from "./field/channel.ts";
import { GAUSS_BYTES_PER_CELL } from "./field/gauss-law.ts";
import { knownJump } from "./immersed/known-jump.ts";
import { deltaProjection, oneSidedProjection } from "./immersed/projection.ts";
import { requireClearance, type Setting, solveImmersed, type Treatment } from "./immersed/solve.ts";
import { solveUnsteadyFlow } from "./slug/flow.ts";
import { FEWEST_CELLS, requireResolvedHeat, slugCells, solveGraetz, solveSlug } from "./slug/solve.ts";

const CITATION = "Young 2011";

/** Mostly the Schur complement and its copy, for a curve twice as long as the box is wide. */
const IMMERSED_BYTES_PER_CELL = 450;
const FLOW_BYTES_PER_CELL = 400;

const options = z.object({
  reach: z
    .number()
    .int()
    .min(1)
    .max(2)
    .default(2)
    .describe(
      "Of the one-sided interpolant, in cells: 1 is the thesis's E_2h (3 × 3), and 2 its E_4h (5 × 5)",
    ),
  stretch: z
    .number()
    .min(0)
    .max(10)
    .default(0)
    .describe("β of the sinh map along x, for electrostatics in a box"),
  tolerance: z
    .number()
    .min(1e-10)
    .max(1e-3)
    .default(1e-8)
    .describe("Of ∂u/∂t, at which a slug's flow is steady"),
});
type Options = z.output<typeof options>;

function bytesFor(cells: readonly number[], perCell: number): number {
  return cells.reduce((bytes, count) => bytes * count, perCell);
}

function inBox(perCell: number): (problem: { readonly box: Box }, n: number) => number {
  return ({ box }, n) => bytesFor(cellsAcross(box, n), perCell);
}

function immersed<O>(
  given: ImmersedCurveProblem["condition"]["type"],
  treat: (setting: Setting, options: O) => Treatment,
): Method<ImmersedCurveProblem, O> {
  return {
    kind: "immersed-curve",
    minimumN: 16,
    levels: [40, 80, 160],
    unsupported: ({ condition, walls }) => {
      if (walls.flat().some(({ type }) => type !== "dirichlet")) return "it needs u on every wall";
      return condition.type === given
        ? undefined
        : `it needs the ${given} on the curve, not the ${condition.type}`;
    },
    checkResolution: requireClearance,
    memory: inBox(IMMERSED_BYTES_PER_CELL),
    solve: (problem, resolution, chosen) =>
      solveImmersed(problem, resolution, (setting) => treat(setting, chosen)),
  };
}

const actuatedDrop: Method<ActuatedDropProblem, Options> = {
  kind: "actuated-drop",
  minimumN: 3,
  levels: [4, 8, 16],
  unsupported: whyNotThisDrop,
  memory: (problem, n) => new Channel(problem).mesh(1).size * n * n * GAUSS_BYTES_PER_CELL,
  solve: (problem, { n }, { reach }) => solveActuatedDrop(problem, n, reach),
};

const electrostatics: Method<ElectrostaticsProblem, Options> = {
  kind: "electrostatics",
  minimumN: 8,
  levels: [16, 32, 64],
  unsupported: whyNotThisBox,
  memory: inBox(GAUSS_BYTES_PER_CELL),
  solve: (problem, { n }, { stretch, reach }) => solveElectrostatics(problem, n, stretch, reach),
};

const rampedInterface: Method<InterfacePoissonProblem, Options> = {
  kind: "interface-poisson",
  minimumN: 8,
  levels: [32, 64, 128],
  unsupported: whyNotThisInterface,
  memory: inBox(GAUSS_BYTES_PER_CELL),
  solve: (problem, { n }) => solveRampedInterface(problem, n),
};

const slug: Method<SlugProblem, Options> = {
  kind: "slug",
  minimumN: FEWEST_CELLS,
  levels: [52, 64, 80],
  checkResolution: requireResolvedHeat,
  memory: (problem, n) => bytesFor(slugCells(problem, n), FLOW_BYTES_PER_CELL),
  solve: (problem, resolution, { tolerance }) => solveSlug(problem, resolution, tolerance),
};

const graetz: Method<GraetzProblem, Options> = {
  kind: "graetz",
  minimumN: 4,
  levels: [8, 16, 32],
  memory: (_problem, n) => 2 * n * FLOW_BYTES_PER_CELL,
  solve: solveGraetz,
};

const unsteadyFlow: Method<NavierStokesProblem, Options> = {
  kind: "navier-stokes",
  minimumN: FEWEST_CELLS,
  levels: [8, 16, 32],
  unsupported: ({ density }) => (density > 0 ? undefined : "explicit steps need a density above 0"),
  memory: inBox(FLOW_BYTES_PER_CELL),
  solve: solveUnsteadyFlow,
};

export const ibpmEwod: Solver = defineSolver({
  id: "ibpm-ewod",
  title: "Second-order immersed boundary projection, with drop actuation and heat transfer",
  citation: CITATION,
  summary:
    "Each node beside the curve holds the boundary value by one-sided interpolation with flat Gaussians, through a Schur " +
    "complement and a fast Poisson solver. Fields in a channel are in flux form on sinh-stretched cells; a slug's flow " +
    "and heat are explicit, on a staggered grid.",
  options,
  methods: [
    immersed<Options>("value", (setting, { reach }) => oneSidedProjection(setting, reach)),
    actuatedDrop,
    electrostatics,
    rampedInterface,
    slug,
    graetz,
    unsteadyFlow,
  ],
});

export const ibpmDelta: Solver = defineSolver({
  id: "ibpm-ewod/delta",
  title: "The original immersed boundary projection",
  citation: CITATION,
  summary:
    "Markers a cell apart spread and interpolate through Lagrange delta functions, which reach across the curve.",
  methods: [immersed("value", deltaProjection)],
});

export const ibpmKnownJump: Solver = defineSolver({
  id: "ibpm-ewod/known-jump",
  title: "The immersed interface method for a known jump",
  citation: CITATION,
  summary:
    "The five-point Laplacian, with a correction at each node beside the curve from the given jump in ∂u/∂n.",
  methods: [immersed("jump", knownJump)],
});
