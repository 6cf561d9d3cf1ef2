import { expect, test } from "vitest";
import { continueToFullStrength } from "./continuation.ts";
import { newton } from "./newton.ts";

/** x² = 1 − load·strength, which folds at strength 1/load. */
function follow(load: number, maxIterations: number) {
  const x = Float64Array.of(1);
  const { reached } = continueToFullStrength(x, (strength) => {
    const residual = (at: Float64Array, out: Float64Array) => out.set([at[0] ** 2 - 1 + load * strength]);
    const linearise =
      ([at]: Float64Array) =>
      (b: Float64Array) =>
        b.set([b[0] / (2 * at)]);
    return newton({ residual, linearise }, x, { maxIterations });
  });
  return { reached, x: x[0] };
}

test("a problem too far for one solve is reached in steps", () => {
  expect(follow(0.99, 4)).toEqual({ reached: 1, x: expect.closeTo(0.1, 10) });
});

test("a fold is located, and the last solution before it is kept", () => {
  const { reached, x } = follow(3, 30);
  expect(reached).toBeCloseTo(1 / 3, 3);
  expect(x).toBeCloseTo(Math.sqrt(1 - 3 * reached), 9);
});
