/** A record as the terminal shows it. */
import { duration, scientific } from "../runner/format.ts";
import { checkName } from "../runner/judge-study.ts";
import type { RunRecord, StudyRecord } from "../runner/record.ts";
import { levelTable } from "./level-table.ts";
import { COST_LEGEND, type Comparison, contenders, costTable, winnerSentence } from "./ranking.ts";
import { sweepTable } from "./sweep.ts";
import { textTable } from "./text-table.ts";
import { UNRANKED, valueTable } from "./unranked.ts";
import { baselineTable, headline, needingAttention, SIGNS, studyRow, verdictLabel } from "./wording.ts";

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

function comparisonSections(record: RunRecord, comparison: Comparison): string[] {
  const all = contenders(record, comparison);
  const sweep = comparison.sweep ? [textTable(sweepTable(comparison.sweep))] : [];
  const values = valueTable(all, comparison);
  if (values !== undefined) return [textTable(values), ...sweep, UNRANKED];
  const rows = all.flatMap(({ study, levels, errors }) =>
    levels.map((level, i) => [
      i === 0 ? study.solver : "",
      String(level.n),
      scientific(errors[i]),
      duration(level.cpuSeconds),
    ]),
  );
  return [
    textTable({
      head: ["solver", "n", `relative error in ${comparison.quantity} (${comparison.norm})`, "CPU"],
      rows,
    }),
    `${textTable(costTable(all))}\n${COST_LEGEND}`,
    ...sweep,
    winnerSentence(all),
  ];
}

function openSections(studies: readonly StudyRecord[]): string[] {
  return needingAttention(studies).map((study) =>
    study.verdict === "known-gap" ? `${SIGNS[study.verdict]} ${study.id}: ${study.reason}` : studyText(study),
  );
}

/** Runs of at most this many studies print every table. */
const FEW_STUDIES = 3;

function studySections(record: RunRecord, verbose: boolean): string[] {
  const { studies, comparison } = record;
  if (comparison !== undefined) return [...openSections(studies), ...comparisonSections(record, comparison)];
  const measured = studies.filter((study) => study.carriedFrom === undefined);
  const carried = studies.filter((study) => study.carriedFrom !== undefined);
  const carriedSections =
    carried.length > 0 ? [`${carried.length} unchanged and carried over.`, ...openSections(carried)] : [];
  if (verbose || measured.length <= FEW_STUDIES) return [...measured.map(studyText), ...carriedSections];
  const summary = textTable({ head: ["verdict", "study", "CPU", "observed"], rows: measured.map(studyRow) });
  return [summary, ...openSections(measured), ...carriedSections];
}

export function runText(record: RunRecord, verbose = false): string {
  const sections = studySections(record, verbose);
  if (record.notApplicable.length > 0) {
    const reasons = record.notApplicable.map(
      ({ solver, study, reason }) => `    ${study ?? solver}: ${reason}`,
    );
    sections.push(["Not applicable:", ...reasons].join("\n"));
  }
  if (record.baseline !== undefined) {
    const moved = baselineTable(record);
    sections.push(
      moved.rows.length > 0
        ? `Against the baseline:\n${textTable(moved, "    ")}`
        : "Nothing moved against the baseline.",
    );
  }
  sections.push(`${SIGNS[record.verdict]} ${headline(record)} (${duration(record.wallSeconds)}).`);
  return sections.join("\n\n");
}
