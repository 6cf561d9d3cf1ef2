/** The steps of `history` on stored runs. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../problems/errors.ts";
import { addTrendPages, TRENDS_LINK } from "../reports/pages/trends.ts";
import { type Site, writeSite } from "../reports/site.ts";
import { textTable } from "../reports/text-table.ts";
import { countNew, stepTable, trendHeadline } from "../reports/trend-wording.ts";
import { appendAlert, readHistory } from "../runner/history/store.ts";
import { newAlerts, type Trend, trendsOf } from "../runner/history/trends.ts";
import { historyFolder } from "./arguments.ts";
import { EXIT, printResult, warn } from "./output.ts";

export interface HistoryFlags {
  readonly out: string;
  readonly history?: string;
  readonly report?: boolean;
  readonly json?: boolean;
}

export interface Trends {
  readonly trends: readonly Trend[];
  readonly damaged: readonly string[];
}

export function loadTrends(flags: HistoryFlags): Trends {
  const stored = readHistory(historyFolder(flags));
  for (const message of stored.damaged) warn(`${message} It is skipped and left as it is.`);
  if (stored.entries.length === 0) {
    throw new InputError(
      `There is no history in ${historyFolder(flags)}. "bench" and "nightly" add to it; --from reads a table.`,
    );
  }
  return { trends: trendsOf(stored), damaged: stored.damaged };
}

export function changesOf(trends: readonly Trend[]): object[] {
  return trends.flatMap(({ subject, metric, machine, readings, steps }) =>
    steps.map((step) => ({
      series: subject,
      metric,
      machine: machine.id,
      run: readings[step.index].entry.id,
      ...step,
    })),
  );
}

/** Steps that were seen before are left to the site, so that a quiet night prints one line. */
export function trendsText(trends: readonly Trend[], all: boolean): string {
  const { head, rows } = stepTable(trends);
  const shown = all ? rows : rows.slice(0, countNew(trends));
  const summary = `${countNew(trends) > 0 ? "✗" : "✓"} ${trendHeadline(trends)}.`;
  return shown.length > 0 ? `${textTable({ head, rows: shown })}\n\n${summary}` : summary;
}

/** Call this last: a step counts as announced only once the user has been told. */
export function markAnnounced(trends: readonly Trend[], flags: HistoryFlags): void {
  for (const alert of newAlerts(trends)) appendAlert(historyFolder(flags), alert);
}

export async function history(flags: HistoryFlags): Promise<void> {
  const { trends, damaged } = loadTrends(flags);
  printResult(flags.json, { changes: changesOf(trends), damaged }, () => trendsText(trends, true));
  if (countNew(trends) > 0) process.exitCode = EXIT.failed;
  if (flags.report !== false) {
    const site: Site = new Map();
    const overview = existsSync(join(flags.out, "index.html"))
      ? [{ text: "Overview", path: "index.html" }]
      : [];
    addTrendPages(site, trends, damaged, [...overview, TRENDS_LINK]);
    await writeSite(flags.out, site);
    (flags.json ? console.error : console.log)(`Trends: ${resolve(flags.out, TRENDS_LINK.path)}`);
  }
  markAnnounced(trends, flags);
}
