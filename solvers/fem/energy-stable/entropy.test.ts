import fc from "fast-check";
import { expect, test } from "vitest";
import { concentrationOf, entropy, entropyMean, entropySlope } from "./entropy.ts";
import { saturated, saturatedSlope } from "./saturation.ts";

const within = (min, max) => fc.double({ min, max, noNaN: true });
/** Over many decades, on both sides of ν = 1e-8, and of either sign. */
const concentration = fc.tuple(within(-12, 3), fc.boolean()).map(([e, plus]) => (plus ? 1 : -1) * 10 ** e);

test("the mean ξ is positive, and turns a rise in w into the rise in ω", () => {
  fc.assert(
    fc.property(concentration, concentration, (first, second) => {
      const [from, to] = [first, second].map(entropySlope);
      const mean = entropyMean(from, to);
      expect(mean).toBeGreaterThan(0);
      const scale = Math.max(Math.abs(first), Math.abs(second), 1e-8);
      expect(Math.abs(mean * (to - from) - (second - first))).toBeLessThan(1e-10 * scale);
    }),
  );
});

test("ω is found again from w, and the entropy lies above its tangents", () => {
  fc.assert(
    fc.property(concentration, concentration, (omega, other) => {
      const slope = entropySlope(omega);
      expect(Math.abs(concentrationOf(slope) - omega)).toBeLessThan(1e-12 * (Math.abs(omega) + 1e-8));
      const tangent = entropy(omega) + slope * (other - omega);
      const roundOff = 1e-12 * (Math.abs(entropy(omega)) + Math.abs(slope * other) + Math.abs(slope * omega));
      expect(entropy(other)).toBeGreaterThanOrEqual(tangent - roundOff);
    }),
  );
});

test("the solubility's quotient obeys the chain rule, even between close values of φ", () => {
  fc.assert(
    fc.property(within(-2, 2), within(-9, 0), (phi, exponent) => {
      const next = phi + 10 ** exponent;
      const rise = saturatedSlope(phi, next) * (next - phi);
      expect(Math.abs(rise - (saturated(next) - saturated(phi)))).toBeLessThan(1e-13);
    }),
  );
});
