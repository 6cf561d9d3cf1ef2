import fc from "fast-check";
import { expect, test } from "vitest";
import type { Settings } from "../../problems/settings.ts";
import { between, decades } from "../../scripts/arbitraries.support.ts";
import { besselIScaled } from "../special/bessel.ts";
import { integrate } from "../special/quadrature.ts";
import { derivative, expectRelative, profile, secondDerivative } from "../special/residual.support.ts";
import { electroOsmosis } from "./cases.ts";

const values = (given: Settings) => electroOsmosis.at(given).reference().values ?? {};

test("mean speeds are the tabled shares of Smoluchowski's", () => {
  expectRelative(values({ shape: "slit" }).u_mean, 0.800018159147);
  expectRelative(values({ shape: "capillary" }).u_mean, 0.642646745182);
});

test("a capillary has Rice and Whitehead's coefficients, from the narrowest to the widest", () => {
  fc.assert(
    fc.property(decades(-3.99, 2.4), between(0.1, 2), (a, zeta) => {
      const [I0, I1, I2] = [0, 1, 2].map((order) => besselIScaled(order, a));
      // 1 − F = I₂/I₀ by the recurrence.
      const [share, M] = [I2 / I0, (I1 / I0) ** 2 - I2 / I0];
      const Lambda = M;
      const exact = values({ shape: "capillary", a, zeta, E: 2, G: 3, Lambda });
      const conductance = Lambda + 4 * zeta * zeta * M;
      expectRelative(exact.u_mean + 4 * zeta * share, (3 * a * a) / 8);
      expectRelative(exact.current + 6 * zeta * share, 2 * conductance);
      expectRelative(exact.streaming_field, (6 * zeta * share) / conductance);
      expectRelative(1 - exact.fluidity, (32 * (zeta * share) ** 2) / (a * a * conductance));
    }),
  );
});

test.each<Settings>([
  { layer: "boltzmann", zeta: 5, a: 2 },
  { layer: "counter-ions", shape: "slit" },
  { layer: "counter-ions", shape: "capillary" },
])("a nonlinear layer drives a flow that satisfies Stokes's equation: %o", (given) => {
  const instance = electroOsmosis.at({ ...given, E: 2, G: 3 });
  const reference = instance.reference();
  const [u, rho] = [profile(reference, "u"), profile(reference, "rho")];
  const [a, power] = [Number(instance.parameters.a), given.shape === "capillary" ? 1 : 0];
  const mean = (f: (x: number) => number) => (power + 1) * integrate((s) => f(a * s) * s ** power, 0, 1);
  expect(u(a)).toBeCloseTo(0, 12);
  expect(secondDerivative(u, 1, 0.02) + power * derivative(u, 1, 0.02) + 3 + 2 * rho(1)).toBeCloseTo(0, 9);
  expectRelative(reference.values?.u_mean, mean(u));
  expectRelative(reference.values?.current, mean((x) => rho(x) * u(x)) + 2);
});

test("a combination with no answer is refused", () => {
  expect(() => values({ shape: "capillary", layer: "boltzmann" })).toThrow(/closed form/);
  expect(() => values({ equation: "nernst-planck" })).toThrow(/never to the linearised/);
});
