import { z } from "zod";
import { InputError } from "../../../problems/errors.ts";
import type { ElectroconvectionProblem } from "../../../problems/kinds/electroconvection.ts";
import type { SpaceChargeProblem } from "../../../problems/kinds/space-charge.ts";
import type { Solution } from "../../../problems/solution.ts";
import { defineSolver, type Method, type Resolution, type Solver } from "../../../problems/solver.ts";
import type { Cell } from "./cell.ts";
import { CHANNEL_PLANES } from "./channel.ts";
import { solvePlanarGap, whyNotThisGap } from "./planar-gap.ts";
import { FEWEST_COLUMNS, restingColumn } from "./rest.ts";
import { followRollsDown, settle, speedOf } from "./rolls.ts";
import { cellFields } from "./samples.ts";
import { growthRate, stirred, threshold } from "./stability.ts";
import { march } from "./transient.ts";

const options = z.object({
  timeStep: z.number().min(0.01).max(10).default(1).describe("c in Δt = c h²; the paper has 0.8"),
  magic: z
    .number()
    .min(1e-3)
    .max(1)
    .default(1 / 12)
    .describe("Λ of the flow's two rates; 3/16 makes channel flow exact"),
  chargeMagic: z.number().min(1e-8).max(1).default(1e-6).describe("The least Λ of the charge's two rates"),
  cellPeclet: z.number().min(0.1).max(100).default(4).describe("Fe over n, for a gap that has no diffusion"),
});
type Options = z.output<typeof options>;

/** The lattices, a saved state, and the solution. */
const BYTES_PER_NODE = 8 * (2 * CHANNEL_PLANES + 16);
/** Measured: what the compiled kernels, the transforms and the sampled sources take on any grid. */
const FIXED_BYTES = 6e6;

function columnsOf({ period, stage }: ElectroconvectionProblem, n: number): number {
  if (stage.type === "transient" && stage.uniform) return FEWEST_COLUMNS;
  const columns = Math.round(period * n);
  if (Math.abs(columns - period * n) < 1e-9) return columns;
  throw new InputError(
    `Cells are square, so n times the period must be whole, and ${n} × ${period} is not. Change n, or set the period to ${columns / n}.`,
  );
}

function convect(problem: ElectroconvectionProblem, resolution: Resolution, given: Options): Solution {
  const { stage, T } = problem;
  const { n } = resolution;
  const nx = columnsOf(problem, n);
  if (stage.type === "transient") return march(problem, stage, resolution, nx, given);
  const rest = restingColumn({ ...problem, ...given, dt: given.timeStep / n ** 2 }, n);
  const pictured = (cell: Cell): Solution["fields"] => {
    const { q, u } = cellFields(cell);
    return { u, q };
  };

  if (stage.type === "growth") {
    const { sigma, cell, trace } = growthRate(rest, nx, T, stage.stirring);
    return { fields: pictured(cell), values: { sigma }, traces: { "ln amplitude": trace } };
  }
  if (stage.type === "settled") {
    const cell = stirred(rest, nx, T, stage.stirring);
    const { state, trace } = settle(cell);
    const values = { speed: speedOf(cell), Ne: cell.current() / rest.current() };
    return { fields: pictured(cell), values, outcomes: { state }, traces: { speed: trace } };
  }
  const { Tc, last, trace } = threshold(rest, nx, T, stage.stirring);
  if (stage.type === "threshold")
    return { fields: pictured(last.cell), values: { Tc }, traces: { sigma: trace } };

  const cell = stirred(rest, nx, Tc, stage.stirring);
  const { Tf, branch } = followRollsDown(cell, Tc);
  // Along the state at rest up to Tc, up to the rolls, down them to Tf, and back to rest.
  const speed = { against: "T", x: [Tf, Tc, ...branch.x, Tf], y: [0, 0, ...branch.y, 0] };
  return { fields: pictured(cell), values: { Tc, Tf }, traces: { speed } };
}

const convection: Method<ElectroconvectionProblem, Options> = {
  kind: "electroconvection",
  minimumN: 8,
  levels: [16, 24, 32],
  memory: (problem, n) => FIXED_BYTES + BYTES_PER_NODE * columnsOf(problem, n) * n,
  solve: convect,
};

const gap: Method<SpaceChargeProblem, Options> = {
  kind: "space-charge",
  minimumN: 8,
  levels: [16, 32, 64],
  unsupported: whyNotThisGap,
  memory: (_problem, n) => FIXED_BYTES + 2 * FEWEST_COLUMNS * BYTES_PER_NODE * n,
  solve: (problem, { n }, given) => solvePlanarGap(problem, n, given),
};

export const lbmElectroconvection: Solver = defineSolver({
  id: "lbm-electroconvection",
  title: "Two-relaxation-time lattice Boltzmann method for electroconvection",
  citation: "Guan and Novosselov 2019",
  summary:
    "One D2Q9 lattice carries the flow and another the charge, and a fast Poisson solve gives the field at every step. Δt is proportional to h².",
  options,
  methods: [convection, gap],
});
