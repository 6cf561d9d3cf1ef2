import { z } from "zod";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import { defineSolver, type Method, type Solver } from "../../../problems/solver.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { cellsAcross, cellsAtSpacing } from "../../numerics/grid.ts";
import { FLOW_BYTES_PER_CELL } from "../../numerics/staggered/flow.ts";
import { staggeredNavierStokes } from "../../numerics/staggered/navier-stokes.ts";
import { POTENTIAL_BYTES_PER_CELL, poissonMemory, solveInterfacePoisson } from "../core/interface-poisson.ts";
import { cellCount } from "../core/limits.ts";
import { dropTolerance, TOLERANCE } from "../core/tolerance.ts";
import { solveDrop, whyNotThisDrop } from "./drop.ts";
import { SMOOTHED_RESTART, smoothedDropField, smoothedPoisson } from "./smoothed.ts";

const CITATION = "Hu, Lai and Young 2015";

const options = z.object({
  tolerance: z
    .union([z.number().min(1e-13).max(0.01), z.literal("h2")])
    .optional()
    .describe(
      `of the iterations: h2 is the paper's h²; ${TOLERANCE.held}, or ${TOLERANCE.moving} for a moving drop`,
    ),
  farField: z
    .enum(["computed", "given"])
    .default("computed")
    .describe(
      "wall data of an unbounded drop that settles: from the solver's own surface values, or the problem's",
    ),
});
type Options = z.output<typeof options>;

function toleranceOf({ tolerance }: Options, h: number, fallback: number): number {
  return tolerance === "h2" ? h * h : (tolerance ?? fallback);
}

function whyNotPlanar({ geometry }: InterfacePoissonProblem | DropProblem): string | undefined {
  return geometry === "planar" ? undefined : "it is a planar method";
}

const sharpPoisson: Method<InterfacePoissonProblem, Options> = {
  kind: "interface-poisson",
  minimumN: 12,
  levels: [32, 64, 128],
  unsupported: whyNotPlanar,
  memory: poissonMemory,
  solve: (problem, { n }, given) => {
    const [lower, upper] = problem.box[0];
    return solveInterfacePoisson(problem, n, toleranceOf(given, (upper - lower) / n, TOLERANCE.held));
  },
};

const hybridDrop: Method<DropProblem, Options> = {
  kind: "drop",
  minimumN: 4,
  levels: [8, 12, 16],
  unsupported: whyNotThisDrop,
  memory: ({ box, stage }, n) =>
    cellCount(cellsAtSpacing(box, 1 / n)) *
    (POTENTIAL_BYTES_PER_CELL + (stage.type === "field" ? 0 : FLOW_BYTES_PER_CELL)),
  solve: (problem, resolution, given) => {
    const tolerance = toleranceOf(given, 1 / resolution.n, dropTolerance(problem));
    return solveDrop(problem, resolution, { tolerance, farField: given.farField });
  },
};

export const iimIb2d: Solver = defineSolver({
  id: "iim-ib-2d",
  title: "Hybrid immersed interface and immersed boundary method",
  citation: CITATION,
  summary:
    "The potential is sharp: five-point differences with jump corrections, closed by one-sided cubic fits and " +
    "solved with a fast Poisson solver. The flow is on a staggered grid, forced from Fourier markers through a " +
    "discrete delta function.",
  options,
  methods: [sharpPoisson, hybridDrop, staggeredNavierStokes],
});

/** Beyond this contrast in β the preconditioned iteration takes thousands of steps. */
const LARGEST_SMOOTHED_CONTRAST = 1000;
/** A jump in φ below this is the round-off of a generated zero. */
const NO_JUMP = 1e-9;
const SMOOTHED_BYTES_PER_CELL = 8 * SMOOTHED_RESTART + 2 * POTENTIAL_BYTES_PER_CELL;

function whyNotThisContrast(ratio: number): string | undefined {
  const isTooLarge = Math.max(ratio, 1 / ratio) > LARGEST_SMOOTHED_CONTRAST * (1 + 1e-9);
  return isTooLarge
    ? `it takes coefficients that differ by at most ${LARGEST_SMOOTHED_CONTRAST} times`
    : undefined;
}

function whyNotContinuous({ curve, valueJump }: InterfacePoissonProblem): string | undefined {
  const jumps = FourierCurve.sampling(curve).markers.some(
    ({ x, y }) => Math.abs(valueJump(x, y, 0, 0)) > NO_JUMP,
  );
  return jumps ? "a smoothed coefficient cannot make φ jump" : undefined;
}

const smoothedPoissonMethod: Method<InterfacePoissonProblem, unknown> = {
  kind: "interface-poisson",
  minimumN: 12,
  levels: [32, 64, 128],
  unsupported: (problem) =>
    whyNotPlanar(problem) ??
    whyNotContinuous(problem) ??
    whyNotThisContrast(problem.coefficient.inside / problem.coefficient.outside),
  memory: ({ box }, n) => cellCount(cellsAcross(box, n)) * SMOOTHED_BYTES_PER_CELL,
  solve: (problem, { n }) => smoothedPoisson(problem, n),
};

const smoothedDrop: Method<DropProblem, unknown> = {
  kind: "drop",
  minimumN: 4,
  levels: [8, 16, 32],
  unsupported: (problem) =>
    problem.stage.type === "field"
      ? (whyNotThisDrop(problem) ?? whyNotThisContrast(problem.R))
      : "it is a baseline for the potential only",
  memory: ({ box }, n) => cellCount(cellsAtSpacing(box, 1 / n)) * SMOOTHED_BYTES_PER_CELL,
  solve: (problem, { n }) => smoothedDropField(problem, n),
};

export const iimIb2dSmoothed: Solver = defineSolver({
  id: "iim-ib-2d/smoothed",
  title: "Smoothed-coefficient baseline for the potential",
  citation: CITATION,
  summary:
    "Five-point differences with the harmonic mean of the coefficient across a smoothed indicator function.",
  methods: [smoothedPoissonMethod, smoothedDrop],
});
