import fc from "fast-check";
import { expect, test } from "vitest";
import { NoSolutionError } from "../../problems/errors.ts";
import type { Settings } from "../../problems/settings.ts";
import { between, decades } from "../../scripts/arbitraries.support.ts";
import { integrate } from "../special/quadrature.ts";
import { derivative, expectRelative, profile } from "../special/residual.support.ts";
import { coaxialInjection, mottGurney, planarInjection } from "./cases.ts";
import { peekField } from "./peek.ts";

const coaxial = (given: Settings) => coaxialInjection.at(given).reference().values ?? {};

test.each<[Settings, number, number?]>([
  [{ rho_a: 1 }, 2.2162640466, 3.5272937821],
  [{ rho_a: 100 / 9 }, 7.7570188978, 10 / 9],
  [{ rho_a: 50 }, 8.6638020159, 0.27577738336],
  [{ emitter: "limit" }, 8.7390747216, 0],
  [{ E_on: 3 }, 3.6276401127, 3],
  [{ E_on: 0.5 }, 8.5077054245, 0.5],
  [{ E_on: 5 }, 0, 10 / Math.LN10],
  [{ E_on: 3, rho_ref: 1, E_ref: 0.3 }, 3.2375510377],
  [{ E_on: 3, rho_ref: 1, E_ref: 0.03 }, 3.5777250316],
  [{ E_on: 3, rho_ref: 1, E_ref: 1e-13 }, 3.6276401127],
  [{ current: 2.2162640466 }, 2.2162640466, 3.5272937821],
])("the coaxial gap at %o has its tabled current", (given, current, field) => {
  expectRelative(coaxial(given).current, current);
  if (field !== undefined) expectRelative(coaxial(given).E_a, field);
});

test("a corona in SI units starts at Peek's field", () => {
  const air = { emitter: "peek", epsilon: 8.854e-12, mu: 2e-4, a: 0.01, b: 0.4527 };
  expectRelative(coaxial({ ...air, V: 2e5 }).E_on, 4.1129784384e6);
  expectRelative(coaxial({ ...air, V: 2e5 }).V_on, 156813.25, 1e-7);
  expectRelative(coaxial({ ...air, V: 2e5 }).current, 5.5787891223e-4);
  expectRelative(coaxial({ ...air, V: 2.5e5 }).current, 1.5619229774e-3);
  const room = { pressure: 76, temperature: 293.15, roughness: 1 };
  expectRelative(peekField("parallel-wires", 1.01e-4, room), 121.1e5, 5e-4);
  expectRelative(peekField("parallel-wires", 3.175e-3, room), 46.64e5, 5e-4);
});

test("the current is smooth through the uniform-field branch", () => {
  const at = (shift: number) => coaxial({ rho_a: (100 / 9) * (1 + shift) }).current;
  for (const shift of [1e-15, 1e-11, 1e-7]) expectRelative((at(shift) + at(-shift)) / 2, at(0), 1e-13);
});

test("just above onset the current is linear in the voltage", () => {
  const [V0, L] = [0.3 * Math.LN10, Math.LN10];
  const linear = (8 * Math.PI * V0 * V0 * 1e-6) / (L * (0.99 - 0.02 * L));
  expectRelative(coaxial({ E_on: 3, V: V0 * (1 + 1e-6) }).current, linear, 1e-5);
});

test.each([
  [0.1, 0.095162629324],
  [1, 0.6334404431],
  [10, 1.1074221706],
  [1e20, 9 / 8],
])("the planar gap at C = %d has its tabled current", (C, current) => {
  expectRelative(planarInjection.at({ C }).reference().values?.current, current);
});

test.each([0, 0.1])("the Mott-Gurney law holds in any units, behind a window of %d", (window) => {
  const reference = mottGurney.at({ V: 3, d: 2, epsilon: 5, mu: 7, window }).reference();
  expectRelative(reference.values?.current, ((9 / 8) * 5 * 7 * 9) / 8);
  expectRelative(profile(reference, "phi")(0.5), 3 * (1 - 0.25 ** 1.5));
  expectRelative(profile(reference, "rho")(0.5), ((3 * 5 * 3) / 16) * 2);
});

test("every law and shape satisfies the equations and its emitter condition", () => {
  const laws = fc.constantFrom("density", "current", "kaptsov", "smoothed", "limit");
  const sizes = fc.record({
    V: decades(-2, 5),
    epsilon: decades(-12, 1),
    mu: decades(-4, 1),
    a: decades(-4, 1),
  });
  fc.assert(
    fc.property(
      fc.boolean(),
      laws,
      sizes,
      decades(-3, 4),
      decades(-4, 5),
      between(0.01, 0.99),
      (...drawn) => {
        const [isPlanar, emitter, { a, ...medium }, width, C, share] = drawn;
        const { V, epsilon, mu } = medium;
        const [start, d] = [isPlanar ? 0 : a, a * width];
        const rho_a = (C * epsilon * V) / d ** 2;
        const solve = (law: Settings) =>
          (isPlanar
            ? planarInjection.at({ ...medium, d, C, ...law })
            : coaxialInjection.at({ ...medium, a, b: a + d, rho_a, ...law })
          ).reference();
        const law = {
          emitter,
          current: share * (solve({ emitter: "limit" }).values?.current ?? 0),
          E_on: share * (solve({ current: 0 }).values?.E_a ?? 0),
          E_ref: V / d,
          rho_ref: rho_a,
        };
        const reference = solve(law);
        const [phi, rho, E] = ["phi", "rho", "E"].map((name) => profile(reference, name));
        const area = (x: number) => (isPlanar ? 1 : 2 * Math.PI * x);
        const x = start + share * d;

        expectRelative(phi(start), V);
        expectRelative(integrate(E, x, start + d), phi(x));
        expectRelative(mu * rho(x) * E(x) * area(x), reference.values?.current ?? 0);
        const gauss = derivative((s) => epsilon * E(s) * area(s), x, (share * d) / 100) - rho(x) * area(x);
        expect(Math.abs(gauss) * share * d).toBeLessThan(1e-8 * epsilon * E(x) * area(x));

        if (emitter === "density") expectRelative(rho(start), rho_a);
        if (emitter === "current") expectRelative(reference.values?.current, law.current);
        if (emitter === "kaptsov") expectRelative(E(start), law.E_on);
        if (emitter === "limit") expect(E(start)).toBe(0);
        if (emitter === "smoothed")
          expectRelative(rho(start), rho_a * Math.exp((E(start) - law.E_on) / law.E_ref), 1e-9);
      },
    ),
    { numRuns: 300 },
  );
});

test("impossible input is refused with its cause", () => {
  expect(() => coaxial({ current: 8.74 })).toThrow(NoSolutionError);
  expect(() => planarInjection.at({ current: 1.13 }).reference()).toThrow(/limit is 1.12/);
  expect(() => coaxial({ a: 2 })).toThrow(/a must be less than/);
  expect(() => coaxial({ emitter: "kaptsov" })).toThrow(/needs the parameter E_on/);
});
