import { expect, test } from "vitest";
import { ionicCell } from "./fluid-cell.ts";
import { ionicDispersion } from "./fluid-wave-cases.ts";

// Both tables are from computations made apart from this project.
test.each([
  ["full", [1.42341269, 0.6212269, 0.62870308, 1.43835524, 0.50117297]],
  ["epnp", [1.43406611, 0.61308218, 0.62279023, 1.44647558, 0.50040598]],
  ["cpnp", [1.43719651, 0.62230367, 0.62230367, 1.43719651, 0.5]],
  ["opnp", [1.64377187, 0.60470988, 0.60470988, 1.64377187, 0.5]],
])("the cell's equilibrium in the %s model", (model, expected) => {
  const { n_1, n_2, Phi } = ionicCell.at({ model }).reference().fields;
  const found = [n_1.exact(0), n_2.exact(0), n_1.exact(10), n_2.exact(10), Phi.exact(5)];
  found.forEach((value, k) => expect(value).toBeCloseTo(expected[k], 7));
});

test.each([
  [{}, -0.0584202942],
  [{ model: "epnp" }, -0.0584365218],
  [{ model: "cpnp" }, -0.056002],
  [{ transport: "mobile-solvent" }, -0.0520981687],
])("a long wave decays at its rate, with %o", (given, alpha) => {
  expect(ionicDispersion.at({ ...given, xi12: 0.8, k: 1 }).reference().values).toEqual({
    alpha: expect.closeTo(alpha, 9),
  });
});

test("a fluid with no solvent, and a cell that could separate, are refused", () => {
  expect(() => ionicCell.at({ r0: 3 }).problem()).toThrow(/no solvent/);
  expect(() => ionicCell.at({ xi12: 2 }).problem()).toThrow(/at most xi11/);
});
