import { expect, test } from "vitest";
import { ionicCell } from "../../../references/ionic/cases.ts";
import { ionicQuasiIncompressible as solver } from "./solver.ts";

test("a step that fails is cut, and shorter ones go on until an unresolved layer empties a cell", async () => {
  const walls = [[0, 400].map((potential) => ({ type: "dirichlet", data: () => potential }))];
  const problem = { ...ionicCell.at({ L: 1, t: 3 }).problem(), walls };
  const solve = async () => solver.methods[0].solve(problem, { n: 24, steps: 1 }, solver.configure());
  await expect(solve).rejects.toThrow(/No step beyond t = 0\.[1-9].* Take a larger n/);
});
