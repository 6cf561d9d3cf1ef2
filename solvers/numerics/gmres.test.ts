import { expect, test } from "vitest";
import { gmres } from "./gmres.ts";
import { norm } from "./vectors.ts";

const SIZE = 41;
const apply = (x, result) => x.forEach((value, i) => (result[i] = (i + 2) * value - 1.5 * (x[i - 1] ?? 0)));
const b = Float64Array.from({ length: SIZE }, (_, i) => Math.cos(i));

function residualOf(x) {
  const product = new Float64Array(SIZE);
  apply(x, product);
  return norm(product.map((value, i) => value - b[i]));
}

test.each([{}, { restart: 5 }])("an unsymmetric system is solved from any start, with %o", (options) => {
  const x = new Float64Array(SIZE).fill(3);
  expect(gmres(apply, b, x, { tolerance: 1e-11, maxIterations: 500, ...options }).converged).toBe(true);
  expect(residualOf(x)).toBeLessThan(2e-11);
});

test("a preconditioner saves iterations, and a solved system takes none", () => {
  const x = new Float64Array(SIZE);
  const precondition = (v, result) => v.forEach((value, i) => (result[i] = value / (i + 2)));
  expect(gmres(apply, b, x, { tolerance: 1e-11, maxIterations: 20, precondition }).converged).toBe(true);
  expect(gmres(apply, b, x, { tolerance: 1e-10, maxIterations: 20 }).iterations).toBe(0);
});

test("running out of iterations and meeting NaN are reported", () => {
  const x = new Float64Array(SIZE);
  const result = gmres(apply, b, x, { tolerance: 1e-11, maxIterations: 3 });
  expect(result.converged).toBe(false);
  expect(result.residual).toBeCloseTo(residualOf(x), 12);
  expect(gmres((_, out) => out.fill(Number.NaN), b, x, { tolerance: 1, maxIterations: 3 }).converged).toBe(
    false,
  );
});
