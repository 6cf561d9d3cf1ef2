import cephes from "cephes";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Case } from "../../problems/case.ts";
import { NoSolutionError } from "../../problems/errors.ts";
import type { ScalarField } from "../../problems/fields.ts";
import type { ElectrolyteProblem } from "../../problems/kinds/electrolyte.ts";
import type { Settings } from "../../problems/settings.ts";
import { between, decades } from "../../scripts/arbitraries.support.ts";
import { integrate } from "../special/quadrature.ts";
import { derivative, expectRelative, profile, secondDerivative } from "../special/residual.support.ts";
import { bikerman, chargedSlit, counterIons, crossedLayers, debyeHuckel, gouyChapman } from "./cases.ts";
import { LINEAR_SHAPES } from "./linear-layers.ts";

const psiOf = (layer: Case, given: Settings) => profile(layer.at(given).reference(), "psi");

test.each<[Case, Settings, number, number, number?]>([
  [gouyChapman, { zeta: 4 }, 1, 1.15148715171, 2 * Math.sinh(2)],
  [gouyChapman, { zeta: 2, salt: "2:1" }, 1, 0.78129516386],
  [gouyChapman, { zeta: -2, salt: "2:1" }, 1, -0.514014113394],
  [gouyChapman, { zeta: 2, salt: "1:2" }, 1, 0.514014113394],
  [chargedSlit, { zeta: 4, H: 2 }, 0, 0.766993243644, 7.21101769692],
  [bikerman, { zeta: 8, nu: 0.1 }, 1, 2.2976150732, 10.0102827212],
])("tabled values, row %#", (layer, given, x, psi, sigma) => {
  expectRelative(psiOf(layer, given)(x), psi);
  if (sigma !== undefined) expectRelative(layer.at(given).reference().values?.sigma, sigma);
});

const signed = (size: fc.Arbitrary<number>) => fc.tuple(size, fc.constantFrom(-1, 1)).map(([a, b]) => a * b);
const zeta = signed(fc.oneof(decades(-9, 0), between(1, 50)));
const size = decades(-3, 2);

describe.each<[Case, fc.Arbitrary<Settings>]>([
  [debyeHuckel, fc.record({ zeta, a: size, shape: fc.constantFrom(...LINEAR_SHAPES) })],
  [gouyChapman, fc.record({ zeta, salt: fc.constantFrom("1:1", "2:1", "1:2") })],
  [chargedSlit, fc.record({ zeta, H: size })],
  [bikerman, fc.record({ zeta, nu: decades(-8, 0) })],
  [
    counterIons,
    fc.tuple(size, between(0.001, 0.999), fc.boolean()).map(([a, share, isSlit]) => ({
      a,
      shape: isSlit ? "slit" : "capillary",
      C0: (share * (isSlit ? Math.PI ** 2 : 16)) / a ** 2,
    })),
  ],
])("layer %#", (layer, parameters) => {
  test(`${layer.id} meets its wall conditions and Poisson's equation`, () => {
    fc.assert(
      fc.property(parameters, between(0.2, 0.8), (given, share) => {
        const { geometry, box, chargedWall, species } = layer.at(given).problem() as ElectrolyteProblem;
        const reference = layer.at(given).reference();
        const [psi, rho] = [profile(reference, "psi"), profile(reference, "rho")];
        const { zeta: wallPsi = 0, sigma = 0 } = reference.values ?? {};
        const [[lower, upper]] = box;
        const power = ["planar", "cylindrical", "spherical"].indexOf(geometry);
        const wall = chargedWall === "lower" ? lower : upper;
        // A layer far thinner than the rounding of the wall's position cannot be sampled on the wall.
        expectRelative(psi(wall), wallPsi, 1e-10 + Math.abs((1e-15 * wall * sigma) / wallPsi));

        const x = lower + share * (upper - lower);
        const length = Math.min(1, (upper - lower) / 5);
        const laplacian =
          secondDerivative(psi, x, length / 50) + (power * derivative(psi, x, length / 50)) / x;
        expect(Math.abs(laplacian + rho(x) / 2)).toBeLessThan(
          1e-9 * (Math.abs(psi(x)) / length ** 2 + Math.abs(rho(x))),
        );
        const charge = species.reduce(
          (sum, ion, i) => sum + ion.valence * profile(reference, `C_${i + 1}`)(x),
          0,
        );
        expect(Math.abs(charge - rho(x))).toBeLessThan(1e-13 * (1 + Math.abs(charge)));

        if (Math.abs(wallPsi) > 12) return;
        const end = chargedWall === "lower" ? lower + 60 : upper;
        expectRelative(
          -integrate((r) => (rho(r) / 2) * (power === 0 ? 1 : (r / wall) ** power), lower, end),
          sigma,
        );
      }),
      { numRuns: 60 },
    );
  });
});

test("the slit's profile is the Jacobi function that Cephes gives", () => {
  const psi = psiOf(chargedSlit, { zeta: 4, H: 2 });
  const k = Math.exp(-psi(0));
  const [, { cn, dn }] = cephes.ellpj(1.3 / (2 * Math.sqrt(k)), k * k);
  expectRelative(psi(1.3), psi(0) - 2 * Math.log(cn / dn), 1e-13);
});

test("each layer tends to the simpler one", () => {
  for (const x of [0, 0.3, 4]) {
    const flat = psiOf(gouyChapman, { zeta: 6 })(x);
    expectRelative(psiOf(gouyChapman, { zeta: 1e-6 })(x), psiOf(debyeHuckel, { zeta: 1e-6 })(x));
    expectRelative(psiOf(bikerman, { zeta: 6, nu: 1e-14 })(x), flat);
    expectRelative(psiOf(bikerman, { zeta: 6, nu: 0 })(x), flat);
    for (const H of [20, 300]) expectRelative(psiOf(chargedSlit, { zeta: 6, H })(H - x), flat);
  }
});

test("crowding keeps a concentration below close packing", () => {
  const wall = profile(bikerman.at({ zeta: 20, nu: 0.1 }).reference(), "C_2")(0);
  expect(wall).toBeLessThan(20);
  expect(wall).toBeGreaterThan(19.99);
});

test("crossed layers solve the nonlinear equation in two dimensions", () => {
  const field = (given: Settings) => crossedLayers.at(given).reference().fields?.psi.exact as ScalarField;
  expectRelative(field({})(1, 1, 0, 0), 1.07201679032);
  const amplitude = between(-0.35, 0.35);
  const drawn = fc.record({ t1: amplitude, t2: amplitude, theta: between(0, 1.7) });
  fc.assert(
    fc.property(drawn, between(0.1, 3), between(0.1, 3), (given, x, y) => {
      const psi = field(given);
      const laplacian =
        secondDerivative((s) => psi(s, y, 0, 0), x, 0.008) +
        secondDerivative((s) => psi(x, s, 0, 0), y, 0.008);
      expect(laplacian).toBeCloseTo(Math.sinh(psi(x, y, 0, 0)), 9);
    }),
  );
});

test("parameters at which the potential is infinite have no solution", () => {
  expect(() => counterIons.at({ C0: 4 }).reference()).toThrow(NoSolutionError);
  expect(() => counterIons.at({ shape: "slit", C0: 2.5 }).reference()).toThrow(NoSolutionError);
  expect(() => crossedLayers.at({ t1: 0.6, t2: 0.6 }).reference()).toThrow(NoSolutionError);
});
