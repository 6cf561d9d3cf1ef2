/**
 * A zero of a function of one variable, within a bracket (Chandrupatla 1997).
 *
 * Each step interpolates the inverse function by a parabola through the last three points, if that parabola is
 * monotone, and otherwise halves the bracket. So a smooth zero is found in a few steps, and a jump by bisection.
 */
import { SolveStopped } from "../../problems/errors.ts";

interface Point {
  readonly x: number;
  readonly f: number;
}

/** How far from `newest` to `opposite` the zero lies, as a share. `dropped` has just left the bracket. */
function shareOfBracket(newest: Point, opposite: Point, dropped: Point): number {
  const place = (newest.x - opposite.x) / (dropped.x - opposite.x);
  const height = (newest.f - opposite.f) / (dropped.f - opposite.f);
  const isMonotone = height ** 2 < place && (1 - height) ** 2 < 1 - place;
  if (!isMonotone) return 0.5;
  const weightOf = (point: Point, other: Point): number =>
    (newest.f / (point.f - newest.f)) * (other.f / (point.f - other.f));
  const beyond = (dropped.x - newest.x) / (opposite.x - newest.x);
  return weightOf(opposite, dropped) + beyond * weightOf(dropped, opposite);
}

/** Where f changes sign between a and b, to within `tolerance` or to round-off. */
export function findRoot(f: (x: number) => number, a: number, b: number, tolerance: number = 0): number {
  const at = (x: number): Point => {
    const value = f(x);
    if (Number.isNaN(value)) throw new SolveStopped("diverged", `The search for a zero met NaN at ${x}.`);
    return { x, f: value };
  };
  let [newest, opposite] = [at(a), at(b)];
  if (Math.sign(newest.f) * Math.sign(opposite.f) > 0)
    throw new SolveStopped(
      "not-converged",
      `No zero is bracketed: the sign is the same at ${a} and at ${b}.`,
    );

  for (let share = 0.5; ; ) {
    const best = Math.abs(newest.f) < Math.abs(opposite.f) ? newest : opposite;
    const resolution = Math.max(tolerance, 4 * Number.EPSILON * Math.abs(best.x), 4 * Number.MIN_VALUE);
    const width = opposite.x - newest.x;
    if (best.f === 0 || Math.abs(width) <= resolution) return best.x;

    // A point kept this far from both ends shrinks the bracket, and closes it on a zero that lies at one of them.
    const margin = resolution / Math.abs(2 * width);
    const next = at(newest.x + width * Math.min(1 - margin, Math.max(margin, share)));
    const hasCrossed = Math.sign(next.f) !== Math.sign(newest.f);
    const dropped = hasCrossed ? opposite : newest;
    if (hasCrossed) opposite = newest;
    newest = next;
    share = shareOfBracket(newest, opposite, dropped);
  }
}
