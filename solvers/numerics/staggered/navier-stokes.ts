/** A problem of kind `navier-stokes` on the staggered grid. */
import type { NavierStokesProblem } from "../../../problems/kinds/navier-stokes.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Method, Resolution } from "../../../problems/solver.ts";
import { cellsAcross } from "../grid.ts";
import { mean } from "../vectors.ts";
import { type Convection, FLOW_BYTES_PER_CELL, StaggeredFlow } from "./flow.ts";
import { MacGrid } from "./mac-grid.ts";

/** Of the implicit solves: far below the discretisation error of any grid that fits in memory. */
const TOLERANCE = 1e-11;
/** Δt/h where no steps are given: a Courant number below one for speeds of a few units. */
const STEP_PER_CELL = 0.25;

function solve(problem: NavierStokesProblem, { n, steps }: Resolution, convection?: Convection): Solution {
  const { box, density, viscosity, force, endTime } = problem;
  const mac = new MacGrid(box, cellsAcross(box, n));
  const varying = typeof viscosity === "number" ? undefined : mac.sampleViscosity(viscosity, 0);
  const flow = new StaggeredFlow(mac, {
    density,
    viscosity: varying === undefined ? Number(viscosity) : mean(varying.centres),
    walls: problem.velocityWalls,
    projections: "one",
    tolerance: TOLERANCE,
    convection,
  });
  flow.velocity.set(mac.sample(problem.initialVelocity, 0));
  const count = steps ?? (density === 0 ? 1 : Math.ceil(endTime / (STEP_PER_CELL * mac.axes[0].widths[0])));
  const dt = endTime / count;
  for (let step = 1; step <= count; step++) flow.advance(dt, mac.sample(force, step * dt), varying);
  return {
    fields: flow.samples(problem.probes),
    values: {},
    diagnostics: { steps: count, projections: flow.projections, unknowns: mac.size + mac.cellBlock.size },
  };
}

/** For any solver that is built on this flow solver to register as its own. */
export const staggeredNavierStokes: Method<NavierStokesProblem, unknown> = {
  kind: "navier-stokes",
  minimumN: 5,
  levels: [16, 32, 64],
  memory: ({ box }, n) => cellsAcross(box, n).reduce((bytes, cells) => bytes * cells, FLOW_BYTES_PER_CELL),
  solve: (problem, resolution) => solve(problem, resolution),
};

/** The same, for a solver that brings its own convection. */
export function navierStokesWith(convection: Convection): Method<NavierStokesProblem, unknown> {
  return { ...staggeredNavierStokes, solve: (problem, resolution) => solve(problem, resolution, convection) };
}
