import { expect, test } from "vitest";
import { movingGaussians } from "../../../references/ionic/cases.ts";
import { ionicFieldFv as solver } from "./solver.ts";

test("too few steps stop the solve, with the remedy", async () => {
  const solve = async () =>
    solver.methods[0].solve(movingGaussians.at().problem(), { n: 64, steps: 2 }, solver.configure());
  await expect(solve).rejects.toThrow(/fell below zero at t = .* Take more steps/);
});
