import { expect, test, vi } from "vitest";
import { reactingDrop } from "../../../references/phase-field/cases.ts";
import { LinearSolver } from "../../numerics/elements/linear-solver.ts";
import { phaseFieldEnergyStable as solver } from "./solver.ts";

test("where drift fills empty nodes, sweeps rescue Newton's method and the energy law holds", async () => {
  const linearSolves = vi.spyOn(LinearSolver.prototype, "solve");
  const problem = reactingDrop.at({ V: 10, outside: 0, t: 0.01 }).problem();
  const { diagnostics } = await solver.methods[0].solve(problem, { n: 4, steps: 1 }, solver.configure());
  // The first potential and the flow take one each, and the rest are sweeps.
  expect(linearSolves.mock.calls.length).toBeGreaterThan(2);
  expect(diagnostics?.energyExcess).toBeLessThan(1e-9);
});
