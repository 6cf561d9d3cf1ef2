import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { defineInterfaceCase } from "../../../mms/cases/interface-poisson.ts";
import { ellipse } from "../../../problems/geometry.ts";
import { fieldError } from "../../../runner/norms.ts";
import { between } from "../../../scripts/arbitraries.support.ts";
import { createPoissonSolver } from "../../numerics/fast-poisson.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { addWallTerms, createAxis, createGrid, tensorPositions } from "../../numerics/grid.ts";
import { gridSamples } from "../../numerics/samples.ts";
import { CutGrid } from "./cut-grid.ts";
import { OneSidedFits } from "./fits.ts";
import { centredGradient } from "./gradients.ts";
import { curveInterface } from "./interface.ts";
import { poissonGrid, solveInterfacePoisson } from "./interface-poisson.ts";
import { solveKnownJumps } from "./known-jumps.ts";

const shapes = fc.record({
  a: between(0.3, 0.6),
  b: between(0.3, 0.6),
  shift: between(-0.1, 0.1),
  R: between(0.01, 30),
});

/** Quadratic inside and linear outside, which every step of the method must reproduce exactly. */
const OPERATORS = [
  { geometry: "planar", phi: { inside: "x^2 + 3*x*y - y", outside: "1 + x - 2*y" } },
  { geometry: "axisymmetric", phi: { inside: "r^2 + 2*z^2 - z", outside: "1 - 2*z" } },
  { geometry: "axisymmetric", phi: { inside: "r*z + 2*r", outside: "-r" }, radialComponent: true },
];

function pose(operator, { a, b, shift, R }) {
  const [x, y] = operator.geometry === "planar" ? ["x", "y"] : ["r", "z"];
  const solution = {
    ...operator,
    box: [
      [operator.geometry === "planar" ? -1 : 0, 1],
      [-1, 0.93],
    ],
    curve: ellipse(operator.geometry, [a, b], [0, shift]),
    levelSet: `(${x}/a)^2 + ((${y} - shift)/b)^2 - 1`,
    constants: { a, b, shift },
    coefficient: { inside: R, outside: 1 },
  };
  const instance = defineInterfaceCase({
    id: "quadratic",
    parameters: z.object({}),
    solution: () => solution,
  }).at();
  return { problem: instance.problem(), fields: instance.reference().fields };
}

function expectExact(samples, field, name) {
  expect(fieldError(name, samples, field, 0).error.max, name).toBeLessThan(1e-8);
}

test.each(OPERATORS)("the augmented method is exact for $phi.inside", (operator) => {
  fc.assert(
    fc.property(shapes, (shape) => {
      const { problem, fields } = pose(operator, shape);
      const solution = solveInterfacePoisson(problem, 24, 1e-13);
      for (const [name, samples] of Object.entries(solution.fields)) expectExact(samples, fields[name], name);
    }),
    { numRuns: 8 },
  );
});

test.each(OPERATORS)("a solve with known jumps, and its gradient, are exact for $phi.inside", (operator) => {
  const { problem, fields } = pose(operator, { a: 0.4, b: 0.55, shift: 0.03, R: 1 });
  const grid = poissonGrid(problem, 20);
  const cut = new CutGrid(grid, curveInterface(FourierCurve.sampling(problem.curve), problem.geometry));
  const at = tensorPositions(grid.axes[0].points, grid.axes[1].points);
  const source = Float64Array.from(cut.sides, (side, k) =>
    side < 0 ? problem.source.inside(at[2 * k], at[2 * k + 1]) : 0,
  );
  addWallTerms(grid, problem.walls, 0, -1, source);
  const field = solveKnownJumps(cut, createPoissonSolver(grid), source, ({ x, y }) => ({
    value: problem.valueJump(x, y),
    slope: problem.fluxJump(x, y),
    laplacian: -problem.source.inside(x, y),
    surfaceLaplacian: problem.valueJumpLaplacian(x, y),
  }));
  expectExact(gridSamples(grid, [field.values], cut.sides), fields.phi_grid, "phi");
  expectExact(gridSamples(grid, [centredGradient(cut, field, 0)], cut.sides), fields.phi_x, "phi_x");
  expectExact(gridSamples(grid, [centredGradient(cut, field, 1)], cut.sides), fields.phi_y, "phi_y");
});

test("a fit stays on its own bank of a thin neck, and lowers its degree within the neck", () => {
  const axis = createAxis([0, 12], 12, "cell", ["dirichlet", "dirichlet"]);
  const row = (index) => Math.floor(index / 12);
  const sides = Int8Array.from({ length: 144 }, (_, k) => (row(k) === 5 || row(k) === 6 ? -1 : 1));
  const values = Float64Array.from(sides, (_, k) => (row(k) < 5 ? 100 : row(k)));
  const fits = new OneSidedFits(createGrid(axis, axis), sides);
  expect(fits.evaluate(1, { x: 6.2, y: 7 }, values)[2]).toBeCloseTo(1, 10);
  expect(fits.evaluate(-1, { x: 6.2, y: 7 }, values)[2]).toBeCloseTo(1, 10);
});

test("an interface that the grid misses, or that reaches a wall, is reported", () => {
  const axis = createAxis([-1, 1], 4, "cell", ["dirichlet", "dirichlet"]);
  const cut = (radius) =>
    new CutGrid(
      createGrid(axis, axis),
      curveInterface(FourierCurve.sampling(ellipse("planar", [radius, radius])), "planar"),
    );
  expect(() => cut(0.1)).toThrow("No grid point");
  expect(() => cut(0.9)).toThrow("wall");
});
