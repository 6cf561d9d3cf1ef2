import fc from "fast-check";
import { expect, test } from "vitest";
import { NoSolutionError } from "../../problems/errors.ts";
import { between, decades } from "../../scripts/arbitraries.support.ts";
import { derivative, expectRelative, profile, secondDerivative } from "../special/residual.support.ts";
import { childLangmuir, langmuirBlodgett } from "./cases.ts";
import { largestCurrent } from "./planar-diode.ts";

test("the defaults are the classical law", () => {
  const reference = childLangmuir.at().reference();
  for (const x of [1e-9, 0.5, 1]) expectRelative(profile(reference, "psi")(x), x ** (4 / 3), 1e-12);
  expect(reference.values).toMatchObject({ j: 1, slope: 0 });
});

test("a finite injection velocity gives the tabled values", () => {
  const reference = childLangmuir.at({ w: 0.1, j: 1 }).reference();
  expectRelative(profile(reference, "psi")(0.5), 0.4182830889, 2e-10);
  expectRelative(reference.values?.slope, 0.58416936839);
  expectRelative(reference.values?.j_max, 2.5435067919);
  expectRelative(childLangmuir.at({ w: 0.1, emitter: "limit" }).reference().values?.j, 2.0707502544);
});

test("both branches satisfy the planar equation and its end conditions", () => {
  fc.assert(
    fc.property(decades(-4, 3), between(0, 1), fc.boolean(), between(0.1, 0.9), (w, share, isSecond, x) => {
      const lowest = isSecond ? (w ** 0.75 + (1 + w) ** 0.75) ** 2 : 0;
      const j = lowest + (isSecond ? 0.5 + share / 2 : share) * (largestCurrent(w) - lowest);
      const psi = profile(
        childLangmuir.at({ w, j, branch: isSecond ? "second" : "first" }).reference(),
        "psi",
      );
      expect(psi(0)).toBeCloseTo(0, 14);
      expectRelative(psi(1), 1);
      const curvature = ((4 / 9) * j) / Math.sqrt(psi(x) + w);
      expect(Math.abs(secondDerivative(psi, x, 2e-3) - curvature)).toBeLessThan(1e-8 * (1 + curvature));
    }),
  );
});

test("the second branch dips lower, and currents beyond either branch have no solution", () => {
  const slope = (j: number, branch: string) =>
    childLangmuir.at({ w: 0.1, j, branch }).reference().values?.slope ?? 0;
  expect(slope(2.3, "second")).toBeLessThan(slope(2.3, "first") - 0.1);
  expect(() => slope(2.55, "first")).toThrow(NoSolutionError);
  expect(() => slope(1.5, "second")).toThrow(NoSolutionError);
  expect(() => childLangmuir.at({ j: 1.001 }).reference()).toThrow(/largest current is j = 1/);
});

test.each([
  [2, 0.27926716071],
  [5, 0.76662002203],
  [10, 0.97818633664],
  [100, 1.0782625096],
  [0.5, 0.84535319815],
])("β² at a radius ratio of %d is as tabled", (ratio, beta2) => {
  expectRelative(langmuirBlodgett.at({ ratio }).reference().values?.beta2, beta2);
});

test("the coaxial profile satisfies Poisson's equation, for an inner or outer emitter", () => {
  fc.assert(
    fc.property(between(0.1, 13), fc.constantFrom(-1, 1), between(0.1, 0.9), (size, sign, share) => {
      const [V, epsilon, a, ratio] = [3, 5, 0.2, Math.exp(sign * size)];
      const reference = langmuirBlodgett.at({ ratio, a, V, epsilon }).reference();
      const psi = (u: number) => profile(reference, "psi")(a * Math.exp(u));
      const u = share * sign * size;
      const source = (a * Math.exp(u) * (reference.values?.current ?? 0)) / (2 * Math.PI * epsilon * V);
      const residual =
        secondDerivative(psi, u, Math.min(0.1, Math.abs(u) / 30)) - source / Math.sqrt(2 * V * psi(u));
      expect(Math.abs(residual)).toBeLessThan((1e-9 * psi(u)) / Math.min(1, u * u));
      expectRelative(psi(sign * size), 1);
    }),
  );
});

test.each([0.3, 4])("behind a window the slope is that of the profile, at a ratio of %d", (ratio) => {
  const reference = langmuirBlodgett.at({ ratio, window: 0.2 }).reference();
  const slope = derivative(profile(reference, "psi"), 1 + 0.2 * (ratio - 1), 1e-3);
  expectRelative(reference.values?.slope, Math.abs(slope));
});
