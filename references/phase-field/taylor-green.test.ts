import fc from "fast-check";
import { expect, test } from "vitest";
import { taylorGreenElectrokinetic, taylorGreenFields } from "./taylor-green.ts";

test("the sources have the values of a separate symbolic derivation", () => {
  const field = taylorGreenFields({ z: 1, eps: Math.SQRT1_2, M: 1, t: 0.1 });
  const derived = {
    g: 2.90960629493,
    S_phi: -0.0652304138099,
    S_1: -3.44795313848,
    S_2: -1.25338819884,
    S_V: 0.0230450468343,
    S_x: 1.32176243096,
    S_y: -2.43174483669,
  };
  for (const [name, value] of Object.entries(derived))
    expect(field(name)(0.7, 1.9, 0, 0.05), name).toBeCloseTo(value, 10);
});

test("the generator derives the same sources at any parameters", () => {
  const parameters = fc.record({
    z: fc.integer({ min: 1, max: 2 }),
    eps: fc.double({ min: 0.7, max: 2, noNaN: true }),
    M: fc.double({ min: 0.01, max: 2, noNaN: true }),
  });
  fc.assert(
    fc.property(parameters, (given) => {
      const { values } = taylorGreenElectrokinetic.at(given).measure({ fields: {}, values: {} });
      expect(values.sourceGap).toBeLessThan(1e-11);
    }),
    { numRuns: 3 },
  );
});
