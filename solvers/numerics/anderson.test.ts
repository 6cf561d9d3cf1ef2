import { expect, test } from "vitest";
import { anderson } from "./anderson.ts";

const options = { tolerance: 1e-13, maxIterations: 30, reach: 2 };

test("converges where the plain iteration would take thousands of steps", () => {
  const x = Float64Array.of(0.5, 0.5);
  const update = ([a, b]: Float64Array) => Float64Array.of(1e-3 * (Math.cos(a) - a), a * a - b);
  expect(anderson(update, x, options).converged).toBe(true);
  expect(x[0]).toBeCloseTo(0.7390851332151607, 9);
  expect(x[1]).toBeCloseTo(0.7390851332151607 ** 2, 9);
});

test("fails where there is no fixed point, or none within reach", () => {
  expect(anderson((x) => x.map((a) => a * a + 0.01), Float64Array.of(0.3), options).converged).toBe(false);
  expect(anderson((x) => x.map((a) => (5 - a) / 10), Float64Array.of(0), options).converged).toBe(false);
});
