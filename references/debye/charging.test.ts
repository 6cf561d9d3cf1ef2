import fc from "fast-check";
import { expect, test } from "vitest";
import { between, decades } from "../../scripts/arbitraries.support.ts";
import { derivative, expectRelative, profile, secondDerivative } from "../special/residual.support.ts";
import { linearCharging } from "./cases.ts";
import { type Charging, chargingMode, stepResponse } from "./charging-modes.ts";

const widths = fc.oneof(decades(-2, 2.4), fc.constantFrom(Math.sqrt(3), Math.sqrt(3) * (1 + 1e-9)));

test("the slowest rate and the step response are as tabled", () => {
  expectRelative(linearCharging.at().reference().values?.rate, -0.227479741048);
  expectRelative(profile(linearCharging.at({ start: "step" }).reference(), "rho")(5) / 2e-4, -0.424965911041);
  expectRelative(-1 / chargingMode(300, 0).rate, 299.5, 1e-5);
});

function expectSolution(
  { q, psi, sigma }: Charging,
  H: number,
  t: number,
  length: number,
  wallPsi: number,
  size: number,
) {
  const [x, h] = [H - length / 2, length / 30];
  const [qNow, psiNow] = [(s: number) => q(s, t), (s: number) => psi(s, t)];
  const small = (residual: number, power: number) =>
    expect(Math.abs(residual) * length ** power).toBeLessThan(1e-9 * size);
  small(
    derivative((s) => q(x, s), t, Math.min(t, length ** 2) / 50) - secondDerivative(qNow, x, h) + qNow(x),
    2,
  );
  small(secondDerivative(psiNow, x, h) + qNow(x), 2);
  small(derivative(qNow, H, h) + sigma(t), 1);
  small(derivative(psiNow, H, h) - sigma(t), 1);
  small(psiNow(H) - wallPsi, 0);
}

test("every mode satisfies the equations and both wall conditions, also where m passes through 0", () => {
  fc.assert(
    fc.property(widths, fc.nat(20), (H, index) => {
      const mode = chargingMode(H, index);
      const t = Math.min(1, -1 / mode.rate);
      expectSolution(mode, H, t, Math.sqrt(t), 0, Math.abs(mode.q(H, 0)) + Math.abs(mode.psi(H / 2, 0)));
    }),
  );
});

test("so does the step response, which starts from no charge", () => {
  fc.assert(
    fc.property(widths, between(0.1, 3), (H, age) => {
      const [step, length] = [stepResponse(H), Math.min(1, H)];
      expectSolution(step, H, age * length ** 2, length * Math.min(1, age), 1, 1);
      // Too early for anything to have diffused this far from the wall.
      expect(step.q(H - length / 2, length ** 2 / 2000)).toBeCloseTo(0, 10);
    }),
    { numRuns: 25 },
  );
});

test("a time that the series cannot reach is refused", () => {
  expect(() => stepResponse(5).q(1, -1)).toThrow(/known at t = 0 and from/);
  expect(() => stepResponse(5).q(1, 1e-30)).toThrow(/known at t = 0 and from/);
});
