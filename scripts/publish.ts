/** Hands a finished record to the user: stores it, writes what was asked for, prints it, sets the exit code. */
import { resolve } from "node:path";
import { junitXml } from "../reports/export/junit.ts";
import { markdownSummary } from "../reports/export/markdown.ts";
import type { ReportExtras } from "../reports/report.ts";
import { runText } from "../reports/text.ts";
import { writeAtomically } from "../runner/files.ts";
import type { RunRecord } from "../runner/record.ts";
import { saveRecord } from "../runner/record-store.ts";
import { EXIT, exitCodeOf, printResult } from "./output.ts";

export interface PublishFlags {
  readonly out: string;
  readonly report?: boolean;
  readonly verbose?: boolean;
  readonly json?: boolean;
  readonly junit?: string;
  readonly markdown?: string;
}

/** Writes the report with its JUnit and Markdown forms, and returns the front page's path. */
export async function writeReport(record: RunRecord, out: string, extras?: ReportExtras): Promise<string> {
  const [{ reportSite }, { writeSite }] = await Promise.all([
    import("../reports/report.ts"),
    import("../reports/site.ts"),
  ]);
  await writeSite(out, reportSite(record, extras));
  return resolve(out, "index.html");
}

export function writeSummaries(record: RunRecord, { junit, markdown }: PublishFlags): void {
  if (junit !== undefined) writeAtomically(junit, junitXml(record));
  if (markdown !== undefined) writeAtomically(markdown, markdownSummary(record));
}

export async function publish(record: RunRecord, flags: PublishFlags): Promise<void> {
  // The results are printed first, so that a full disk cannot cost the user them.
  printResult(flags.json, record, () => runText(record, flags.verbose));
  process.exitCode = record.studies.length === 0 ? EXIT.badInput : exitCodeOf(record.verdict);
  const say = flags.json ? console.error : console.log;
  say(`Record: ${resolve(saveRecord(flags.out, record))}`);
  writeSummaries(record, flags);
  if (flags.report !== false) say(`Report: ${await writeReport(record, flags.out)}`);
}
