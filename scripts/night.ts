/** The steps of `nightly`: studies, benchmarks, history, site. */
import { benchmarksText } from "../reports/bench-text.ts";
import { runText } from "../reports/text.ts";
import { countNew, trendHeadline } from "../reports/trend-wording.ts";
import { ensureFolder } from "../runner/files.ts";
import { appendEntry, newEntry, readHistory } from "../runner/history/store.ts";
import { worstOf } from "../runner/summary.ts";
import { saveRecord } from "../runner/record-store.ts";
import { historyFolder } from "./arguments.ts";
import { selectBenchmarks, timeAll } from "./benchmarking.ts";
import { EXIT, exitCodeOf, printResult } from "./output.ts";
import { writeReport } from "./publish.ts";
import { changesOf, type HistoryFlags, loadTrends, markAnnounced, trendsText } from "./trending.ts";
import { type VerifyFlags, verify } from "./verification.ts";

export type NightlyFlags = HistoryFlags & Pick<VerifyFlags, "solver" | "case" | "tier" | "jobs" | "timeout">;

export async function nightly(flags: NightlyFlags): Promise<void> {
  const startedAt = new Date();
  const folder = historyFolder(flags);
  // A history that cannot be written or read should stop the night before it starts, not after.
  ensureFolder(folder);
  readHistory(folder);

  const record = await verify({ ...flags, isolate: true });
  saveRecord(flags.out, record);
  const measured = record.studies.filter((study) => study.levels.length > 0);
  if (measured.length === 0) {
    const text = (): string => `${runText(record)}\n✗ This night measured nothing.`;
    printResult(flags.json, { verdict: "fail", record, benchmarks: [], changes: [] }, text);
    await writeReport(record, flags.out);
    process.exitCode = EXIT.failed;
    return;
  }
  // The studies are stored first, so that a kill during the benchmarks does not lose them.
  appendEntry(folder, newEntry(startedAt, measured, []));
  const benchmarks = record.unfinished.length > 0 ? [] : await timeAll(await selectBenchmarks(flags));
  if (benchmarks.length > 0) appendEntry(folder, newEntry(new Date(), [], benchmarks));

  const { trends, damaged } = loadTrends(flags);
  const alarms = benchmarks.flatMap(({ id, failure }) =>
    failure === undefined ? [] : [`Benchmark ${id} could not be timed: ${failure}`],
  );
  if (countNew(trends) > 0) alarms.push(trendHeadline(trends));
  const verdict = worstOf([record.verdict, alarms.length > 0 ? "fail" : "pass"]);
  const text = (): string =>
    [runText(record), benchmarksText(benchmarks), trendsText(trends, false)].join("\n\n");
  printResult(flags.json, { verdict, record, benchmarks, changes: changesOf(trends) }, text);
  process.exitCode = exitCodeOf(verdict);

  const front = await writeReport(record, flags.out, { trends, damaged, alarms });
  (flags.json ? console.error : console.log)(`Report: ${front}`);
  markAnnounced(trends, flags);
}
