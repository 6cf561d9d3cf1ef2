import { describe, expect, test } from "vitest";
import { taylorTheory } from "../taylor.ts";
import { relaxingDrop } from "./relaxing.ts";
import { steadyDrop } from "./steady.ts";

// Computed by a separate program, also from fitted separated solutions, and given to the digits it settled.
test.each([
  ["planar", 1.75, 3.5, 1, 0.05, "-0.01027339"],
  ["planar", 1.75, 3.5, 1, 0.5, "-0.0983852"],
  ["planar", 3.25, 3.5, 1, 0.1, "0.00802572"],
  ["planar", 4.75, 3.5, 1, 0.2, "0.03769857"],
  ["planar", 4.75, 3.5, 1, 0.5, "0.1020149"],
  ["planar", 3, 2, 5, 0.2, "0.03005440"],
  ["planar", 5, 0.5, 1, 0.2, "0.05908359384"],
  ["planar", 0.5, 2, 1, 0.1, "-0.06592061742"],
  ["axisymmetric", 1.75, 3.5, 1, 0.2, "-0.04237249"],
  ["axisymmetric", 3.25, 3.5, 1, 0.5, "0.0447845"],
  ["axisymmetric", 4.75, 3.5, 1, 0.2, "0.04969574"],
  ["axisymmetric", 4.75, 3.5, 1, 0.5, "0.14534"],
  ["axisymmetric", 3, 2, 5, 0.1, "0.01780217"],
  ["axisymmetric", 5, 0.5, 1, 0.2, "0.0865345807"],
  ["axisymmetric", 0.1, 2, 1, 0.1, "-0.0802759"],
])("%s, R = %d, Q = %d, λ = %d, Ca = %d settles at D = %s", (geometry, R, Q, lambda, Ca, D) => {
  const lastDigit = 10 ** -D.split(".")[1].length;
  expect(Math.abs(steadyDrop({ geometry, R, Q, lambda, Ca }).D - Number(D))).toBeLessThan(lastDigit);
});

describe.each(["planar", "axisymmetric"])("%s", (geometry) => {
  test.each([
    [7, 0.6, 0.2],
    [0.4, 1.3, 6],
  ])("k1 and k2 are the limit of the nonlinear solution at R = %d, Q = %d, λ = %d", (R, Q, lambda) => {
    const drop = { geometry, R, Q, lambda, Ca: 1e-3 };
    const { k1, k2 } = taylorTheory(drop);
    const estimate = (Ca) => (steadyDrop({ ...drop, Ca }).D / Ca - k1) / Ca;
    expect(3 * estimate(1e-3) - 3 * estimate(2e-3) + estimate(3e-3)).toBeCloseTo(k2, 6);
  });

  test("a weakly driven drop relaxes with the τ and k1 of first-order theory", () => {
    const drop = { geometry, R: 3, Q: 2, lambda: 5, Ca: 1e-4 };
    const { k1, tau } = taylorTheory(drop);
    const { values } = relaxingDrop(drop, 3 * tau);
    expect(values.tau / tau).toBeCloseTo(1, 3);
    expect(values.slope / k1).toBeCloseTo(1, 3);
  });

  test("a drop beyond break-up has no D", () => {
    expect(steadyDrop({ geometry, R: 10, Q: 0.1, lambda: 1, Ca: 1.5 })).toBeUndefined();
  });
});
