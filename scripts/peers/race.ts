/** Runs a row: the two sides take turns, so that a busy machine slows both. */
import { messageOf } from "../../problems/errors.ts";
import { median } from "../../runner/statistics.ts";
import { Bench } from "./bench.ts";
import { type Contender, MissingPeer, type Row } from "./row.ts";

export type RowResult = Pick<Row, "name" | "peer" | "target"> &
  (
    | {
        readonly status: "met" | "missed";
        /** The median over the rounds of the peer's time over ours. */
        readonly ratio: number;
        readonly range: readonly [number, number];
        readonly ourSeconds: number;
        readonly peerSeconds: number;
      }
    | { readonly status: "missing" | "failed"; readonly ratio: null; readonly reason: string }
  );

/** Untimed, for the compilers to reach their last tier and for pages to be mapped. */
const WARM_UP_ROUNDS = 3;

export async function race(row: Row, rounds: number): Promise<RowResult> {
  const { name, peer, target, tolerance } = row;
  const bench = new Bench();
  try {
    const match = await row.prepare(bench);
    const seconds = async (contender: Contender, whose: string): Promise<number> => {
      const { cpuSeconds, answer } = await contender();
      const error = match.error(answer);
      if (!(error <= tolerance)) throw new Error(`${whose} answer is off by ${error}, above ${tolerance}`);
      return cpuSeconds;
    };
    const [ours, theirs]: number[][] = [[], []];
    for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
      const pair = [await seconds(match.ours, "our"), await seconds(match.theirs, "the peer's")];
      if (round >= 0) [ours[round], theirs[round]] = pair;
    }
    const ratios = theirs.map((time, round) => time / ours[round]);
    const ratio = median(ratios);
    return {
      name,
      peer,
      target,
      status: ratio >= target ? "met" : "missed",
      ratio,
      range: [Math.min(...ratios), Math.max(...ratios)],
      ourSeconds: median(ours),
      peerSeconds: median(theirs),
    };
  } catch (error) {
    const [status, reason] =
      error instanceof MissingPeer
        ? (["missing", `needs ${error.message}`] as const)
        : (["failed", messageOf(error)] as const);
    return { name, peer, target, status, ratio: null, reason };
  } finally {
    bench.close();
  }
}
