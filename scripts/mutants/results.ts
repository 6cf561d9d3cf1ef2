/** What a study found on its finest level, and how far a fault has moved it. */
import { z } from "zod";
import type { Solution } from "../../problems/solution.ts";
import type { Level } from "../../runner/record.ts";

/** Below this share of a quantity's size, a change is round-off or an iteration's tolerance. */
const SAME = 1e-8;
/** Changes below this are noise even in a quantity that should be zero. */
const NOISE = 1e-11;
/** A quantity with an exact answer has moved if its error changes by more than this share of itself. */
const SHARE_OF_ERROR = 0.1;
/** Any other has moved if it changes by more than this share of its size. */
const SHARE_OF_SIZE = 0.01;

const numbersSchema: z.ZodType<Float64Array> = z.instanceof(Float64Array);

export const resultsSchema = z.object({
  /** The three norms of each error, and the size of the answer. */
  errors: z.record(z.string(), z.object({ norms: numbersSchema, size: z.number().or(z.nan()) })),
  /** The values, fields, traces and outlines. */
  numbers: z.record(z.string(), numbersSchema),
  outcomes: z.record(z.string(), z.string()),
});
export type Results = z.output<typeof resultsSchema>;

export function resultsOf(level: Level | undefined, solution: Solution | undefined): Results {
  const results: Results = { errors: {}, numbers: {}, outcomes: { ...level?.outcomes } };
  if (level?.outcomes.status !== "completed" || solution === undefined) return results;
  const { numbers, errors } = results;
  for (const [name, { l1, l2, max }] of Object.entries(level.errors))
    errors[name] = { norms: Float64Array.of(l1, l2, max), size: level.scales[name].max };
  for (const [name, value] of Object.entries(level.values)) numbers[name] = Float64Array.of(value);
  for (const [name, { values }] of Object.entries(solution.fields)) numbers[name] = values.slice();
  for (const [name, { y }] of Object.entries(solution.traces ?? {}))
    numbers[`${name} over the run`] = resampled(y);
  solution.outlines?.forEach(({ points }, k) => {
    numbers[`outline ${k + 1}`] = extent(points);
  });
  return results;
}

const TRACE_POINTS = 17;

/** A trace at fixed shares of its length, since a fault may change the number of steps and nothing else. */
function resampled(y: readonly number[]): Float64Array {
  return Float64Array.from({ length: y.length > 0 ? TRACE_POINTS : 0 }, (_, k) => {
    const at = (k * (y.length - 1)) / (TRACE_POINTS - 1);
    return y[Math.floor(at)] + (at % 1) * (y[Math.ceil(at)] - y[Math.floor(at)]);
  });
}

/** The box round an outline, which does not depend on where its vertices lie along it. */
function extent(points: Float64Array): Float64Array {
  const axes = [0, 1].map((axis) => points.filter((_, k) => k % 2 === axis).sort());
  return Float64Array.from(axes.flatMap((sorted) => [sorted.at(0) ?? 0, sorted.at(-1) ?? 0]));
}

function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** Fields on different grids can only be compared by their sizes. */
function distance(before: Float64Array, after: Float64Array | undefined): number {
  if (after === undefined) return Infinity;
  if (after.length !== before.length) return Math.abs(largest(after) - largest(before));
  return largest(after.map((value, k) => (Object.is(value, before[k]) ? 0 : value - before[k])));
}

export interface Move {
  readonly quantity: string;
  /** The change over the most that counts as slight; 0 if the quantity is the same. */
  readonly size: number;
}

export const NO_MOVE: Move = { quantity: "", size: 0 };

export function larger(a: Move, b: Move): Move {
  return b.size > a.size ? b : a;
}

function moveOf(quantity: string, change: number, size: number, slight: number): Move {
  const same = SAME * size + NOISE;
  if (change <= same) return NO_MOVE;
  return { quantity, size: Number.isNaN(change) ? Infinity : change / (slight + same) };
}

export function largestMove(before: Results, after: Results): Move {
  const moves = Object.entries(before.errors).flatMap(([name, { norms, size }]) =>
    Array.from(norms, (error, k) => {
      const change = Math.abs((after.errors[name]?.norms[k] ?? Infinity) - error);
      return moveOf(`the error in ${name}`, change, size, SHARE_OF_ERROR * error);
    }),
  );
  for (const [name, numbers] of Object.entries(before.numbers)) {
    if (name in before.errors) continue;
    const size = largest(numbers);
    moves.push(moveOf(name, distance(numbers, after.numbers[name]), size, SHARE_OF_SIZE * size));
  }
  for (const [name, outcome] of Object.entries(before.outcomes))
    if (after.outcomes[name] !== outcome) moves.push({ quantity: name, size: Infinity });
  return moves.reduce(larger, NO_MOVE);
}
