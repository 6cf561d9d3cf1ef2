import fc from "fast-check";
import { expect, test } from "vitest";
import { eigenvalues } from "./eigenvalues.ts";

test("a cyclic shift, on which plain shifts stall, has the roots of unity", () => {
  const re = new Float64Array(25);
  for (let i = 0; i < 5; i++) re[5 * ((i + 1) % 5) + i] = 1;
  const found = eigenvalues(re, new Float64Array(25));
  const turns = found.map(([x, y]) => (5 * Math.atan2(y, x)) / (2 * Math.PI)).sort((a, b) => a - b);
  turns.forEach((turn, k) => expect(turn).toBeCloseTo(k - 2, 12));
  for (const [x, y] of found) expect(Math.hypot(x, y)).toBeCloseTo(1, 12);
});

test("the squares of the eigenvalues add up to the trace of the square", () => {
  const entries = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 36, maxLength: 36 });
  fc.assert(
    fc.property(entries, entries, (re, im) => {
      const across = (k) => 6 * (k % 6) + Math.floor(k / 6);
      const trace = (a, b) => a.reduce((sum, value, k) => sum + value * b[across(k)], 0);
      const found = eigenvalues(Float64Array.from(re), Float64Array.from(im));
      expect(found.reduce((sum, [x, y]) => sum + x * x - y * y, 0)).toBeCloseTo(
        trace(re, re) - trace(im, im),
        9,
      );
      expect(found.reduce((sum, [x, y]) => sum + x * y, 0)).toBeCloseTo(trace(re, im), 9);
    }),
    { numRuns: 500 },
  );
});
