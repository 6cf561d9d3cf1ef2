import { expect, test } from "vitest";
import { integrate } from "./quadrature.ts";

test("smooth, peaked and cancelling integrals reach round-off", () => {
  expect(integrate(Math.exp, 1, 0)).toBeCloseTo(1 - Math.E, 14);
  expect(integrate((x) => 1e-4 / (1e-8 + x * x), 0, 1)).toBeCloseTo(Math.atan(1e4), 13);
  expect(integrate(Math.sin, 0, 20 * Math.PI)).toBeCloseTo(0, 12);
});

test("an integrand that is not a number is reported", () => {
  expect(() => integrate(Math.sqrt, -1, 1)).toThrow(/does not settle/);
});
