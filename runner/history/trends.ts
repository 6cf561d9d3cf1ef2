/** Turns history into series, one per machine, subject and metric, and finds their steps. */
import { NOTICED_FACTOR, NOTICED_ORDER, REGRESSION_FACTOR } from "../baseline.ts";
import { groupBy } from "../group.ts";
import type { Commit, Machine } from "../record.ts";
import { median } from "../statistics.ts";
import { findRelativeSteps, SHORTEST_LEVEL, type Step } from "./change-points.ts";
import type { Alert, History, HistoryEntry } from "./store.ts";

export const METRICS = ["time", "memory", "error", "order"] as const;
export type Metric = (typeof METRICS)[number];

/** The least changes that count as steps. Peak memory moves with when garbage happens to be collected. */
export const SMALLEST_TIME_STEP = 0.065;
const SMALLEST_MEMORY_STEP = 0.25;

interface Reading {
  readonly entry: HistoryEntry;
  readonly value: number;
  /** The calibration workload's time beside it. */
  readonly calibration?: number;
}

export interface TrendStep extends Step {
  /** The last commit before the step, and the first after it. */
  readonly from: Commit;
  readonly to: Commit;
  /** True if the calibration workload moved with it, so that the machine changed and not the code. */
  readonly machineDrift: boolean;
  /** True for a change for the worse that deserves an alert. */
  readonly regression: boolean;
  /** True for a regression that has not been announced. */
  readonly isNew: boolean;
}

export interface Trend {
  readonly machine: Machine;
  /** A study's id, or `bench ID n=N`. */
  readonly subject: string;
  readonly isBenchmark: boolean;
  readonly metric: Metric;
  readonly readings: readonly Reading[];
  readonly steps: readonly TrendStep[];
}

type Series = Omit<Trend, "steps" | "readings"> & { readonly readings: Reading[] };

function seriesOf(entries: readonly HistoryEntry[]): Series[] {
  const subjects = new Map<string, Partial<Record<Metric, Series>>>();
  for (const entry of entries) {
    const add = (
      subject: string,
      values: Partial<Record<Metric, number | null>>,
      calibration?: number,
    ): void => {
      const known = subjects.get(subject) ?? {};
      subjects.set(subject, known);
      for (const metric of METRICS) {
        const value = values[metric] ?? Number.NaN;
        if (!Number.isFinite(value) || (metric !== "order" && value <= 0)) continue;
        known[metric] ??= {
          machine: entry.machine,
          subject,
          isBenchmark: calibration !== undefined,
          metric,
          readings: [],
        };
        known[metric].readings.push({ entry, value, calibration });
      }
    };
    for (const { id, sizes } of entry.benchmarks) {
      for (const { n, cpuSeconds, peakBytes, error, calibrationSeconds } of sizes) {
        add(`bench ${id} n=${n}`, { time: median(cpuSeconds), memory: peakBytes, error }, calibrationSeconds);
      }
    }
    for (const { id, cpuSeconds, memoryBytes, error, order } of entry.studies)
      add(id, { time: cpuSeconds, memory: memoryBytes, error, order });
  }
  return [...subjects.values()].flatMap((known) => Object.values(known));
}

/** Errors and orders repeat exactly from night to night, so any change between two runs is a step. */
function exactSteps(values: readonly number[], metric: Metric): Step[] {
  const differs = (a: number, b: number): boolean =>
    metric === "order" ? Math.abs(a - b) > NOTICED_ORDER : Math.max(a / b, b / a) > NOTICED_FACTOR;
  return values.flatMap((after, index) =>
    index > 0 && differs(values[index - 1], after) ? [{ index, before: values[index - 1], after }] : [],
  );
}

/** Runs on either side of a step over which the calibration is compared. */
const CALIBRATION_RUNS = 10;

/** True if the calibration workload accounts for most of the step. */
function isMachineDrift(readings: readonly Reading[], { index, before, after }: Step): boolean {
  const calibration = (from: number, to: number): number =>
    median(readings.slice(Math.max(0, from), to).map((reading) => reading.calibration ?? 1));
  const drift = Math.log(
    calibration(index, index + CALIBRATION_RUNS) / calibration(index - CALIBRATION_RUNS, index),
  );
  const unexplained = Math.log(after / before) - drift;
  return Math.abs(unexplained) < Math.min(Math.abs(drift), Math.log1p(SMALLEST_TIME_STEP));
}

/**
 * Only a benchmark's time and memory alert, since studies run once each and side by side; and only a
 * study's error, since a benchmark's may be round-off.
 */
function isRegression({ metric, isBenchmark }: Series, { before, after }: Step): boolean {
  if (metric === "error") return !isBenchmark && after >= REGRESSION_FACTOR * before;
  return metric !== "order" && isBenchmark && after > before;
}

function analyse(series: Series, alerts: readonly Alert[]): Trend {
  const { metric, readings } = series;
  const values = readings.map((reading) => reading.value);
  const isNoisy = metric === "time" || metric === "memory";
  const found = isNoisy
    ? findRelativeSteps(values, metric === "time" ? SMALLEST_TIME_STEP : SMALLEST_MEMORY_STEP)
    : exactSteps(values, metric);

  // Where a noisy step lies can shift as runs are added, so each alert answers for the step nearest to it.
  const announced = new Set<Step>();
  for (const alert of alerts) {
    const at = readings.findIndex(({ entry }) => entry.id === alert.run);
    const distance = (step: Step): number => Math.abs(step.index - at);
    const nearest = found
      .filter((step) => step.after > step.before)
      .sort((a, b) => distance(a) - distance(b))
      .at(0);
    if (at >= 0 && nearest !== undefined && distance(nearest) <= (isNoisy ? 3 * SHORTEST_LEVEL : 0))
      announced.add(nearest);
  }
  const steps = found.map((step) => {
    const machineDrift = metric === "time" && isMachineDrift(readings, step);
    const regression = !machineDrift && isRegression(series, step);
    const [from, to] = [readings[step.index - 1].entry.commit, readings[step.index].entry.commit];
    return { ...step, from, to, machineDrift, regression, isNew: regression && !announced.has(step) };
  });
  return { ...series, steps };
}

export function trendsOf({ entries, alerts }: Pick<History, "entries" | "alerts">): Trend[] {
  const alertsBySeries = groupBy(alerts, ({ machine, subject, metric }) => `${machine} ${metric} ${subject}`);
  const series = [...groupBy(entries, (entry) => entry.machine.id).values()].flatMap(seriesOf);
  return series.map((one) =>
    analyse(one, alertsBySeries.get(`${one.machine.id} ${one.metric} ${one.subject}`) ?? []),
  );
}

export function newAlerts(trends: readonly Trend[]): Alert[] {
  return trends.flatMap(({ machine, subject, metric, readings, steps }) =>
    steps
      .filter((step) => step.isNew)
      .map(({ index }) => ({ machine: machine.id, subject, metric, run: readings[index].entry.id })),
  );
}
