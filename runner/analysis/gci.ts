/**
 * Order, limit and grid convergence index of a value on successive grids.
 *
 * Three grids: Celik et al. (2008). With ε₂₁ = f₂ − f₁ on the finest pair and s the sign of ε₃₂/ε₂₁,
 *
 *   |ε₃₂/ε₂₁| = r₂₁ᵖ (r₃₂ᵖ − s)/(r₂₁ᵖ − s).
 *
 * Their iteration takes an absolute value, which makes divergent data look convergent; the sign is kept here.
 * Four or more: f = f₀ + C hᵖ by least squares, weighted by 1/h (Eça and Hoekstra 2014).
 */
import { short } from "../format.ts";
import { highestOrder, lowestOrder } from "../order-verdict.ts";
import type { Verdict } from "../record.ts";
import { extrapolate, orderFromDifferences, SAFETY_FACTOR, type ValueAt } from "../richardson.ts";

export interface Estimate {
  readonly order: number | null;
  readonly extrapolated: number | null;
  /** A fraction of the finest value. */
  readonly gci: number | null;
}

export interface GridConvergence extends Estimate {
  readonly verdict: Verdict;
  readonly reason: string;
  readonly convergence: "monotone" | "oscillatory" | "divergent" | "unchanged" | "unknown";
  /** With four or more grids, what the finest three alone give. */
  readonly finestThree?: Estimate;
}

const NOTHING: Estimate = { order: null, extrapolated: null, gci: null };
/** With no expected order, one outside this range says that the grids are not yet in the asymptotic range. */
const PLAUSIBLE = { lowest: 0.5, highest: 8 };
/** The finest three grids and the fit of all may differ in order by this share. */
const AGREEMENT = 0.25;

function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

/** The best f₀ and C at this p, and the weighted mean square that is left. */
function fitAt(levels: readonly ValueAt[], p: number): { limit: number; square: number } {
  const total = levels.reduce((sum, { h }) => sum + 1 / h, 0);
  const average = (term: (x: number, f: number) => number): number =>
    levels.reduce((sum, { h, value }) => sum + term((h / levels[0].h) ** p, value) / h, 0) / total;
  const [meanX, meanF] = [average((x) => x), average((_, f) => f)];
  const slope = average((x, f) => (x - meanX) * (f - meanF)) / average((x) => (x - meanX) ** 2);
  const limit = meanF - slope * meanX;
  return { limit, square: average((x, f) => (f - limit - slope * x) ** 2) };
}

/** Scans p, then narrows the scan about the best until it is found to 1e-10. */
function leastSquares(levels: readonly ValueAt[]): Estimate {
  let order = 8;
  for (let step = 0.08; step > 1e-10; step /= 50) {
    const trials = Array.from({ length: 199 }, (_, k) => order + (k - 99) * step).filter((p) => p > 0);
    const squares = trials.map((p) => fitAt(levels, p).square);
    order = trials[squares.indexOf(Math.min(...squares))];
  }
  const { limit, square } = fitAt(levels, order);
  const finest = levels[levels.length - 1].value;
  const deviation = Math.sqrt((square * levels.length) / (levels.length - 3));
  return {
    order,
    extrapolated: limit,
    gci: finiteOrNull((SAFETY_FACTOR * Math.abs(finest - limit) + deviation) / Math.abs(finest)),
  };
}

function judgeMonotone(
  order: number,
  finestOrder: number,
  expected?: number,
): Pick<GridConvergence, "verdict" | "reason"> {
  const seen = `Monotone convergence at order ${order.toFixed(2)}`;
  const lowest = expected === undefined ? PLAUSIBLE.lowest : lowestOrder({ expected });
  if (expected !== undefined && Math.max(order, finestOrder) < lowest) {
    return {
      verdict: "fail",
      reason: `${seen}, and ${short(expected)} is expected. Look for a lower-order term, or add a finer grid.`,
    };
  }
  if (Math.abs(order - finestOrder) > AGREEMENT * finestOrder || order < lowest !== finestOrder < lowest) {
    return {
      verdict: "inconclusive",
      reason: `${seen} over all grids, but ${finestOrder.toFixed(2)} on the finest three. Drop the coarsest grid, or add a finer one.`,
    };
  }
  if (order < lowest || order > (expected === undefined ? PLAUSIBLE.highest : highestOrder({ expected }))) {
    return {
      verdict: "inconclusive",
      reason: `${seen}, which is implausible, so the GCI cannot be trusted. Add a finer grid.`,
    };
  }
  return { verdict: "pass", reason: `${seen}.` };
}

/** Levels run from coarse to fine. */
export function gridConvergence(levels: readonly ValueAt[], expected?: number): GridConvergence {
  if (levels.some(({ value }) => !Number.isFinite(value))) {
    return {
      ...NOTHING,
      verdict: "fail",
      convergence: "unknown",
      reason: "A value is not finite. Look for a division by zero or an instability.",
    };
  }
  if (levels.length < 3) {
    return {
      ...NOTHING,
      verdict: "inconclusive",
      convergence: "unknown",
      reason: "Too few levels: an observed order needs three grids. Add one.",
    };
  }
  const [coarse, middle, fine] = levels.slice(-3);
  const ratio = (middle.value - coarse.value) / (fine.value - middle.value);
  if (ratio === 0 || !Number.isFinite(ratio)) {
    const reason =
      "Two grids give the very same value. Print more digits, and check that the resolution reaches the solver.";
    return { ...NOTHING, verdict: "inconclusive", convergence: "unchanged", reason };
  }
  const order = orderFromDifferences([coarse.h, middle.h, fine.h], ratio);
  if (order < 1e-9) {
    const reason = `Divergent${ratio < 0 ? " and oscillatory" : ""}: the changes do not shrink under refinement, so there is no limit. Look for an instability or a singularity.`;
    return { ...NOTHING, order, verdict: "fail", convergence: "divergent", reason };
  }
  const { limit, gci } = extrapolate(middle, fine, order);
  const finestThree = { order, extrapolated: limit, gci: finiteOrNull(gci) };
  if (ratio < 0) {
    const reason =
      "Oscillatory: the value goes up and down, so the order and the GCI are only indicative. Add a finer grid.";
    return { ...finestThree, verdict: "inconclusive", convergence: "oscillatory", reason };
  }
  if (levels.length === 3)
    return { ...finestThree, ...judgeMonotone(order, order, expected), convergence: "monotone" };
  const fit = leastSquares(levels);
  return { ...fit, ...judgeMonotone(fit.order ?? 0, order, expected), convergence: "monotone", finestThree };
}
