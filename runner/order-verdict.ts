/** Decides whether a ladder of errors shows an order. docs/verdicts.md states these rules in words. */
import { scientific, short } from "./format.ts";
import { type ErrorAt, fitOrder, observedOrder, type OrderFit, pairwiseOrders } from "./order.ts";
import type { Judgement, OrderPoint } from "./record.ts";

export interface OrderTarget {
  readonly expected: number;
  readonly atLeast?: number;
  readonly atMost?: number;
  readonly ceiling?: number;
  readonly fit?: "finest" | "all";
  /** Errors at or below this are noise; round-off of a quantity of size 1 if left out. */
  readonly floor?: (h: number) => number;
  /** 3 if left out. Two differences already take three solves. */
  readonly minimumLevels?: number;
}

export interface OrderJudgement extends Judgement {
  readonly order: number | null;
  readonly interval?: [number, number];
  readonly points: OrderPoint[];
}

/** How far below its design order a scheme may fall on practical grids. */
const DEFAULT_SHORTFALL = 0.2;
/** The share of the lowest accepted order below which an error counts as stalled. */
const STALL_SHARE = 0.25;
/** Errors this close, relatively, come from the same computation. */
const SAME_ERROR = 1e-9;
/** Pairwise orders that go both up and down, over more than this range, are scatter. */
const SCATTER_RANGE = 0.4;
/** When the last pair alone reaches the target, the pair before it may be this far short. */
const APPROACH = 0.4;
/** In a fit of all levels, the finest three may be this far short. */
const TAIL_SHORTFALL = 0.3;

export function lowestOrder(target: Pick<OrderTarget, "expected" | "atLeast">): number {
  return target.atLeast ?? Math.max(target.expected - DEFAULT_SHORTFALL, 0.75 * target.expected);
}

export function highestOrder(target: OrderTarget): number {
  return target.atMost ?? target.expected + Math.max(1.5, 0.75 * target.expected);
}

/**
 * Round-off in a quantity of size 1. It grows with the condition number of a second-order operator,
 * about h⁻², and is capped so that it cannot swallow a true discretisation error.
 */
export function roundOffFloor(h: number): number {
  return Math.min(1e-10, Math.max(1e-12, (4 * Number.EPSILON) / h ** 2));
}

/** A judgement, with the fit behind it and how many of the finest usable levels it used. */
type Finding = Judgement & { readonly fit?: OrderFit; readonly used?: number };

function list(orders: readonly number[]): string {
  return orders.map((order) => order.toFixed(2)).join(", ");
}

/** Where rising orders are heading, if their increments shrink geometrically. */
function limitOfRise(orders: readonly number[]): number {
  const rise = orders[orders.length - 1] - orders[orders.length - 2];
  const earlierRise = orders.length > 2 ? orders[orders.length - 2] - orders[orders.length - 3] : 0;
  const shrink = earlierRise > 0 ? Math.min(rise / earlierRise, 0.8) : 2 / 3;
  return orders[orders.length - 1] + (rise * shrink) / (1 - shrink);
}

function isScattered(orders: readonly number[]): boolean {
  const steps = orders.slice(1).map((order, i) => order - orders[i]);
  const range = Math.max(...orders) - Math.min(...orders);
  return range > SCATTER_RANGE && steps.some((step) => step > 0) && steps.some((step) => step < 0);
}

/** The fit that shows the target order, if there is one. */
function acceptedFit(levels: readonly ErrorAt[], target: OrderTarget): Pick<Finding, "fit" | "used"> {
  const lowest = lowestOrder(target);
  const orders = pairwiseOrders(levels);
  const last = orders[orders.length - 1];
  const tail = fitOrder(levels.slice(-3));

  if (target.fit === "all") {
    const whole = fitOrder(levels);
    const holds = whole.order >= lowest && tail.order >= lowest - TAIL_SHORTFALL && last >= lowest / 3;
    return holds ? { fit: whole, used: levels.length } : {};
  }
  if (last < lowest) return {};
  const before = orders[orders.length - 2] ?? last;
  if (tail.order >= lowest && before >= lowest / 2) return { fit: tail, used: 3 };
  const hasArrived = before >= lowest - APPROACH && last <= target.expected + DEFAULT_SHORTFALL;
  return hasArrived && !isScattered(orders) ? { fit: fitOrder(levels.slice(-2)), used: 2 } : {};
}

/** Why levels that do not show the order fall short. */
function diagnose(levels: readonly ErrorAt[], target: OrderTarget): Finding {
  const lowest = lowestOrder(target);
  const orders = pairwiseOrders(levels);
  const last = orders[orders.length - 1];
  const used = target.fit === "all" ? levels.length : 3;
  const fit = fitOrder(levels.slice(-used));
  const seen = `Pairwise orders are ${list(orders)}, and ${short(target.expected)} is expected.`;
  const finding = (verdict: Finding["verdict"], code: Finding["code"], advice: string): Finding => {
    return { verdict, code, reason: `${seen} ${advice}`, fit, used };
  };

  const stalled = STALL_SHARE * lowest;
  if (last < -stalled && fit.order < stalled) {
    return finding("fail", "grows", "The error grows under refinement: look for an instability.");
  }
  if (last < stalled) {
    const advice = "The error stalls: look for a wrong term or source, a loose tolerance, or model error.";
    return finding("fail", "stalls", advice);
  }
  const whole = fitOrder(levels);
  const reachesTarget = last >= lowest || whole.order >= lowest;
  if (isScattered(orders) && reachesTarget) {
    return finding("inconclusive", "scattered", "They scatter too much to tell: add levels.");
  }
  const isRising = orders.length > 1 && last > orders[orders.length - 2];
  if (isRising && limitOfRise(orders) >= lowest) {
    return finding("inconclusive", "rising", "They are still rising toward it: add a finer level.");
  }
  if (last >= lowest) {
    return finding("inconclusive", "scattered", "Only some of the levels show it: add finer ones.");
  }
  const advice = "The order is too low: look for a lower-order term at a boundary, an interface or in time.";
  return finding("fail", "order-too-low", advice);
}

