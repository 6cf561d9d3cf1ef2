import { z } from "zod";
import type { Box } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Drop3dProblem } from "../../../problems/kinds/drop-3d.ts";
import type { InteractingDropsProblem } from "../../../problems/kinds/interacting-drops.ts";
import { defineSolver, type Method, type Solver } from "../../../problems/solver.ts";
import { cellsAcross, cellsAtSpacing } from "../../numerics/grid.ts";
import { LEVEL_SET_BYTES_PER_CELL } from "../../numerics/level-set/level-set.ts";
import { levelSetTransport } from "../../numerics/level-set/transport.ts";
import { FLOW_BYTES_PER_CELL } from "../../numerics/staggered/flow.ts";
import { navierStokesWith } from "../../numerics/staggered/navier-stokes.ts";
import { POTENTIAL_BYTES_PER_CELL, poissonMemory } from "../core/interface-poisson.ts";
import { cellCount, whyNotThisViscosity } from "../core/limits.ts";
import { dropTolerance, TOLERANCE } from "../core/tolerance.ts";
import { wenoConvection } from "./convection.ts";
import { type DropOptions, solveDrop } from "./drop.ts";
import { solveInteracting } from "./interacting.ts";
import { type PoissonProblem, solvePoisson } from "./poisson.ts";
import { type Setting, settingOfDrop, settingOfDrop3d, settingOfDrops } from "../core/setting.ts";
import { TRACTIONS } from "./traction.ts";

const options = z.object({
  traction: z
    .enum(TRACTIONS)
    .default("fits")
    .describe(
      "from the one-sided cubics (second order), or the paper's extension of the grid's stress (first)",
    ),
  step: z
    .number()
    .min(0.01)
    .max(100)
    .default(1)
    .describe("with inertia, Δt/h in the paper's units, if that is stable; the paper takes 0.25"),
  volumeCorrection: z
    .boolean()
    .default(true)
    .describe("shifts the level set after each step to keep the volume"),
  tolerance: z
    .union([z.number().min(1e-13).max(0.01), z.literal("h2")])
    .optional()
    .describe(
      `of the iterations: h2 is the paper's h²; ${TOLERANCE.held}, or ${TOLERANCE.moving} for a moving drop`,
    ),
});
type Options = z.output<typeof options>;

const BYTES_PER_CELL = POTENTIAL_BYTES_PER_CELL + LEVEL_SET_BYTES_PER_CELL;

function poissonMethod(
  kind: PoissonProblem["kind"],
  levels: readonly number[],
): Method<PoissonProblem, Options> {
  const spacing = ([[lower, upper]]: Box, n: number): number => (upper - lower) / n;
  return {
    kind,
    minimumN: 12,
    levels,
    memory: (problem, n) =>
      cellCount(cellsAcross(problem.box, n)) * BYTES_PER_CELL +
      (problem.kind === "interface-poisson" ? poissonMemory(problem, n) : 0),
    solve: (problem, { n }, { tolerance = TOLERANCE.held }) =>
      solvePoisson(problem, n, tolerance === "h2" ? spacing(problem.box, n) ** 2 : tolerance),
  };
}

function resolved(given: Options, setting: Pick<Setting, "stage">, n: number): DropOptions {
  const { tolerance = dropTolerance(setting) } = given;
  return { ...given, tolerance: tolerance === "h2" ? 1 / (n * n) : tolerance };
}

/** The fields that are reported cover the whole box, whatever part of it is solved. */
function dropMemory({ box, stage, mirrors }: Setting, n: number): number {
  const flow = stage.type === "field" ? 0 : (FLOW_BYTES_PER_CELL * box.length) / 2;
  const reported = POTENTIAL_BYTES_PER_CELL * 2 ** mirrors.filter((parity) => parity !== 0).length;
  return cellCount(cellsAtSpacing(box, 1 / n)) * (BYTES_PER_CELL + flow + reported);
}

function whyNotThisFluid(problem: DropProblem | Drop3dProblem): string | undefined {
  if (problem.electricRe > 0) return "it has no charge convection, so electricRe must be 0";
  return whyNotThisViscosity(problem);
}

const drop: Method<DropProblem, Options> = {
  kind: "drop",
  minimumN: 4,
  levels: [6, 8, 12],
  unsupported: (problem) =>
    problem.geometry === "axisymmetric" && !(problem.unbounded.potential && problem.unbounded.flow)
      ? "it solves an axisymmetric drop in a Cartesian box, which has no cylindrical wall"
      : whyNotThisFluid(problem),
  memory: (problem, n) => dropMemory(settingOfDrop(problem), n),
  solve: (problem, resolution, given) =>
    solveDrop(settingOfDrop(problem), problem, resolution, resolved(given, problem, resolution.n)),
};

const solidDrop: Method<Drop3dProblem, Options> = {
  kind: "drop-3d",
  minimumN: 4,
  levels: [5, 6, 8],
  unsupported: (problem) =>
    problem.stage.type === "carried" || problem.stage.type === "rigid"
      ? "it moves a drop with the flow that it solves for, and carries no charge"
      : whyNotThisFluid(problem),
  memory: (problem, n) => dropMemory(settingOfDrop3d(problem), n),
  solve: (problem, resolution, given) => {
    const setting = settingOfDrop3d(problem);
    return solveDrop(setting, problem, resolution, resolved(given, setting, resolution.n));
  },
};

const interactingDrops: Method<InteractingDropsProblem, Options> = {
  kind: "interacting-drops",
  minimumN: 4,
  levels: [6, 8, 12],
  unsupported: whyNotThisViscosity,
  memory: (problem, n) => dropMemory(settingOfDrops(problem), n),
  solve: (problem, resolution, given) =>
    solveInteracting(problem, resolution, resolved(given, settingOfDrops(problem), resolution.n)),
};

export const iimLevelSet: Solver = defineSolver({
  id: "iim-level-set",
  title: "Level-set immersed interface method",
  citation: "Xu, Shi, Hu and Huang 2020",
  summary:
    "All geometry comes from a level set on the grid, in two dimensions or three, so drops merge and break by " +
    "themselves. The potential is sharp: centred differences with jump corrections, closed by one-sided cubic fits. " +
    "The flow is on a staggered grid, forced through a smoothed delta function.",
  options,
  methods: [
    poissonMethod("interface-poisson", [32, 64, 128]),
    poissonMethod("interface-poisson-3d", [24, 32, 48]),
    drop,
    solidDrop,
    interactingDrops,
    levelSetTransport,
    navierStokesWith(wenoConvection),
  ],
});
