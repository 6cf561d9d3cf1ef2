import fc from "fast-check";
import { expect, test } from "vitest";
import { findRoot } from "./root.ts";

const SHAPES = [Math.expm1, Math.cbrt, Math.sign, (x) => x ** 3, (x) => -Math.atan(1e6 * x)] satisfies ((
  x: number,
) => number)[];

test("a zero is found to the tolerance, however flat, steep or broken the function, from either end", () => {
  const place = fc.integer({ min: -999, max: 2999 }).map((k) => k / 1000);
  fc.assert(
    fc.property(fc.constantFrom(...SHAPES), place, fc.boolean(), (shape, zero, isReversed) => {
      const [a, b] = isReversed ? [3, -1] : [-1, 3];
      expect(Math.abs(findRoot((x) => shape(x - zero), a, b, 1e-9) - zero)).toBeLessThanOrEqual(1e-9);
      expect(Math.abs(findRoot((x) => shape(x - zero), a, b) - zero)).toBeLessThan(1e-14);
    }),
  );
});

test("a smooth zero takes a few evaluations, where bisection takes fifty", () => {
  let calls = 0;
  const root = findRoot((x) => (calls++, Math.cos(x) - x), 0, 2);
  expect(root).toBeCloseTo(0.7390851332151607, 14);
  expect(calls).toBeLessThan(12);
});

test("a zero on an end is returned, and a bracket with no change of sign or a NaN stops the solve", () => {
  expect(findRoot((x) => x - 1, 1, 2)).toBe(1);
  expect(() => findRoot((x) => x, 1, 2)).toThrow(/No zero is bracketed/);
  expect(() => findRoot(Math.log, -1, 2)).toThrow(/NaN/);
});
