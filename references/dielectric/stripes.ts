/**
 * Interdigitated electrodes: stripes of no thickness at ±V_b/2 in the plane z = 0, with period 1, which cover a
 * share s of it. x runs from the middle of a positive stripe. With k = sin(πs/2), k′ = cos(πs/2), n = 2m + 1,
 *
 *   V = (V_b/K(k′)) Σ P_m(cos πs) cos(2πnx) e^(−2πnz)/n,
 *
 * and the field on one side holds the energy ½ΦεV_b² per area, with Φ = K(k)/K(k′).
 */
import { z } from "zod";
import type { ScalarField } from "../../problems/fields.ts";
import type { ElectricBoundary } from "../../problems/kinds/electrostatics.ts";
import { carlsonRF } from "../special/carlson.ts";

export const coveredShare = z
  .number()
  .min(0.1)
  .max(0.9)
  .default(0.5)
  .describe("share of the plane that the stripes cover");

/** The series needs about 3/z terms, so it is summed only from this height up. */
export const LOWEST = 1e-5;
const NEGLIGIBLE = 1e-17;

/** K, from the complement of its modulus. */
function ellipticK(complement: number): number {
  return carlsonRF(0, complement * complement, 1);
}

export function energyFactor(s: number): number {
  return ellipticK(Math.cos((Math.PI * s) / 2)) / ellipticK(Math.sin((Math.PI * s) / 2));
}

/** V/V_b in the stripes' plane: in a gap it is F(φ, k′)/(2K(k′)), with sin φ = cos(2πx)/k′. */
export function stripeTrace(s: number, x: number): number {
  const modulus = Math.cos((Math.PI * s) / 2);
  const sine = Math.max(-1, Math.min(1, Math.cos(2 * Math.PI * x) / modulus));
  return (
    (sine * carlsonRF(1 - sine ** 2, 1 - (modulus * sine) ** 2, 1)) /
    (2 * ellipticK(Math.sin((Math.PI * s) / 2)))
  );
}

/** V/V_b, as a function of x and the height. */
export function stripePotential(s: number): ScalarField {
  const scale = 1 / ellipticK(Math.sin((Math.PI * s) / 2));
  const c = Math.cos(Math.PI * s);
  return (x, height) => {
    if (height < LOWEST) return stripeTrace(s, x);
    const decay = Math.exp(-2 * Math.PI * height);
    let [sum, previous, legendre] = [0, 0, 1];
    for (let m = 0, fading = decay; fading > NEGLIGIBLE; m++, fading *= decay * decay) {
      const n = 2 * m + 1;
      sum += (legendre * Math.cos(2 * Math.PI * n * x) * fading) / n;
      [previous, legendre] = [legendre, (n * c * legendre - m * previous) / (m + 1)];
    }
    return scale * sum;
  };
}

/** The stripes as one side of a box. Each side of their plane mirrors the other, so no flux crosses the gaps. */
export function stripes(s: number): ElectricBoundary {
  return {
    type: "electrodes",
    covered: (x) => Math.abs(x - Math.round(2 * x) / 2) < s / 4,
    data: (x) => Math.sign(Math.cos(2 * Math.PI * x)) / 2,
  };
}
