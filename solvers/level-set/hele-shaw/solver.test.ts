import { expect, test } from "vitest";
import { ewodFission, heleShawRelaxation, heleShawTranslation } from "../../../references/hele-shaw/cases.ts";
import { solveOnce } from "../../../runner/solve-once.ts";
import { heleShawEwod, heleShawImmersed } from "./solver.ts";

test.each(
  [heleShawEwod, heleShawImmersed].flatMap((solver) => [0.001, 1000].map((eta) => ({ solver, eta }))),
)("$solver.id at η = $eta lets no ripple of the grid's scale grow", async ({ solver, eta }) => {
  const problem = heleShawRelaxation.at({ eta, delta: 0.01, eFoldings: 3 }).problem();
  const { solution } = await solveOnce(solver, problem, { n: 24 }, solver.configure());
  // The wave starts at a speed of 6δ/((1 + η)R²) = 0.96/(1 + η), and should have fallen twenty times.
  expect(Math.max(...solution.fields.u_n.values.map(Math.abs)) * (1 + eta)).toBeLessThan(0.15);
});

test("too few steps, and a drop that reaches the edge, stop with a reason", async () => {
  const options = heleShawEwod.configure();
  const sliding = heleShawTranslation.at().problem();
  await expect(solveOnce(heleShawEwod, sliding, { n: 32, steps: 2 }, options)).rejects.toThrow(
    /too few to be stable/,
  );
  const large = ewodFission.at({ R: 0.4 }).problem();
  await expect(solveOnce(heleShawEwod, large, { n: 24 }, options)).rejects.toThrow(/reached the edge/);
});
