import fc from "fast-check";
import { expect, test } from "vitest";
import { carlsonRD, carlsonRF } from "./carlson.ts";

const positive = fc.double({ min: -6, max: 6, noNaN: true }).map((power) => 10 ** power);

test("R_F gives the logarithm, the arcsine and the lemniscate constant", () => {
  expect(carlsonRF(1, 1, 4)).toBeCloseTo(Math.acosh(2) / Math.sqrt(3), 14);
  expect(0.6 * carlsonRF(0.64, 1, 1)).toBeCloseTo(Math.asin(0.6), 14);
  expect(carlsonRF(0, 1, 2)).toBeCloseTo(1.3110287771460598, 14);
});

test("the three R_D of a triple give 3/√(xyz), and weighted by their last argument, 3R_F", () => {
  fc.assert(
    fc.property(positive, positive, positive, (x, y, z) => {
      const [dx, dy, dz] = [carlsonRD(y, z, x), carlsonRD(z, x, y), carlsonRD(x, y, z)];
      expect((dx + dy + dz) * Math.sqrt(x * y * z)).toBeCloseTo(3, 13);
      expect((x * dx + y * dy + z * dz) / carlsonRF(x, y, z)).toBeCloseTo(3, 13);
    }),
  );
});

test("arguments at which an integral diverges are refused", () => {
  expect(() => carlsonRF(0, 0, 1)).toThrow(RangeError);
  expect(() => carlsonRF(Number.NaN, 1, 1)).toThrow(RangeError);
  expect(() => carlsonRD(1, 1, 0)).toThrow(RangeError);
});
