import { expect, test } from "vitest";
import { carlsonRD, carlsonRF } from "../../references/special/carlson.ts";
import { ellipticIntegrals, ellipticLogFactors } from "./elliptic.ts";

const out = new Float64Array(2);

test.each([1, 0.9, 0.5, 1e-2, 1e-8, 1e-30])("K and E agree with Carlson's forms at 1 − m = %d", (m1) => {
  ellipticIntegrals(m1, out);
  const K = carlsonRF(0, m1, 1);
  expect(out[0] / K).toBeCloseTo(1, 14);
  expect(out[1]).toBeCloseTo(K - ((1 - m1) / 3) * carlsonRD(0, m1, 1), 12);
});

test.each([0.05, 1e-3])("the factors of the logarithm are K/π and (K − E)/π at %d", (m1) => {
  ellipticIntegrals(1 - m1, out);
  const [K, E] = out;
  ellipticLogFactors(m1, out);
  expect(out[0]).toBeCloseTo(K / Math.PI, 14);
  expect(out[1]).toBeCloseTo((K - E) / Math.PI, 14);
});
