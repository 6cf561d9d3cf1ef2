/**
 * Steps in a noisy series.
 *
 * 1. The noise σ is estimated from differences between neighbours, which steps and spikes hardly touch.
 * 2. A point that too few of its neighbours agree with is a spike, and is set aside.
 * 3. The rest is cut into level pieces by optimal partitioning (Jackson et al. 2005): least squares, with a
 *    penalty for each cut.
 * 4. The weakest cut is removed until every one is both significant and large enough to matter.
 *
 * docs/nightly.md gives the measured rates of false alarms and detections.
 */
import { mean, median } from "../statistics.ts";

export interface Step {
  /** The first point after the step. */
  readonly index: number;
  /** The levels on either side. */
  readonly before: number;
  readonly after: number;
}

/** A level must hold for this many runs, so up to three bad nights in a row are no step. */
export const SHORTEST_LEVEL = 4;
/** A step needs a level on either side. */
export const FEWEST_RUNS: number = 2 * SHORTEST_LEVEL;
/** A point needs this many of its nearest neighbours on either side to lie within `AGREEMENT` σ of it. */
const NEIGHBOURS = 5;
const SUPPORT = 3;
const AGREEMENT = 3.3;
/** The penalty of a cut, in σ². It only proposes; step 4 decides. */
const PENALTY = 10;
/** The z-score that a step needs where σ is known well. */
const SIGNIFICANCE = 3.5;

/** The root mean square of differences, leaving out those beyond three robust deviations. */
function noiseOf(values: readonly number[]): number {
  const jumps = values.slice(1).map((value, i) => Math.abs(value - values[i]));
  const robust = median(jumps) / 0.6745;
  return Math.sqrt(mean(jumps.filter((jump) => jump <= 3 * robust).map((jump) => jump ** 2)) / 2);
}

function withoutSpikes(values: readonly number[], noise: number): number[] {
  return [...values.keys()].filter((i) => {
    const near = values.slice(Math.max(0, i - NEIGHBOURS), i + NEIGHBOURS + 1);
    return near.filter((value) => Math.abs(value - values[i]) <= AGREEMENT * noise).length > SUPPORT;
  });
}

/** Means and squared deviations of any stretch [from, to), from running sums. */
class Stretches {
  private readonly sums: Float64Array;
  private readonly squares: Float64Array;

  constructor(values: readonly number[]) {
    this.sums = new Float64Array(values.length + 1);
    this.squares = new Float64Array(values.length + 1);
    values.forEach((value, i) => {
      this.sums[i + 1] = this.sums[i] + value;
      this.squares[i + 1] = this.squares[i] + value ** 2;
    });
  }

  level(from: number, to: number): number {
    return (this.sums[to] - this.sums[from]) / (to - from);
  }

  scatter(from: number, to: number): number {
    const sum = this.sums[to] - this.sums[from];
    return this.squares[to] - this.squares[from] - (sum * sum) / (to - from);
  }
}

/** The ends of the pieces, 0 and `count` included. */
function partition(stretches: Stretches, count: number, penalty: number): number[] {
  const best = new Float64Array(count + 1).fill(Infinity);
  const lastCut = new Int32Array(count + 1);
  best[0] = 0;
  for (let to = SHORTEST_LEVEL; to <= count; to++) {
    for (let from = 0; from <= to - SHORTEST_LEVEL; from++) {
      const cost = best[from] + stretches.scatter(from, to) + penalty;
      if (cost < best[to]) {
        best[to] = cost;
        lastCut[to] = from;
      }
    }
  }
  const ends = [count];
  while (ends[0] > 0) ends.unshift(lastCut[ends[0]]);
  return ends;
}

/** For each inner end, how far its step exceeds what is required of it; below 1 it is no step. */
function strengths(stretches: Stretches, ends: readonly number[], smallest: number): number[] {
  const freedom = ends[ends.length - 1] - (ends.length - 1);
  const scatter = ends.slice(1).reduce((sum, to, k) => sum + stretches.scatter(ends[k], to), 0);
  const noise = Math.sqrt(Math.max(0, scatter) / freedom);
  // Student's t at the same tail probability, since σ is itself estimated.
  const needed = Math.sqrt(freedom * Math.expm1(SIGNIFICANCE ** 2 / (freedom - 0.5)));
  return ends.slice(1, -1).map((cut, k) => {
    const size = Math.abs(stretches.level(cut, ends[k + 2]) - stretches.level(ends[k], cut));
    const uncertainty = noise * Math.sqrt(1 / (cut - ends[k]) + 1 / (ends[k + 2] - cut));
    return size / Math.max(needed * uncertainty, smallest);
  });
}

/** `smallest` is the least step that matters, in the units of `values`. */
export function findSteps(values: readonly number[], smallest: number): Step[] {
  if (values.length < FEWEST_RUNS) return [];
  const noise = Math.max(noiseOf(values), smallest / 10);
  const kept = withoutSpikes(values, noise);
  if (kept.length < FEWEST_RUNS) return [];

  // Centring keeps the running sums from cancelling.
  const centre = values[kept[0]];
  const stretches = new Stretches(kept.map((i) => values[i] - centre));
  const ends = partition(stretches, kept.length, PENALTY * noise ** 2);
  while (ends.length > 2) {
    const all = strengths(stretches, ends, smallest);
    const weakest = Math.min(...all);
    if (weakest >= 1) break;
    ends.splice(all.indexOf(weakest) + 1, 1);
  }
  return ends.slice(1, -1).map((cut, k) => {
    const before = centre + stretches.level(ends[k], cut);
    const after = centre + stretches.level(cut, ends[k + 2]);
    // Points set aside just before the cut may already belong to the new level.
    let index = kept[cut];
    while (index - 1 > kept[cut - 1] && Math.abs(values[index - 1] - after) < Math.abs(after - before) / 2)
      index--;
    return { index, before, after };
  });
}

/** Steps of at least `fraction` in a series of positive numbers, whose noise is taken as proportional. */
export function findRelativeSteps(values: readonly number[], fraction: number): Step[] {
  const steps = findSteps(values.map(Math.log), Math.log1p(fraction));
  return steps.map(({ index, before, after }) => ({
    index,
    before: Math.exp(before),
    after: Math.exp(after),
  }));
}
