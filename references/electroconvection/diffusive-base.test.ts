import fc from "fast-check";
import { expect, test } from "vitest";
import { between } from "../../scripts/arbitraries.support.ts";
import { diffusiveBase } from "./diffusive-base.ts";

test.each([
  [1, 20, 0.6840000037418, 0.6207400318612, 0.653404264381, 0.523728157565],
  [10, 4000, 1.117833177251, 0.09389378871994, 0.1054980375955, 0.0746907740829],
])("C = %d, Fe = %d matches Airy functions evaluated in high precision", (C, Fe, ...expected) => {
  const { current, at } = diffusiveBase(C, Fe);
  expect([current, at(0).E, at(0.5).q, at(1).q]).toEqual(expected.map((value) => expect.closeTo(value, 10)));
});

test("it satisfies its equations and its conditions", () => {
  fc.assert(
    fc.property(between(0.01, 30), between(5, 200), between(0.1, 0.9), (C, Fe, y) => {
      const { current, at } = diffusiveBase(C, Fe);
      const slope = (name, where) => (at(where + 1e-5)[name] - at(where - 1e-5)[name]) / 2e-5;
      const { E, q } = at(y);
      const residuals = [
        slope("phi", y) + E,
        slope("E", y) - C * q,
        C * (q * E - slope("q", y) / Fe) - current,
        slope("q", 1),
      ];
      expect(residuals).toEqual(residuals.map(() => expect.closeTo(0, 5)));
      expect([at(0).phi, at(0).q, at(1).phi]).toEqual([1, 1, 0].map((value) => expect.closeTo(value, 9)));
    }),
    { numRuns: 40 },
  );
});
