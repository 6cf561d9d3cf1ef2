import fc from "fast-check";
import { expect, test } from "vitest";
import type { ScalarField } from "../../problems/fields.ts";
import type { ImmersedCurveProblem } from "../../problems/kinds/immersed-curve.ts";
import type { PiecewiseField } from "../../problems/reference.ts";
import { between } from "../../scripts/arbitraries.support.ts";
import { derivative, secondDerivative } from "../special/residual.support.ts";
import { immersedCircleHeat } from "./cases.ts";

test("the Bessel mode solves the heat equation on each side, and has the jump that its problem states", () => {
  fc.assert(
    fc.property(between(0.2, 0.8), between(0.3, 1.4), (radius, r) => {
      const instance = immersedCircleHeat.at({ radius, given: "jump" });
      const exact = instance.reference().fields?.u.exact as PiecewiseField;
      const [inside, outside] = [exact.inside, exact.outside].map(
        (u) => (x: number) => (u as ScalarField)(x, 0, 0, 0),
      );
      for (const u of [inside, outside])
        expect(secondDerivative(u, r, 1e-3) + derivative(u, r, 1e-3) / r).toBeCloseTo(-u(r), 5);
      const { data } = (instance.problem() as ImmersedCurveProblem).condition;
      expect(outside(radius)).toBeCloseTo(inside(radius), 12);
      expect(derivative(outside, radius, 1e-3) - derivative(inside, radius, 1e-3)).toBeCloseTo(
        data(radius, 0, 0, 0),
        5,
      );
    }),
  );
});
