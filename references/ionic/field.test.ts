import fc from "fast-check";
import { expect, test } from "vitest";
import { between } from "../../scripts/arbitraries.support.ts";
import { faddeeva } from "../special/faddeeva.ts";
import { integrate } from "../special/quadrature.ts";
import { meetingClouds, settledClouds } from "./field-paper-cases.ts";
import { gaussian, withExponential, withLorentzian } from "./gaussians.ts";

test("w(z) has its known values", () => {
  expect(faddeeva(0, 0)[0]).toBeCloseTo(1, 13);
  expect(faddeeva(0, 1)[0]).toBeCloseTo(0.427583576155807, 13);
  expect(faddeeva(2, 0)[0]).toBeCloseTo(Math.exp(-4), 13);
});

test("the convolutions and their slopes agree with quadrature", () => {
  fc.assert(
    fc.property(between(-5, 5), between(0.5, 1.2), between(0.1, 2), (x, s, eps) => {
      const factors = [() => 1, (y) => -y / s ** 2, (y) => (y * y - s * s) / s ** 4];
      const pairs = [
        [withExponential(x, s), (r) => Math.exp(-Math.abs(r))],
        [withLorentzian(x, s, eps), (r) => 1 / (r * r + eps * eps)],
      ];
      for (const [jet, kernel] of pairs) {
        factors.forEach((factor, k) => {
          const term = (y) => kernel(x - y) * factor(y) * gaussian(y, s);
          expect(jet[k]).toBeCloseTo(integrate(term, -12, x) + integrate(term, x, 12), 9);
        });
      }
    }),
    { numRuns: 20 },
  );
});

test("the collocation agrees with extrapolated finite volumes, computed apart from this project", () => {
  const transient = meetingClouds.at().reference().fields.C_1.exact;
  [0.24492, 0.309553, 0.232183].forEach((value, x) => expect(transient(x)).toBeCloseTo(value, 5));
  const { energy, centre_1, psi_2 } = settledClouds.at({ mass: Math.SQRT1_2 }).reference().values;
  expect(energy).toBeCloseTo(5.604778, 4);
  expect(centre_1).toBeCloseTo(0.118711, 5);
  expect(psi_2).toBeCloseTo(7.87715, 4);
  expect(settledClouds.at({ field: 2, eta: 0.25 }).reference().values.x_1).toBeCloseTo(-2.12051, 4);
});
