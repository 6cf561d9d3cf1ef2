/** Steps in words. */
import { FEWEST_RUNS } from "../runner/history/change-points.ts";
import { bytes, duration, plural, scientific, short } from "../runner/format.ts";
import type { TableChange } from "../runner/history/from-table.ts";
import type { Metric, Trend, TrendStep } from "../runner/history/trends.ts";
import type { Commit } from "../runner/record.ts";
import type { Table } from "./level-table.ts";

export function metricText(metric: Metric, value: number): string {
  if (metric === "time") return value < 1 ? `${short(1000 * value)} ms` : duration(value);
  if (metric === "memory") return bytes(value);
  return metric === "error" ? scientific(value) : value.toFixed(2);
}

function percentText(before: number, after: number): string {
  return `${after > before ? "+" : "−"}${short(Math.abs((100 * (after - before)) / before))}%`;
}

/** As `git log` takes it. */
function commitRange({ from, to }: Pick<TrendStep, "from" | "to">): string {
  const name = (commit: Commit): string => commit?.hash.slice(0, 8) ?? "unknown";
  const dirty = from?.dirty || to?.dirty ? " (with local changes)" : "";
  return (name(from) === name(to) ? `${name(to)} on both sides` : `${name(from)}..${name(to)}`) + dirty;
}

function stepStatus(step: TrendStep): string {
  if (step.isNew) return "✗ new regression";
  if (step.regression) return "△ announced";
  return step.machineDrift ? "machine changed" : "step";
}

/** New regressions first, then the latest. `rows[i]` is a step of `trends[i]`. */
export function stepTable(all: readonly Trend[]): Table & { readonly trends: readonly Trend[] } {
  const steps = all.flatMap((trend) =>
    trend.steps.map((step) => ({ trend, step, when: trend.readings[step.index].entry.startedAt })),
  );
  steps.sort(
    (a, b) => Number(b.step.isNew) - Number(a.step.isNew) || Date.parse(b.when) - Date.parse(a.when),
  );
  return {
    head: ["Status", "Series", "Change", "First seen", "Commits", "Machine"],
    trends: steps.map(({ trend }) => trend),
    rows: steps.map(({ trend: { subject, metric, machine }, step, when }) => [
      stepStatus(step),
      subject,
      `${metric} ${metricText(metric, step.before)} → ${metricText(metric, step.after)}${metric === "order" ? "" : ` (${percentText(step.before, step.after)})`}`,
      when.slice(0, 10),
      commitRange(step),
      machine.id,
    ]),
  };
}

export function countNew(trends: readonly Trend[]): number {
  return trends.flatMap((trend) => trend.steps).filter((step) => step.isNew).length;
}

export function trendHeadline(trends: readonly Trend[]): string {
  const count = countNew(trends);
  const found = `${count === 0 ? "No new regression" : plural(count, "new regression")} in ${trends.length} series`;
  const young = trends.filter(({ readings }) => readings.length < FEWEST_RUNS).length;
  return young === 0 ? found : `${found} (${young} too short to tell, under ${FEWEST_RUNS} runs)`;
}

/** The steps of someone's table. */
export function changesText(changes: readonly TableChange[]): string {
  const lines = changes.map(({ series, index, before, after, from, to }) => {
    const where = from === undefined ? "" : `, between ${from} and ${to}`;
    return `${series}: ${short(before)} → ${short(after)}${before > 0 ? ` (${percentText(before, after)})` : ""} from index ${index}${where}`;
  });
  return lines.join("\n") || "No step.";
}
