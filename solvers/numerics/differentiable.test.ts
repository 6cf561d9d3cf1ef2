import fc from "fast-check";
import { expect, test } from "vitest";
import { Differentiable } from "./differentiable.ts";
import { multiply } from "./sparse/matrix.ts";

const MIX = {
  size: 3,
  rowStart: Int32Array.of(0, 2, 3, 5),
  columns: Int32Array.of(0, 2, 1, 0, 1),
  values: Float64Array.of(2, -1, 3, 0.5, 4),
};

function equations(x, withJacobian) {
  const [a, b] = [0, 3].map((from) => Differentiable.unknowns(x, from, from + 3, withJacobian));
  return [
    a.times(b).log().plus(a.through(MIX), 0.3),
    b
      .plus(2)
      .reciprocal()
      .times(Float64Array.of(1, 2, 3))
      .minus(a.times(a)),
  ];
}

test("the Jacobian of any composition is its derivative", () => {
  const six = fc.array(fc.double({ min: 0.5, max: 2, noNaN: true }), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(six, six, (at, direction) => {
      const moved = (step) =>
        equations(
          Float64Array.from(at, (x, k) => x + step * direction[k]),
          false,
        ).flatMap(({ value }) => [...value]);
      const slope = new Float64Array(6);
      multiply(
        Differentiable.stackedJacobian(equations(Float64Array.from(at), true)),
        Float64Array.from(direction),
        slope,
      );
      slope.forEach((value, k) => expect(value).toBeCloseTo((moved(1e-6)[k] - moved(-1e-6)[k]) / 2e-6, 6));
    }),
  );
});
