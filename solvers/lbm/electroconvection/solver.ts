import { z } from "zod";
import { InputError } from "../../../problems/errors.ts";
import type { ConvectionStage, ElectroconvectionProblem } from "../../../problems/kinds/electroconvection.ts";
import type { SpaceChargeProblem } from "../../../problems/kinds/space-charge.ts";
import type { Solution } from "../../../problems/solution.ts";
import { defineSolver, type Method, type Resolution, type Solver } from "../../../problems/solver.ts";
import { Cell } from "./cell.ts";
import { CHANNEL_PLANES } from "./channel.ts";
import { solvePlanarGap, whyNotThisGap } from "./planar-gap.ts";
import { FEWEST_COLUMNS, restingColumn } from "./rest.ts";
import { followRollsDown, settle, speedOf } from "./rolls.ts";
import { cellFields } from "./samples.ts";
import { growthRate, stirred, threshold } from "./stability.ts";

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

function columnsOf({ period, stage }: ElectroconvectionProblem, n: number): number {
  if (stage.type === "transient" && stage.uniform) return FEWEST_COLUMNS;
  const columns = Math.round(period * n);
  if (Math.abs(columns - period * n) < 1e-9) return columns;
  throw new InputError(
    `Cells are square, so n times the period must be whole, and ${n} × ${period} is not. Change n, or set the period to ${columns / n}.`,
  );
}

function march(
  problem: ElectroconvectionProblem,
  stage: Extract<ConvectionStage, { type: "transient" }>,
  resolution: Resolution,
  given: Options,
): Solution {
  const { n, steps = Math.ceil((stage.endTime * n * n) / given.timeStep - 1e-9) } = resolution;
  const dt = stage.endTime > 0 ? stage.endTime / steps : given.timeStep / n ** 2;
  const cell = new Cell({ ...problem, ...given, dt }, columnsOf(problem, n), n);
  const { channel, h } = cell;
  const impose = (t: number): void => {
    cell.samplePush(stage.sources.u, t);
    cell.sample(stage.sources.q, t, dt, channel.source);
    for (let j = 0, k = 0; j < n; j++) {
      for (let i = 0; i < channel.nx; i++)
        cell.potentialSource[k++] = stage.sources.phi((i + 0.5) * h, (j + 0.5) * h, 0, t);
    }
  };
  cell.isBuoyant = false;
  cell.setRayleigh(problem.T);
  stage.initial.u.forEach((component, axis) =>
    cell.sample(component, 0, 1 / cell.speedUnit, channel.velocity, axis),
  );
  cell.sample(stage.initial.q, 0, 1, channel.charge);
  impose(0);
  cell.equilibrate();
  for (let step = 1; step <= steps && stage.endTime > 0; step++) {
    impose(step * dt);
    cell.step();
  }
  cell.checkStable();
  return { fields: cellFields(cell), values: {}, diagnostics: { steps } };
}

function convect(problem: ElectroconvectionProblem, resolution: Resolution, given: Options): Solution {
  const { stage, T } = problem;
  if (stage.type === "transient") return march(problem, stage, resolution, given);
  const { n } = resolution;
  const nx = columnsOf(problem, n);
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
  memory: ({ period }, n) => BYTES_PER_NODE * period * n * n,
  solve: convect,
};

const gap: Method<SpaceChargeProblem, Options> = {
  kind: "space-charge",
  minimumN: 8,
  levels: [16, 32, 64],
  unsupported: whyNotThisGap,
  memory: (_problem, n) => 2 * FEWEST_COLUMNS * BYTES_PER_NODE * n,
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
