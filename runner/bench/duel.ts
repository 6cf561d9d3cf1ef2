/**
 * Whether this build is faster or slower than another.
 *
 * Two processes that run the same code can differ by tens of percent, while repeats within one agree. So
 * the unit of evidence is a round: one new process for each build, back to back, in alternating order.
 * The logarithms of the rounds' ratios give a Student interval, and rounds are added until it decides.
 * Looking after every round multiplies the chances of a false claim, so the interval is a 99% one.
 */
import { mean, studentPoint, variance } from "../statistics.ts";

type Speed = "faster" | "slower" | "same" | "cannot tell";

export interface Duel {
  /** This build's CPU time over the other's. */
  readonly ratio: number;
  readonly interval: readonly [number, number];
  readonly verdict: Speed;
  readonly rounds: number;
}

/** A change is claimed when the whole interval lies beyond this factor. */
const CHANGE = 1.05;
/** No change is claimed when the whole interval lies within this factor. */
const EQUIVALENCE = 1.1;
const FEWEST_ROUNDS = 6;

function judgeRatios(ratios: readonly number[]): Duel {
  const logs = ratios.map(Math.log);
  const halfWidth = studentPoint(99, logs.length - 1) * Math.sqrt(variance(logs) / logs.length);
  const [low, ratio, high] = [-1, 0, 1].map((side) => Math.exp(mean(logs) + side * halfWidth));
  let verdict: Speed = "cannot tell";
  if (low > CHANGE) verdict = "slower";
  else if (high < 1 / CHANGE) verdict = "faster";
  else if (low > 1 / EQUIVALENCE && high < EQUIVALENCE) verdict = "same";
  return { ratio, interval: [low, high], verdict, rounds: ratios.length };
}

/** Each timer starts a new process and returns its time. */
export async function duel(
  ours: () => Promise<number>,
  theirs: () => Promise<number>,
  mostRounds: number,
): Promise<Duel> {
  const ratios: number[] = [];
  for (;;) {
    const oursFirst = ratios.length % 2 === 0;
    const first = await (oursFirst ? ours : theirs)();
    const second = await (oursFirst ? theirs : ours)();
    ratios.push(oursFirst ? first / second : second / first);
    if (ratios.length < Math.min(FEWEST_ROUNDS, mostRounds)) continue;
    const result = judgeRatios(ratios);
    if (result.verdict !== "cannot tell" || ratios.length >= mostRounds) return result;
  }
}
