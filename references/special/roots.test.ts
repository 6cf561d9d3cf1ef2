import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { findCrossing, findRoot } from "./roots.ts";

test("a root of any size is found to full relative precision", () => {
  fc.assert(
    fc.property(fc.integer({ min: -90, max: 0 }), fc.constantFrom(0.5, 1, 3), (exponent, power) => {
      const root = 0.7 * 10 ** exponent;
      expect(findRoot((x) => x ** power - root ** power, 0, 1) / root).toBeCloseTo(1, 14);
    }),
  );
});

test("a smooth function takes far fewer evaluations than bisection", () => {
  const f = vi.fn<(x: number) => number>((x) => Math.cos(x) - x);
  findRoot(f, 0, 1);
  expect(f.mock.calls.length).toBeLessThan(14);
});

test("an interval with no sign change is an error, unless an end is asked for", () => {
  expect(() => findRoot(Math.exp, 0, 1)).toThrow(/No root is bracketed/);
  expect(findCrossing(Math.exp, 0, 1)).toBe(0);
});
