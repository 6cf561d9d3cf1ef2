/**
 * What it costs each solver of a comparison to reach an accuracy.
 *
 * A cost is measured if some level, and every finer one, reached the accuracy. Otherwise it is
 * extrapolated from the finest levels, with error ∝ hᵖ and cost ∝ h⁻ᶜ.
 */
import { bytes, duration } from "../runner/format.ts";
import { fitOrder } from "../runner/order.ts";
import type { Level, RunRecord, StudyRecord } from "../runner/record.ts";
import type { Table } from "./level-table.ts";
import { SIGNS, verdictLabel } from "./wording.ts";

export type Comparison = NonNullable<RunRecord["comparison"]>;

const ACCURACIES = [1e-1, 1e-2, 1e-3, 1e-4];

/** Below this order an error is not falling in any way that could be extrapolated. */
const LOWEST_USABLE_ORDER = 0.3;

/** A hundred days: an extrapolation beyond this means nothing. */
const LONGEST_SECONDS = 8.64e6;

interface Cost {
  readonly cpuSeconds: number;
  readonly memoryBytes?: number;
  readonly extrapolated: boolean;
}

export interface Contender {
  readonly study: StudyRecord;
  /** The levels that have an error, and those errors: relative, unless the answer is zero. */
  readonly levels: readonly Level[];
  readonly errors: readonly number[];
  readonly order?: number;
  /** One per accuracy; undefined if it is out of reach. */
  readonly costs: readonly (Cost | undefined)[];
}

/** The c of cost ∝ h⁻ᶜ on the two finest levels, and no less than `least`. */
function growth(levels: readonly Level[], cost: (level: Level) => number, least: number): number {
  const { order } = fitOrder(levels.slice(-2).map((level) => ({ h: level.h, error: cost(level) })));
  return Number.isFinite(order) ? Math.max(least, -order) : least;
}

function costOf(
  accuracy: number,
  levels: readonly Level[],
  errors: readonly number[],
  order?: number,
): Cost | undefined {
  const accurate = levels.slice(errors.findLastIndex((error) => !(error <= accuracy)) + 1);
  const reached = accurate.sort((a, b) => a.cpuSeconds - b.cpuSeconds).at(0);
  if (reached !== undefined)
    return { cpuSeconds: reached.cpuSeconds, memoryBytes: reached.memoryBytes, extrapolated: false };
  if (order === undefined || !(order >= LOWEST_USABLE_ORDER)) return undefined;

  const { cpuSeconds, memoryBytes, plannedBytes = 0 } = levels[levels.length - 1];
  const refinement = (errors[errors.length - 1] / accuracy) ** (1 / order);
  // The measured memory includes compiled code, which does not grow; the solver's own arrays do.
  const moreBytes = plannedBytes * (refinement ** growth(levels, (level) => level.plannedBytes ?? 0, 1) - 1);
  const seconds = cpuSeconds * refinement ** growth(levels, (level) => level.cpuSeconds, 1);
  if (seconds > LONGEST_SECONDS) return undefined;
  return {
    cpuSeconds: seconds,
    memoryBytes: memoryBytes === undefined ? undefined : memoryBytes + moreBytes,
    extrapolated: true,
  };
}

export function contenders({ studies }: RunRecord, { quantity, norm }: Comparison): Contender[] {
  return studies.map((study) => {
    const levels = study.levels.filter((level) => Number.isFinite(level.errors[quantity]?.[norm]));
    const errors = levels.map((level) => level.errors[quantity][norm] / (level.scales[quantity][norm] || 1));
    const falling = levels.map(({ h }, i) => ({ h, error: errors[i] })).filter(({ error }) => error > 0);
    const judged = study.checks.find((check) => check.quantity === quantity && check.norm === norm)?.order;
    const order = judged ?? (falling.length > 1 ? fitOrder(falling.slice(-3)).order : undefined);
    // A solver that failed its checks has earned no extrapolation.
    const trusted = study.verdict === "fail" || levels.length < 2 ? undefined : order;
    return {
      study,
      levels,
      errors,
      order,
      costs: ACCURACIES.map((accuracy) => costOf(accuracy, levels, errors, trusted)),
    };
  });
}

function accuracyText(accuracy: number): string {
  return accuracy.toExponential(0);
}

function costText(cost: Cost | undefined): string {
  if (cost === undefined) return "out of reach";
  const memory =
    cost.memoryBytes === undefined
      ? ""
      : `, ${bytes(Math.max(1e6, Number(cost.memoryBytes.toPrecision(2))))}`;
  return `${cost.extrapolated ? "~" : ""}${duration(cost.cpuSeconds)}${memory}`;
}

export const COST_LEGEND =
  "CPU time and added memory to reach each relative error; ~ marks an extrapolation beyond the finest level.";

export function costTable(all: readonly Contender[]): Table {
  return {
    head: ["solver", "verdict", "order", ...ACCURACIES.map((accuracy) => `to ${accuracyText(accuracy)}`)],
    rows: all.map(({ study, order, costs }) => [
      study.solver,
      `${SIGNS[study.verdict]} ${verdictLabel(study)}`,
      order?.toFixed(2) ?? "none",
      ...costs.map(costText),
    ]),
  };
}

/** One sentence on which method is cheapest at which accuracy. Solvers that failed do not compete. */
export function winnerSentence(all: readonly Contender[]): string {
  const sound = all.filter(({ study }) => study.verdict !== "fail");
  if (all.length === 1) return `Only ${all[0].study.solver} takes this problem, so there is nothing to rank.`;
  const spans: { winner: string; from: number; to: number; cost: Cost }[] = [];
  ACCURACIES.forEach((accuracy, k) => {
    const entries = sound.flatMap(({ study, costs }) =>
      costs[k] ? [{ winner: study.solver, cost: costs[k] }] : [],
    );
    const best = entries.sort((a, b) => a.cost.cpuSeconds - b.cost.cpuSeconds).at(0);
    if (best === undefined) return;
    const from = spans.at(-1)?.winner === best.winner ? spans.pop()?.from : undefined;
    spans.push({ ...best, from: from ?? accuracy, to: accuracy });
  });
  if (spans.length === 0)
    return "No solver has a measured error that reaches 1e-1, so there is nothing to rank.";
  const clauses = spans.map(({ winner, from, to, cost }, i) => {
    const range =
      from === to ? `at ${accuracyText(to)}` : `from ${accuracyText(from)} to ${accuracyText(to)}`;
    const price = `${duration(cost.cpuSeconds)}${from === to ? "" : ` at ${accuracyText(to)}`}${cost.extrapolated ? ", extrapolated" : ""}`;
    return `${winner}${i === 0 ? " is fastest" : ""} ${range} (${price})`;
  });
  return `${clauses.join("; ")}.`;
}
