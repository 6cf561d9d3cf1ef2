/** Judges one check against a ladder's levels. */
import type {
  Check,
  Failure,
  InvariantCheck,
  OutcomeCheck,
  PublishedCheck,
  TrendCheck,
  ValueCheck,
} from "./checks.ts";
import { precise, scientific, short } from "./format.ts";
import { judgeOrderCheck } from "./judge-order-check.ts";
import { fitOrder } from "./order.ts";
import { type Finding, missing, readingOf, scalarOf } from "./quantities.ts";
import type { CheckRecord, Judgement, Level } from "./record.ts";
import { polynomialLimit } from "./richardson.ts";

function decide(holds: boolean, failure: Failure, seen: string, advice: string): Judgement {
  if (holds) return { verdict: "pass", code: "met", reason: seen };
  return { verdict: "fail", code: failure, reason: `${seen} ${advice}` };
}

function taken(levels: readonly Level[], take: string): readonly Level[] {
  return take === "finest" ? levels.slice(-1) : levels;
}

function allDefined<T>(items: (T | undefined)[]): items is T[] {
  return items.every((item) => item !== undefined);
}

interface Comparison {
  readonly observed?: number;
  readonly expected?: number;
  readonly distance: number;
  readonly scale: number;
}

/** The comparisons that a value check asks for; undefined where something was not measured. */
function comparisons(check: ValueCheck, levels: readonly Level[]): (Comparison | undefined)[] {
  const { quantity, figure, norm = "max", take = "finest" } = check;
  const between = (observed?: number, expected?: number): Comparison | undefined =>
    observed === undefined || expected === undefined
      ? undefined
      : { observed, expected, distance: Math.abs(observed - expected), scale: Math.abs(expected) };

  if (take === "finest" || take === "every") {
    return taken(levels, take).map((level) => {
      const scalar = between(scalarOf(level, quantity), figure?.value ?? level.exactValues[quantity]);
      if (scalar !== undefined || figure !== undefined || !(quantity in level.errors)) return scalar;
      return { distance: level.errors[quantity][norm], scale: level.scales[quantity][norm] };
    });
  }
  const values = levels.map((level) => scalarOf(level, quantity));
  if (!allDefined(values) || levels.length < 2) return [undefined];
  if (take === "ratio") return [between(values[0] / values[values.length - 1], figure?.value)];
  if (take === "exponent") {
    const { order } = fitOrder(levels.map(({ h }, i) => ({ h, error: Math.abs(values[i]) })));
    return [between(order, figure?.value)];
  }
  const limit = polynomialLimit(levels.map(({ h }, i) => ({ h, value: values[i] })));
  return [between(limit, figure?.value ?? levels[levels.length - 1].exactValues[quantity])];
}

function judgeValue(check: ValueCheck, levels: readonly Level[]): Finding {
  const { quantity, relative, tolerance, figure, take = "finest" } = check;
  const target = figure === undefined ? "the answer" : `${precise(figure.value)} (${figure.source})`;
  const subject = take === "finest" ? "" : `${take === "every" ? "every level" : take} `;
  const requirement = `${subject}within ${short(tolerance)}${relative ? " (relative)" : ""} of ${target}`;
  const all = comparisons(check, levels);
  if (!allDefined(all)) return { ...missing(quantity, levels), requirement };

  const offsets = all.map(({ distance, scale }) => (relative && scale > 0 ? distance / scale : distance));
  const offset = Math.max(...offsets);
  const { observed, expected } = all[Math.max(0, offsets.indexOf(offset))];
  const values =
    observed === undefined || expected === undefined
      ? ""
      : `${precise(observed)} against ${precise(expected)}: `;
  const seen = `${values}${values ? "off" : "Off"} by ${scientific(offset)}${relative ? " (relative)" : ""}, and ${short(tolerance)} is allowed.`;
  const advice = "Refine to see whether it converges elsewhere.";
  return {
    ...decide(offset <= tolerance, "off-value", seen, advice),
    observed: observed ?? offset,
    expected,
    requirement,
    relative,
  };
}

function judgeInvariant(check: InvariantCheck, levels: readonly Level[]): Finding {
  const { quantity, norm, atMost = Infinity, atLeast = -Infinity, take = "every" } = check;
  const bounds = [atLeast > -Infinity && `≥ ${short(atLeast)}`, atMost < Infinity && `≤ ${short(atMost)}`];
  const requirement = `${norm ? "error " : ""}${bounds.filter(Boolean).join(" and ")}`;
  const used = taken(levels, take);
  const readings = used.map((level) => readingOf(level, quantity, norm));
  if (!allDefined(readings)) return { ...missing(quantity, levels), requirement };

  const excesses = readings.map((reading) => Math.max(reading - atMost, atLeast - reading));
  const excess = Math.max(...excesses);
  const worst = Math.max(0, excesses.indexOf(excess));
  const seen = `At worst ${short(readings[worst])}, at n = ${used[worst].n}; it must be ${requirement.replace("error ", "")}.`;
  const advice = "Find the step at which it first breaks.";
  return { ...decide(excess <= 0, "broken-invariant", seen, advice), observed: readings[worst], requirement };
}

