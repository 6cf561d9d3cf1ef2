/** Gathers the errors that an order check asks for, from the answer or from successive grids, and judges them. */
import type { OrderCheck } from "./checks.ts";
import { scientific, short } from "./format.ts";
import type { ErrorAt } from "./order.ts";
import { judgeOrder, lowestOrder, roundOffFloor } from "./order-verdict.ts";
import { type Finding, missing, scalarOf } from "./quantities.ts";
import type { Level } from "./record.ts";
import { differencesAsErrors, extrapolate } from "./richardson.ts";

interface Series {
  readonly errors: ErrorAt[];
  /** The size of the quantity, which sets its round-off. */
  readonly size: number;
  /** What the errors were divided by on the finest level. */
  readonly divisor: number;
}

/** A relative error against an answer of zero is the absolute one. */
function divisorOf(check: OrderCheck, scale: number): number {
  return check.relative && scale > 0 ? scale : 1;
}

function againstAnswer(check: OrderCheck, levels: readonly Level[]): Series {
  const { quantity, norm = "max" } = check;
  const divisors = levels.map((level) => divisorOf(check, level.scales[quantity][norm]));
  const errors = levels.map((level, i) => ({
    h: level.h,
    error: level.errors[quantity][norm] / divisors[i],
  }));
  const finest = levels[levels.length - 1].scales[quantity];
  return { errors, size: finest[norm], divisor: divisors[divisors.length - 1] };
}

function betweenLevels(check: OrderCheck, levels: readonly Level[]): Series | undefined {
  const { quantity, norm = "max" } = check;
  const values = levels.map((level) => scalarOf(level, quantity));
  const coarser = levels.slice(0, -1);
  let differences: number[];
  let size: number;
  if (values.every((value) => value !== undefined)) {
    differences = coarser.map((_, i) => Math.abs(values[i + 1] - values[i]));
    size = Math.abs(values[values.length - 1]);
  } else if (coarser.length > 0 && coarser.every((level) => quantity in level.differences)) {
    differences = coarser.map((level) => level.differences[quantity][norm]);
    size = coarser[coarser.length - 1].differences[quantity].scale[norm];
  } else {
    return undefined;
  }
  const divisor = divisorOf(check, size);
  const spacings = levels.map((level) => level.h);
  return {
    errors: differencesAsErrors(
      spacings,
      differences.map((d) => d / divisor),
    ),
    size,
    divisor,
  };
}

/** With no answer to compare with, levels that agree from the start prove nothing. */
function doubtAgreement(finding: Finding, errors: readonly ErrorAt[]): Finding {
  if (errors.every(({ error }) => error === 0)) {
    const reason =
      "Every level gives the very same result: the resolution is ignored. Check that n reaches the solver.";
    return { ...finding, verdict: "fail", code: "ignores-resolution", reason };
  }
  const reason =
    "All levels agree to round-off, which shows no order without an answer. Start from a coarser level.";
  return { ...finding, verdict: "inconclusive", code: "too-few-levels", reason };
}

/** Adds Richardson's limit and the grid convergence index to a scalar that converges from one side. */
function withLimit(finding: Finding, quantity: string, levels: readonly Level[]): Finding {
  const last = levels
    .slice(-3)
    .map((level) => ({ h: level.h, value: scalarOf(level, quantity) ?? Number.NaN }));
  const order = finding.points?.at(-1)?.order ?? 0;
  if (last.length < 3 || !(order > 0)) return finding;
  const direction = (last[1].value - last[0].value) * (last[2].value - last[1].value);
  if (direction < 0 && finding.code === "met") {
    return { ...finding, reason: `${finding.reason} The values oscillate, so no limit is extrapolated.` };
  }
  if (!(direction > 0)) return finding;
  const { limit, gci } = extrapolate(last[1], last[2], order);
  return { ...finding, extrapolated: limit, gci };
}

export function judgeOrderCheck(check: OrderCheck, levels: readonly Level[], refinesMesh: boolean): Finding {
  const { quantity, expected, relative } = check;
  const successive = check.successive === true || !levels.every((level) => quantity in level.errors);
  const subject = `${relative ? "relative " : ""}${successive ? "difference" : "error"}`;
  const ceiling = Number.isFinite(check.ceiling) ? `, finest ${subject} ≤ ${scientific(check.ceiling)}` : "";
  const requirement = `order ≥ ${short(lowestOrder(check))}${ceiling}`;

  const series = successive ? betweenLevels(check, levels) : againstAnswer(check, levels);
  if (series === undefined) {
    if (levels.length > 1) return { ...missing(quantity, levels), expected, requirement };
    const reason = "Too few levels: with no answer, an order needs three. Add levels.";
    return { verdict: "inconclusive", code: "too-few-levels", reason, expected, requirement };
  }

  const unit = (series.size > 0 ? series.size : 1) / series.divisor;
  const uncertainty = successive
    ? 0
    : (levels[levels.length - 1].uncertainty[quantity] ?? 0) / series.divisor;
  const floor = (h: number): number =>
    Math.max(check.floor ?? 0, uncertainty, unit * roundOffFloor(refinesMesh ? h : 1 / levels[0].n));
  const judgement = judgeOrder(series.errors, { ...check, floor, minimumLevels: successive ? 2 : 3 });
  const observed = series.errors.at(-1)?.error;
  const finding: Finding = { ...judgement, expected, observed, requirement, relative, successive };

  if (!successive) return finding;
  const isAllFloor = levels.length > 1 && judgement.points.every((point) => point.role === "floor");
  return isAllFloor ? doubtAgreement(finding, series.errors) : withLimit(finding, quantity, levels);
}
