/** The equation of state (Xu et al. 2023, Eqs. 13 and 14), and the two phases that it lets coexist. */
import type { Substance } from "../../../problems/kinds/liquid-vapour.ts";

export function pressureOf({ attraction: a, covolume: b, temperature: T }: Substance, rho: number): number {
  const filled = b * rho;
  return (rho * T) / (1 - filled) - (a * rho * rho) / (1 + filled * (2 - filled));
}

function pressureSlope({ attraction: a, covolume: b, temperature: T }: Substance, rho: number): number {
  const filled = b * rho;
  return T / (1 - filled) ** 2 - (2 * a * rho * (1 + filled)) / (1 + filled * (2 - filled)) ** 2;
}

function potentialOf({ attraction: a, covolume: b, temperature: T }: Substance, rho: number): number {
  const [free, lower, upper] = [1 - b * rho, Math.SQRT2 - 1 + b * rho, Math.SQRT2 + 1 - b * rho];
  const attractive = Math.log(lower / upper) / (2 * Math.SQRT2 * b) + rho / (lower * upper);
  return T * (Math.log(rho / free) + 1 / free) - a * attractive;
}

export interface Phases {
  readonly vapour: number;
  readonly liquid: number;
  /** μ₀ of both. */
  readonly potential: number;
  /** The jump in density over the steepest slope of a flat interface. */
  readonly width: number;
  /** Of a flat interface; it sets time scales and first guesses only. */
  readonly tension: number;
}

/** Each round gains the ratio of the densities, which is 0.1 or less; Newton's method needs fewer steps still. */
const ROUNDS = 30;
const PROFILE_POINTS = 200;

/** Maxwell's construction: the liquid at the vapour's pressure, and the vapour at the liquid's potential, in turn. */
export function coexistence(substance: Substance): Phases {
  let [vapour, liquid] = [1e-12, 0.95 / substance.covolume];
  for (let round = 0; round < ROUNDS; round++) {
    const pressure = pressureOf(substance, vapour);
    for (let step = 0; step < ROUNDS; step++)
      liquid -= (pressureOf(substance, liquid) - pressure) / pressureSlope(substance, liquid);
    const target = potentialOf(substance, liquid);
    for (let step = 0; step < ROUNDS; step++)
      vapour *= Math.exp((target - potentialOf(substance, vapour)) / pressureSlope(substance, vapour));
  }

  // Across a flat interface ½Kρ′² equals the excess of free energy.
  const [potential, span] = [potentialOf(substance, vapour), liquid - vapour];
  let [steepest, tension] = [0, 0];
  for (let k = 0; k < PROFILE_POINTS; k++) {
    const rho = vapour + (span * (k + 0.5)) / PROFILE_POINTS;
    const excess =
      rho * (potentialOf(substance, rho) - potential) -
      pressureOf(substance, rho) +
      pressureOf(substance, vapour);
    const K = substance.capillarity + 1 / (36 * rho);
    const slope = Math.sqrt((2 * excess) / K);
    steepest = Math.max(steepest, slope);
    tension += (K * slope * span) / PROFILE_POINTS;
  }
  return { vapour, liquid, potential, width: span / steepest, tension };
}

export function smoothstep(c: number): number {
  return c <= 0 ? 0 : c >= 1 ? 1 : c * c * (3 - 2 * c);
}

/** χ. Unlike the paper's straight line (Eq. 35), it does not change when either phase is compressed. */
export function liquidShare({ vapour, liquid }: Phases, rho: number): number {
  return smoothstep((rho - vapour) / (liquid - vapour));
}