/** Judges levels that all lie above the floor. */
function judgeSlope(levels: readonly ErrorAt[], target: OrderTarget): Finding {
  const first = levels[0]?.error;
  if (levels.length > 1 && levels.every(({ error }) => Math.abs(error - first) <= SAME_ERROR * first)) {
    const reason = `The error is ${scientific(first)} on every level: the resolution is ignored. Check that n reaches the solver.`;
    return {
      verdict: "fail",
      code: "ignores-resolution",
      reason,
      fit: fitOrder(levels),
      used: levels.length,
    };
  }
  const needed = target.minimumLevels ?? 3;
  if (levels.length < needed) {
    const reason = `Too few levels: an order needs ${needed} errors above the floor, and there are ${levels.length}. Add levels.`;
    const fit = levels.length > 1 ? fitOrder(levels) : undefined;
    return { verdict: "inconclusive", code: "too-few-levels", reason, fit, used: levels.length };
  }
  const { fit, used } = acceptedFit(levels, target);
  if (fit === undefined) return diagnose(levels, target);

  const order = fit.order.toFixed(2);
  if (fit.order > highestOrder(target)) {
    const reason = `Order ${order} is implausibly high for ${short(target.expected)}: errors may be cancelling. Try other levels or a less symmetric case.`;
    return { verdict: "inconclusive", code: "too-high", reason, fit, used };
  }
  const where = used === levels.length ? "over all levels" : "on the finest levels";
  const reason = `Order ${order} ${where}; at least ${short(lowestOrder(target))} is required.`;
  return { verdict: "pass", code: "met", reason, fit, used };
}

const EXACT: Finding = { verdict: "pass", code: "exact", reason: "exact" };

/** Judges a ladder whose finest `atFloor` levels lie at the floor, and whose `above` do not. */
function judgeDescent(above: readonly ErrorAt[], atFloor: readonly ErrorAt[], target: OrderTarget): Finding {
  const slope = judgeSlope(above, target);
  if (slope.verdict === "pass") return slope;
  if (atFloor.length >= 2) return EXACT;
  if (above.length === 0) return slope;

  // One level at the floor is believed only if the others were on their way down to it.
  const descent = [...above, atFloor[0]];
  const isSteady = pairwiseOrders(descent).every((order) => order >= lowestOrder(target));
  const entry = observedOrder(above[above.length - 1], atFloor[0]);
  if (above.length >= 2 && isSteady && (slope.code === "too-high" || entry <= highestOrder(target)))
    return EXACT;
  const reason =
    "Only the finest level is at the floor, and the others do not lead to it. Add a finer level.";
  return { verdict: "inconclusive", code: "too-high", reason };
}

function describePoints(
  levels: readonly ErrorAt[],
  usable: readonly ErrorAt[],
  finding: Finding,
  lowest: number,
): OrderPoint[] {
  const fitted = finding.used === undefined ? [] : usable.slice(-finding.used);
  const orders = pairwiseOrders(levels);
  return levels.map((level, i) => {
    const order = i > 0 && Number.isFinite(orders[i - 1]) ? orders[i - 1] : null;
    const leftSlowly = finding.verdict === "pass" && orders[i] < lowest;
    let role: OrderPoint["role"] = leftSlowly ? "pre-asymptotic" : "coarse";
    if (fitted.includes(level)) role = "fitted";
    else if (!usable.includes(level)) role = "floor";
    return { h: level.h, error: level.error, order, role };
  });
}

/** Levels run from coarse to fine. */
export function judgeOrder(levels: readonly ErrorAt[], target: OrderTarget): OrderJudgement {
  const floor = target.floor ?? roundOffFloor;
  const usable = levels.filter(({ h, error }) => !(error <= floor(h)));
  const conclude = (finding: Finding): OrderJudgement => ({
    verdict: finding.verdict,
    code: finding.code,
    reason: finding.reason,
    order: finding.fit?.order ?? null,
    interval: finding.fit?.interval,
    points: describePoints(levels, usable, finding, lowestOrder(target)),
  });

  const broken = levels.find(({ error }) => !Number.isFinite(error));
  if (broken !== undefined) {
    const reason = `The error is ${broken.error} at h = ${short(broken.h)}. Look for a division by zero or an instability.`;
    return conclude({ verdict: "fail", code: "not-finite", reason });
  }

  const floorStart = levels.findLastIndex((level) => usable.includes(level)) + 1;
  const atFloor = levels.slice(floorStart).map(({ h }) => ({ h, error: floor(h) }));
  if (atFloor.length > 0) return conclude(judgeDescent(usable, atFloor, target));

  const finding = judgeSlope(usable, target);
  const finest = levels.at(-1)?.error ?? 0;
  if (finding.verdict !== "fail" && finest > (target.ceiling ?? Infinity)) {
    const reason = `The finest error, ${scientific(finest)}, is above the ceiling of ${scientific(target.ceiling ?? 0)}. Look for a term that raises the error without changing its order.`;
    return conclude({ ...finding, verdict: "fail", code: "above-ceiling", reason });
  }
  return conclude(finding);
}
