/** A record as the terminal shows it. */
import { duration, plural } from "../runner/format.ts";
import { checkName } from "../runner/judge-study.ts";
import { type RunRecord, type StudyRecord, studyCpuSeconds } from "../runner/record.ts";
import { levelTable, type Table } from "./level-table.ts";
import { headline, needingAttention, observedText, SIGNS, verdictLabel } from "./wording.ts";

export function textTable({ head, rows }: Table, indent = ""): string {
  const all = head.length > 0 ? [head, ...rows] : rows;
  const widths = (all[0] ?? []).map((_, i) => Math.max(...all.map((row) => row[i].length)));
  return all
    .map((row) => (indent + row.map((cell, i) => cell.padEnd(widths[i])).join("  ")).trimEnd())
    .join("\n");
}

/** Every check with its reason, then the table of levels. */
export function studyText(study: StudyRecord): string {
  const lines = [`${SIGNS[study.verdict]} ${verdictLabel(study)}: ${study.id}`];
  const isOwnReason = !study.checks.some((check) => study.reason.endsWith(check.reason));
  if (isOwnReason && study.code !== "met") lines.push(`    ${study.reason}`);
  for (const check of study.checks)
    lines.push(`    ${SIGNS[check.verdict]} ${checkName(check)}: ${check.reason}`);
  if (study.levels.length > 0) lines.push(textTable(levelTable(study), "    "));
  return lines.join("\n");
}

function summaryRow(study: StudyRecord): string[] {
  const orders = study.checks.filter((check) => check.kind === "order");
  const shown = (orders.length > 0 ? orders : study.checks).slice(0, 3);
  const results = shown.map((check) => `${check.quantity} ${observedText(check)}`).join(", ");
  const cost = study.carriedFrom === undefined ? duration(studyCpuSeconds(study)) : "carried over";
  return [`${SIGNS[study.verdict]} ${verdictLabel(study)}`, study.id, cost, results];
}

/** Runs of at most this many studies print every table. */
const FEW_STUDIES = 3;

export function runText(record: RunRecord, verbose = false): string {
  const { studies, notApplicable } = record;
  const sections: string[] = [];
  if (verbose || studies.length <= FEW_STUDIES) {
    sections.push(...studies.map(studyText));
  } else {
    sections.push(
      textTable({ head: ["verdict", "study", "CPU", "observed"], rows: studies.map(summaryRow) }),
    );
    for (const study of needingAttention(studies)) {
      sections.push(
        study.verdict === "known-gap"
          ? `${SIGNS[study.verdict]} ${study.id}: ${study.reason}`
          : studyText(study),
      );
    }
  }
  if (notApplicable.length > 0) {
    const reasons = notApplicable.map(({ solver, study, reason }) => `    ${study ?? solver}: ${reason}`);
    sections.push(
      [`${plural(notApplicable.length, "study", "studies")} not applicable:`, ...reasons].join("\n"),
    );
  }
  sections.push(`${SIGNS[record.verdict]} ${headline(record)} (${duration(record.wallSeconds)}).`);
  return sections.join("\n\n");
}
