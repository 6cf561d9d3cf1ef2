/**
 * The planar vacuum diode with any injection energy (Child 1911; Jaffé 1944):
 *
 *   ψ″ = (4/9) j/√(ψ + w),   ψ(0) = 0,   ψ(1) = 1.
 *
 * In the time of flight t, with g = ψ′(0), the motion is polynomial:
 *
 *   x = √w t + g t²/4 + j t³/27,   √(ψ + w) = √w + g t/2 + j t²/9,   ψ′ = g + 4jt/9.
 *
 * With S = √(1 + w) + √w, the transit time T is a root of jT³/54 − ST/2 + 1 = 0. Its two positive roots
 * are the two branches, and they meet at j = S³.
 */
import { NoSolutionError } from "../../problems/errors.ts";
import { findCrossing } from "../special/roots.ts";

export interface DiodeProfile {
  readonly psi: (x: number) => number;
  readonly slope: (x: number) => number;
}

/** Lets a current that was printed as the largest be given back as the largest. */
const FOLD_ROUNDING = 8 * Number.EPSILON;

export function largestCurrent(w: number): number {
  return (Math.sqrt(1 + w) + Math.sqrt(w)) ** 3;
}

/** The current at which the field on the emitter vanishes. For w > 0 it is not the largest. */
export function zeroFieldCurrent(w: number): number {
  const [exit, entry] = [Math.sqrt(1 + w), Math.sqrt(w)];
  return (exit + 2 * entry) ** 2 / (exit + entry);
}

export function planarDiode(w: number, j: number, branch: "first" | "second"): DiodeProfile {
  const entry = Math.sqrt(w);
  const S = Math.sqrt(1 + w) + entry;
  if (j > S ** 3 * (1 + FOLD_ROUNDING)) {
    throw new NoSolutionError(
      `There is no solution for j = ${j}: at w = ${w} the largest current is j = ${S ** 3}.`,
    );
  }
  // T = 6√(S/j) sin α turns the cubic into sin 3α = √(j/S³).
  const angle = Math.asin(Math.min(1, Math.sqrt(j / S ** 3)));
  const alpha = (branch === "first" ? angle : Math.PI - angle) / 3;
  const T = j === 0 ? 2 / S : 6 * Math.sqrt(S / j) * Math.sin(alpha);
  const g = 2 / (S * T) - (2 * j * T) / 9;

  // On the second branch the slowest carriers come to rest at j = (w^¾ + (1 + w)^¾)², and it ends there.
  const lowest = (w ** 0.75 + (1 + w) ** 0.75) ** 2;
  if (branch === "second" && j < lowest) {
    throw new NoSolutionError(
      `There is no solution on the second branch for j = ${j}: at w = ${w} it spans j = ${lowest} to ${S ** 3}.`,
    );
  }

  const timeAt = (x: number): number =>
    findCrossing((t) => t * (entry + t * (g / 4 + (j * t) / 27)) - x, 0, T);
  return {
    psi: (x) => {
      const t = timeAt(x);
      const gain = t * (g / 2 + (j * t) / 9);
      return gain * (gain + 2 * entry);
    },
    slope: (x) => g + (4 * j * timeAt(x)) / 9,
  };
}
