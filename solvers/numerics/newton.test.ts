import { expect, test } from "vitest";
import { iterationsOrStop, newton } from "./newton.ts";

function scalar(f: (x: number) => number, slope: (x: number) => number) {
  const system = {
    factorisations: 0,
    residual(x: Float64Array, out: Float64Array) {
      out[0] = f(x[0]);
    },
    linearise(x: Float64Array) {
      system.factorisations++;
      const derivative = slope(x[0]);
      return (b: Float64Array) => {
        b[0] /= derivative;
      };
    },
  };
  return system;
}

test.each([
  { name: "full steps diverge", f: Math.atan, slope: (x: number) => 1 / (1 + x * x), root: 0 },
  { name: "a full step leaves the domain", f: Math.log, slope: (x: number) => 1 / x, root: 1 },
  {
    name: "the residual is tiny",
    f: (x: number) => 1e-40 * (x * x - 4),
    slope: (x: number) => 2e-40 * x,
    root: 2,
  },
])("the root is found when $name", ({ f, slope, root }) => {
  const x = Float64Array.of(30);
  expect(newton(scalar(f, slope), x).converged).toBe(true);
  expect(x[0]).toBeCloseTo(root, 13);
});

test("a Jacobian is kept while it contracts well", () => {
  const system = scalar(Math.sinh, Math.cosh);
  const x = Float64Array.of(0.2);
  const { iterations } = newton(system, x, { reuseBelow: 0.1 });
  expect(Math.abs(x[0])).toBeLessThan(1e-11);
  expect(system.factorisations).toBeLessThan(iterations);
});

test("an equation with no root is never called converged", () => {
  const result = newton(scalar(Math.cosh, Math.sinh), Float64Array.of(0.7));
  expect(() => iterationsOrStop(result, "cosh x = 0")).toThrow(/failed on cosh x = 0/);
});