function judgeOutcome(check: OutcomeCheck, levels: readonly Level[]): Finding {
  const { quantity, expected, take = "finest" } = check;
  const requirement = `is ${expected}`;
  const outcomes = taken(levels, take).map((level) => level.outcomes[quantity] as string | undefined);
  if (!allDefined(outcomes)) return { ...missing(quantity, levels), expected, requirement };
  const observed = outcomes.find((outcome) => outcome !== expected) ?? expected;
  const advice = `"${expected}" is expected: look at the solution's picture.`;
  return {
    ...decide(observed === expected, "wrong-outcome", `It is "${observed}".`, advice),
    expected,
    observed,
    requirement,
  };
}

function judgeTrend(check: TrendCheck, levels: readonly Level[]): Finding {
  const { quantity, norm, direction } = check;
  const requirement = `${norm ? "error " : ""}${direction} from each level to the next`;
  const readings = levels.map((level) => readingOf(level, quantity, norm));
  if (!allDefined(readings)) return { ...missing(quantity, levels), requirement };
  if (readings.length < 2) {
    return {
      verdict: "inconclusive",
      code: "too-few-levels",
      reason: "A trend needs two levels. Add one.",
      requirement,
    };
  }
  const sign = direction === "falls" ? -1 : 1;
  const holds = direction === "any" || readings.slice(1).every((next, i) => sign * (next - readings[i]) > 0);
  const seen = `It goes ${readings.map(short).join(", ")}.`;
  const advice = `It must ${direction === "falls" ? "fall" : "rise"} at every level: look at where it turns.`;
  return { ...decide(holds, "wrong-trend", seen, advice), observed: readings.at(-1), requirement };
}

function judgePublished(check: PublishedCheck, levels: readonly Level[]): Finding {
  const { quantity, norm = "max", errors, factor, source } = check;
  const requirement = `at most ${short(factor)}× the errors of ${source}`;
  const tabled = levels.filter((level) => level.n in errors);
  const ours = tabled.map((level) => readingOf(level, quantity, norm));
  if (!allDefined(ours) || ours.length === 0) return { ...missing(quantity, levels), requirement };
  const ratio = Math.max(...tabled.map((level, i) => ours[i] / errors[level.n]));
  const seen = `At worst ${short(ratio)}× the published error, and ${short(factor)}× is allowed.`;
  const advice = "Compare the set-up with the paper's.";
  return { ...decide(ratio <= factor, "above-ceiling", seen, advice), observed: ratio, requirement };
}

function find(check: Check, levels: readonly Level[], refinesMesh: boolean): Finding {
  if (check.kind === "order") return judgeOrderCheck(check, levels, refinesMesh);
  if (check.kind === "value") return judgeValue(check, levels);
  if (check.kind === "invariant") return judgeInvariant(check, levels);
  if (check.kind === "outcome") return judgeOutcome(check, levels);
  if (check.kind === "trend") return judgeTrend(check, levels);
  return judgePublished(check, levels);
}

/** A declared gap is amber while what it promises still holds, and red once it does not. */
function allowForGap(check: Check, levels: readonly Level[], refinesMesh: boolean): Finding {
  const finding = find(check, levels, refinesMesh);
  if (check.gap === undefined) return finding;
  if (finding.verdict === "pass") {
    return finding.code === "exact"
      ? finding
      : { ...finding, reason: `${finding.reason} Its declared gap is closed.` };
  }
  const reached = find({ ...check, ...check.gap.holds } as Check, levels, refinesMesh);
  if (reached.verdict === "pass") {
    return {
      ...finding,
      verdict: "known-gap",
      code: "known-gap",
      reason: `Known gap: ${check.gap.reason} ${reached.reason}`,
    };
  }
  return {
    ...finding,
    verdict: reached.verdict,
    code: reached.code,
    reason: `A known gap has got worse. ${reached.reason}`,
  };
}

/** Fills in what every check's record has. */
export function checkRecord(check: Check, finding: Finding): CheckRecord {
  const hasNorm = check.kind === "order" || check.kind === "published";
  const norm = (check.kind === "outcome" ? undefined : check.norm) ?? (hasNorm ? "max" : null);
  const { kind, quantity, model } = check;
  const { expected = null, order = null, observed = null } = finding;
  return { kind, quantity, norm, ...finding, expected, order, observed, model };
}

/** `refinesMesh` is true if h is the mesh size. There must be at least one level. */
export function judgeCheck(check: Check, levels: readonly Level[], refinesMesh: boolean): CheckRecord {
  return checkRecord(check, allowForGap(check, levels, refinesMesh));
}
