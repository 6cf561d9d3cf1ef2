/** A row of `npm run bench:peers`: one piece of work, done by us and by a native code. */
import { stopwatch } from "../../runner/solve-once.ts";
import type { Bench } from "./bench.ts";

export interface Trial {
  readonly cpuSeconds: number;
  readonly answer: Float64Array;
}

/** Does the work once. */
export type Contender = () => Trial | Promise<Trial>;

export interface Match {
  readonly ours: Contender;
  readonly theirs: Contender;
  /** Judges both sides' answers, in every round. */
  readonly error: (answer: Float64Array) => number;
}

export interface Row {
  readonly name: string;
  readonly peer: string;
  /** The least ratio of the peer's time to ours. */
  readonly target: number;
  /** The largest error of a right answer. */
  readonly tolerance: number;
  /** Nothing here is timed. Throws MissingPeer, as the bench's methods do. */
  readonly prepare: (bench: Bench) => Match | Promise<Match>;
}

export class MissingPeer extends Error {}

export function timed(work: () => Float64Array): Trial {
  const elapsed = stopwatch();
  const answer = work();
  return { cpuSeconds: elapsed().cpuSeconds, answer };
}

/** The same numbers in every run, uniform in (−½, ½), by the generator of Park and Miller (1988). */
export function noise(length: number, seed: number = 1): Float64Array {
  let state = seed;
  return Float64Array.from({ length }, () => {
    state = (48_271 * state) % 2_147_483_647;
    return state / 2_147_483_647 - 0.5;
  });
}

/** The largest difference from `exact`; not a number if the answer is the wrong length or not finite. */
export function distanceFrom(exact: Float64Array): Match["error"] {
  return (answer) =>
    answer.length === exact.length
      ? answer.reduce((most, value, i) => Math.max(most, Math.abs(value - exact[i])), 0)
      : Number.NaN;
}
