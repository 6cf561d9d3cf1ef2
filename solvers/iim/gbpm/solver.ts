import { z } from "zod";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Drop3dProblem } from "../../../problems/kinds/drop-3d.ts";
import type { InterfacePoisson3dProblem } from "../../../problems/kinds/interface-poisson-3d.ts";
import type { Solution } from "../../../problems/solution.ts";
import { defineSolver, type Method, type Resolution, type Solver } from "../../../problems/solver.ts";
import { cellsAcross, cellsAtSpacing } from "../../numerics/grid.ts";
import { FLOW_BYTES_PER_CELL } from "../../numerics/staggered/flow.ts";
import { POTENTIAL_BYTES_PER_CELL } from "../core/interface-poisson.ts";
import { cellCount, whyNotThisViscosity } from "../core/limits.ts";
import { TOLERANCE } from "../core/tolerance.ts";
import { Drop } from "./drop.ts";
import { march } from "./march.ts";
import { solvePoisson } from "./poisson.ts";
import { solutionOf } from "./report.ts";
import { chargedSetting, isEvenInX } from "./setting.ts";

/**
 * Of the flow's residual: held, and moving in units of h. A moving drop starts each solve from the last two, and a
 * tolerance thirty times tighter changes its rotation by under 0.5%.
 */
const FLOW_TOLERANCE = { held: 1e-5, moving: 0.1 };

const options = z.object({
  step: z
    .number()
    .min(0.001)
    .max(10)
    .default(0.5)
    .describe("Δt/h, in the run's shortest time scale, if that is stable; the paper takes 0.25"),
  viscous: z
    .enum(["converged", "split", "lagged"])
    .default("converged")
    .describe(
      "iterates each step's flow, or takes one projection: of second order, or lagged as in the paper",
    ),
  mirror: z
    .enum(["none", "x"])
    .default("none")
    .describe("x: solves half of a three-dimensional problem that is symmetric about x = 0"),
  volumeCorrection: z
    .boolean()
    .default(true)
    .describe("moves the particles along their normals to keep the volume"),
  tolerance: z
    .union([z.number().min(1e-13).max(0.01), z.literal("paper")])
    .optional()
    .describe(
      `of the potential's iterations: ${TOLERANCE.held} if held, and the paper's h²/100 for a moving drop`,
    ),
});
type Options = z.output<typeof options>;
type AnyDrop = DropProblem | Drop3dProblem;

/** The particles, the patches and the stencils of the fits, for each cell of the surface's area. */
const BYTES_PER_SURFACE_CELL = 30_000;

function toleranceAt(tolerance: NonNullable<Options["tolerance"]>, h: number): number {
  return tolerance === "paper" ? (h * h) / 100 : tolerance;
}

const poisson: Method<InterfacePoisson3dProblem, Options> = {
  kind: "interface-poisson-3d",
  minimumN: 12,
  levels: [32, 48, 64],
  memory: ({ box }, n) =>
    cellCount(cellsAcross(box, n)) * POTENTIAL_BYTES_PER_CELL + n * n * BYTES_PER_SURFACE_CELL,
  solve: (problem, { n }, { tolerance = TOLERANCE.held }) => {
    const [[lower, upper]] = problem.box;
    return solvePoisson(problem, n, toleranceAt(tolerance, (upper - lower) / n));
  },
};

function solveDrop(problem: AnyDrop, resolution: Resolution, given: Options): Solution {
  const { n } = resolution;
  const isHeld = problem.stage.type === "field" || problem.stage.type === "frozen-flow";
  const drop = new Drop(chargedSetting(problem, given.mirror === "x"), n, {
    tolerance: toleranceAt(given.tolerance ?? (isHeld ? TOLERANCE.held : "paper"), 1 / n),
    flow: { viscous: given.viscous, tolerance: isHeld ? FLOW_TOLERANCE.held : FLOW_TOLERANCE.moving / n },
  });
  if (isHeld) return solutionOf(drop);
  const run = march(drop, resolution, given);
  const last = solutionOf(drop);
  return { ...last, ...run, diagnostics: { ...last.diagnostics, ...run.diagnostics } };
}

/** The fields that are reported cover the whole box, whatever part of it is solved. */
function dropMemory(problem: AnyDrop, n: number, { mirror }: Options): number {
  const { box, mirrors, stage } = chargedSetting(problem, mirror === "x");
  const copies = 2 ** mirrors.filter((parity) => parity !== 0).length;
  const flow = stage.type === "field" ? 0 : 1.5 * FLOW_BYTES_PER_CELL;
  const cells = cellCount(cellsAtSpacing(box, 1 / n));
  return (
    cells * (flow + POTENTIAL_BYTES_PER_CELL * (1 + copies)) +
    (4 * Math.PI * n * n * BYTES_PER_SURFACE_CELL) / copies
  );
}

const solidDrop: Method<Drop3dProblem, Options> = {
  kind: "drop-3d",
  minimumN: 4,
  levels: [5, 6, 8],
  unsupported: (problem, { mirror }) => {
    const { R, Q, electricRe, stage } = problem;
    if (mirror === "x" && !isEvenInX(problem))
      return "the option mirror needs a problem that is symmetric about x = 0";
    // With no seed, a drop could seem to settle in a state that is unstable.
    if (stage.type === "steady" && 3 * (Q - R) * electricRe > 2 * (R + 2) ** 2) {
      return "above Quincke's threshold a drop may turn, and so has to be followed in time, as in quincke-rotation";
    }
    return whyNotThisViscosity(problem);
  },
  memory: dropMemory,
  solve: solveDrop,
};

const revolvedDrop: Method<DropProblem, Options> = {
  kind: "drop",
  minimumN: 4,
  levels: [5, 6, 8],
  unsupported: (problem) => {
    const { geometry, unbounded } = problem;
    if (geometry === "planar") return "it is three-dimensional, and this problem is planar";
    if (!(unbounded.potential && unbounded.flow)) return "its box is Cartesian, and has no cylindrical wall";
    return whyNotThisViscosity(problem);
  },
  memory: dropMemory,
  solve: solveDrop,
};

export const iimGbpm3d: Solver = defineSolver({
  id: "iim-gbpm-3d",
  title: "Immersed interface method with grid-based particles",
  citation: "Hsu, Hu and Lai 2019",
  summary:
    "The surface is a cloud of particles, one for each cell near it, resampled at every step from local quartics. " +
    "They carry the charge. The potential is sharp, by the augmented immersed interface method; the flow is on a " +
    "staggered grid, with force and viscosity smoothed over four cells.",
  options,
  methods: [poisson, solidDrop, revolvedDrop],
});
