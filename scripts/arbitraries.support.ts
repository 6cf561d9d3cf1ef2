/** Real numbers for property tests. */
import fc from "fast-check";

/** Spread evenly over [min, max]; fast-check's doubles crowd round zero. */
export function between(min: number, max: number) {
  return fc.integer({ min: 0, max: 1e6 }).map((k) => min + (k / 1e6) * (max - min));
}

export function decades(min: number, max: number) {
  return between(min, max).map((exponent) => 10 ** exponent);
}
