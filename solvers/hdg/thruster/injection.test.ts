import fc from "fast-check";
import { expect, test } from "vitest";
import { between } from "../../../scripts/arbitraries.support.ts";
import { injected } from "./injection.ts";

test("the smoothed law's density is a fixed point, however stiff the law or dark the wire", () => {
  fc.assert(
    fc.property(between(-300, 10), between(-8, 0), between(-6, 1), (exponent, logDensity, logField) => {
      const [density, field] = [10 ** logDensity, 10 ** logField];
      const rho = density * Math.exp(exponent);
      expect(injected(rho + exponent * field, density, field) / rho).toBeCloseTo(1, 8);
    }),
  );
});

test("as E_ref falls it tends to Kaptsov's", () => {
  for (const z of [-1, 0.5]) expect(injected(z, 1e-3, 1e-9)).toBeCloseTo(injected(z, 0, 0), 7);
});
