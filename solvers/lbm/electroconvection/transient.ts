/** A run from given fields to an end time, with sources in all three equations. */
import type { ConvectionStage, ElectroconvectionProblem } from "../../../problems/kinds/electroconvection.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { Cell, type LatticeOptions } from "./cell.ts";
import { cellFields } from "./samples.ts";

export function march(
  problem: ElectroconvectionProblem,
  stage: Extract<ConvectionStage, { type: "transient" }>,
  resolution: Resolution,
  nx: number,
  given: LatticeOptions,
): Solution {
  const { n, steps = Math.ceil((stage.endTime * n * n) / given.timeStep - 1e-9) } = resolution;
  const dt = stage.endTime > 0 ? stage.endTime / steps : given.timeStep / n ** 2;
  const cell = new Cell({ ...problem, ...given, dt }, nx, n);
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
