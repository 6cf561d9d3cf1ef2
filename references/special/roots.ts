/**
 * The root of a function that changes sign once in an interval, to full relative precision.
 * Inverse quadratic interpolation where that is safe and bisection elsewhere (Chandrupatla 1997).
 */
import { BadReferenceError } from "../../problems/errors.ts";

/** Enough for bisection alone to cross every exponent of a double. */
const MAX_EVALUATIONS = 2200;

export function findRoot(f: (x: number) => number, lower: number, upper: number): number {
  // The root lies between a, the newest point, and b; c is the point last dropped.
  let [a, b, c] = [lower, upper, upper];
  let [fa, fb] = [f(a), f(b)];
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) * Math.sign(fb) < 0)) {
    throw new BadReferenceError(`No root is bracketed: f(${a}) = ${fa} and f(${b}) = ${fb}.`);
  }
  let fc = fb;
  let t = 0.5;
  for (let count = 0; count < MAX_EVALUATIONS; count++) {
    const x = a + t * (b - a);
    const fx = f(x);
    if (Number.isNaN(fx)) throw new BadReferenceError(`A root search met f(${x}) = NaN.`);
    if (Math.sign(fx) === Math.sign(fa)) [c, fc] = [a, fa];
    else [c, fc, b, fb] = [b, fb, a, fa];
    [a, fa] = [x, fx];

    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const margin = (Number.EPSILON * Math.max(Math.abs(a), Math.abs(b)) + Number.MIN_VALUE) / Math.abs(b - a);
    if (fa === 0 || margin > 0.5) return best;

    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    const isSafe = phi * phi < xi && (1 - phi) ** 2 < 1 - xi;
    t = isSafe
      ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
      : 0.5;
    t = Math.min(1 - margin, Math.max(margin, t));
  }
  throw new BadReferenceError(`A root search in [${lower}, ${upper}] did not converge.`);
}

/** Where an increasing function crosses zero; the nearer end if rounding puts the crossing outside. */
export function findCrossing(f: (x: number) => number, lower: number, upper: number): number {
  if (f(lower) >= 0) return lower;
  if (f(upper) <= 0) return upper;
  return findRoot(f, lower, upper);
}
