/** Words and signs that the terminal, the pages and the summaries share. */
import { duration, plural, short } from "../runner/format.ts";
import type { CheckRecord, Commit, Judgement, RunRecord, StudyRecord, Verdict } from "../runner/record.ts";
import { studyCpuSeconds, VERDICTS } from "../runner/summary.ts";

import type { Table } from "./level-table.ts";

/** A verdict is never told by colour alone. */
export const SIGNS: Readonly<Record<Verdict, string>> = {
  pass: "✓",
  fail: "✗",
  inconclusive: "?",
  "known-gap": "△",
};

export function verdictLabel({ verdict, code }: Pick<Judgement, "verdict" | "code">): string {
  return code === "caught" ? "caught" : verdict.replace("-", " ");
}

export function countVerdicts(studies: readonly StudyRecord[]): Record<Verdict, number> {
  const counts = { fail: 0, inconclusive: 0, "known-gap": 0, pass: 0 };
  for (const { verdict } of studies) counts[verdict]++;
  return counts;
}

/** The answer to "is anything wrong?". */
export function headline({ studies, unfinished }: Pick<RunRecord, "studies" | "unfinished">): string {
  const { fail, inconclusive, pass, "known-gap": gaps } = countVerdicts(studies);
  const total = plural(studies.length, "study", "studies");
  const cut = unfinished.length > 0 ? `${unfinished.length} did not finish. ` : "";
  if (studies.length === 0) return `${cut}Nothing was measured`;
  if (fail > 0) return `${cut}${fail} of ${total} failed`;
  if (inconclusive > 0)
    return `${cut}Nothing failed, but ${inconclusive} of ${total} ${inconclusive === 1 ? "is" : "are"} inconclusive`;
  if (gaps > 0) return `${cut}Nothing failed: ${pass} passed, with ${plural(gaps, "known gap")}`;
  return `${cut}${studies.length === 1 ? "The study" : `All ${total}`} passed`;
}

/** Studies that did not plainly pass, worst first. */
export function needingAttention(studies: readonly StudyRecord[]): StudyRecord[] {
  const open = studies.filter((study) => study.verdict !== "pass");
  return open.sort((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict));
}

/** What a check observed, in a few characters. */
export function observedText(check: CheckRecord): string {
  if (check.code === "exact") return "exact";
  if (check.kind === "order") return check.order === null ? "no order" : check.order.toFixed(2);
  if (check.observed === null) return "none";
  if (typeof check.observed === "string") return check.observed;
  return check.kind === "published" ? `${short(check.observed)}×` : short(check.observed);
}

/** The check that speaks for a study: the worst one, and among equals the first order. */
export function leadingCheck({ checks }: StudyRecord): CheckRecord | undefined {
  const rank = (check: CheckRecord): number =>
    2 * VERDICTS.indexOf(check.verdict) + (check.kind === "order" ? 0 : 1);
  return checks.toSorted((a, b) => rank(a) - rank(b))[0];
}

/** A command as a POSIX shell must be given it. */
export function shellCommand(args: readonly string[]): string {
  const quote = (word: string): string =>
    /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  return ["ehd-verify", ...args].map(quote).join(" ");
}

/** The heading of a ladder's first column, and a level's entry in it. */
export function rungName(study: StudyRecord): string {
  return study.refined ?? (study.refine === "time" ? "steps" : "n");
}

export function rungValue(study: StudyRecord, level: StudyRecord["levels"][number]): number {
  if (study.refined !== undefined) return level.h;
  return study.refine === "time" ? (level.steps ?? 0) : level.n;
}

export function commitText(commit: Commit): string {
  if (commit === null) return "no commit";
  return `commit ${commit.hash.slice(0, 8)}${commit.dirty ? " with local changes" : ""}`;
}

export function provenanceText(record: RunRecord): string {
  const { startedAt, tier, wallSeconds, version, mergedFrom, shard } = record;
  const sources = mergedFrom ?? [record];
  const machines = sources.map(
    ({ machine }) => `${machine.cpu}, ${plural(machine.cores, "core")}, Node ${machine.node}`,
  );
  return [
    `${startedAt.slice(0, 16).replace("T", " ")} UTC`,
    `${tier} tier in ${duration(wallSeconds)}`,
    ...(mergedFrom ? [`from ${plural(mergedFrom.length, "run")}`] : []),
    ...(shard ? [`shard ${shard.index}/${shard.count}`] : []),
    ...new Set(sources.map(({ commit }) => commitText(commit))),
    ...new Set(machines),
    `ehd-verify ${version}`,
  ].join(" · ");
}

/** A study in one row: verdict, id, cost and what it observed. */
export function studyRow(study: StudyRecord): string[] {
  const orders = study.checks.filter((check) => check.kind === "order");
  const shown = (orders.length > 0 ? orders : study.checks).slice(0, 3);
  const results = shown.map((check) => `${check.quantity} ${observedText(check)}`).join(", ");
  const cost = study.carriedFrom === undefined ? duration(studyCpuSeconds(study)) : "carried over";
  return [`${SIGNS[study.verdict]} ${verdictLabel(study)}`, study.id, cost, results];
}

/** The studies that differ from the baseline's. */
export function baselineTable({ studies, baseline }: RunRecord): Table {
  const moved = studies.flatMap(({ id, change }) =>
    change === undefined || change.status === "same" ? [] : [[change.status, id, change.notes.join(" ")]],
  );
  const removed = (baseline?.removed ?? []).map((id) => ["removed", id, "It is no longer registered."]);
  const regressedFirst = moved.sort(([a], [b]) => Number(b === "regressed") - Number(a === "regressed"));
  return { head: ["Change", "Study", "What moved"], rows: [...regressedFirst, ...removed] };
}
