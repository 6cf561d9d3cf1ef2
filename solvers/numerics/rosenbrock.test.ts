import { expect, test } from "vitest";
import { rosenbrockStep } from "./rosenbrock.ts";

const step = (f: (y: Float64Array) => Float64Array, J: number, dt: number) => {
  const y = Float64Array.of(1);
  return rosenbrockStep({ y, rate: f(y), jacobian: Float64Array.of(J), f }, dt);
};

test.each([0, -2, 0.7])("with J = %d a step of y′ = −y² errs as Δt⁴, and its estimate as Δt³", (J) => {
  const errors = [4e-3, 2e-3].map((dt) => {
    const { next, error } = step((y) => y.map((value) => -value * value), J, dt);
    return [next[0] - 1 / (1 + dt), error[0]];
  });
  expect(Math.log2(errors[0][0] / errors[1][0])).toBeCloseTo(4, 0);
  expect(Math.log2(errors[0][1] / errors[1][1])).toBeCloseTo(3, 0);
});

test("a stiff mode is gone after one step", () => {
  expect(step((y) => y.map((value) => -1e8 * value), -1e8, 1).next[0]).toBeCloseTo(0, 6);
});
