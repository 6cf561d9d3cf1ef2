import cephes from "cephes";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decades } from "../../scripts/arbitraries.support.ts";
import { besselIScaled, besselKScaled } from "./bessel.ts";
import { expectRelative } from "./residual.support.ts";

test("orders 0 and 1 agree with Cephes", () => {
  fc.assert(
    fc.property(decades(-8, 6), (x) => {
      expectRelative(besselIScaled(0, x), cephes.i0e(x), 1e-13);
      expectRelative(besselIScaled(1, x), cephes.i1e(x), 1e-13);
      expectRelative(besselKScaled(0, x), cephes.k0e(x), 1e-13);
      expectRelative(besselKScaled(1, x), cephes.k1e(x), 1e-13);
    }),
    { numRuns: 500 },
  );
});

test("order ½ is elementary", () => {
  fc.assert(
    fc.property(decades(-8, 6), (x) => {
      expectRelative(besselIScaled(0.5, x), -Math.expm1(-2 * x) / Math.sqrt(2 * Math.PI * x), 1e-13);
      expectRelative(besselKScaled(0.5, x), Math.sqrt(Math.PI / (2 * x)), 1e-13);
    }),
  );
});

test("higher orders keep the recurrence and the Wronskian", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 38 }), decades(-3, 4), (twice, x) => {
      const nu = twice / 2;
      const [K, above] = [besselKScaled(nu, x), besselKScaled(nu + 1, x)];
      expectRelative(besselKScaled(nu - 1, x) + (2 * nu * K) / x, above, 1e-13);
      expectRelative(besselIScaled(nu, x) * above + besselIScaled(nu + 1, x) * K, 1 / x, 1e-13);
    }),
    { numRuns: 500 },
  );
});

test("the origin is exact", () => {
  expect([besselIScaled(0, 0), besselIScaled(1, 0), besselKScaled(0, 0)]).toEqual([1, 0, Infinity]);
});
