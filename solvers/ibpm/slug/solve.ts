/** A slug's steady flow and then its heat; and the continuous stream that it is compared with. */
import { InputError } from "../../../problems/errors.ts";
import { constantField } from "../../../problems/fields.ts";
import type { Box } from "../../../problems/geometry.ts";
import type { GraetzProblem, SlugProblem } from "../../../problems/kinds/slug.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { MacGrid } from "../../numerics/staggered/mac-grid.ts";
import { cellSamples } from "../../numerics/staggered/sampling.ts";
import { ExplicitFlow } from "./flow.ts";
import { carryHeat, whyUnresolved } from "./heat.ts";

/** Cubic interpolation to the probes needs four faces. */
export const FEWEST_CELLS = 5;

function boxOf(length: number): Box {
  return [
    [0, length],
    [0, 1],
  ];
}

/** As nearly square as fit. */
export function slugCells({ length }: SlugProblem, n: number): number[] {
  return [Math.max(FEWEST_CELLS, Math.round(n * length)), n];
}

/** The plates pass at unit speed, so this can be told before the flow is paid for. */
export function requireResolvedHeat(problem: SlugProblem, n: number): void {
  const { heating, length } = problem;
  if (heating === "none") return;
  const widest = Math.max(1 / n, length / slugCells(problem, n)[0]);
  const reason = whyUnresolved(widest, heating.peclet, n);
  if (reason !== undefined) throw new InputError(reason);
}

export function solveSlug(problem: SlugProblem, { n, steps }: Resolution, tolerance: number): Solution {
  const { length, reynolds, heating } = problem;
  const mac = new MacGrid(boxOf(length), slugCells(problem, n));
  const flow = new ExplicitFlow(mac, constantField(1 / reynolds), problem.velocityWalls);
  flow.settle(mac.sample(problem.force, 0), tolerance);
  const fields = flow.samples(problem.probes, 1);
  const diagnostics = { flowSteps: flow.steps, unknowns: mac.size + mac.cellBlock.size };
  if (heating === "none") return { fields, values: {}, diagnostics };

  const laboratorySpeed = flow.atCentres()[0].map((u) => u + 1);
  const stream = { mac, velocity: flow.velocity, capacity: laboratorySpeed.map(() => 1), laboratorySpeed };
  const { T, ...heat } = carryHeat(stream, heating, steps);
  return {
    ...heat,
    fields: { ...fields, T: cellSamples(mac, [T]) },
    diagnostics: { ...diagnostics, ...heat.diagnostics },
  };
}

/** The slug's own heat scheme on two equal columns of cells at rest, with u(y) as their capacity. */
export function solveGraetz(
  { profile, plates, inlet, endTime }: GraetzProblem,
  { n, steps }: Resolution,
): Solution {
  const mac = new MacGrid(boxOf(2), [2, n]);
  const speed = mac.cellBlock.sample((_x, y) => profile(y), 0);
  const stream = { mac, velocity: new Float64Array(mac.size), capacity: speed, laboratorySpeed: speed };
  const { T, ...heat } = carryHeat(stream, { peclet: 1, plates, initial: inlet, endTime }, steps);
  const positions = mac.cellBlock.points[1].slice();
  return { ...heat, fields: { T: { dimension: 1, positions, values: positions.map((_, j) => T[2 * j]) } } };
}
