/** A record as a Markdown summary for a pull request: one line when all is well, and the causes when not. */
import type { RunRecord } from "../../runner/record.ts";
import type { Table } from "../level-table.ts";
import {
  baselineTable,
  headline,
  needingAttention,
  provenanceText,
  SIGNS,
  studyRow,
  verdictLabel,
} from "../wording.ts";

/** Keeps the summary well inside GitHub's 65,536 characters per comment. */
const MOST_ROWS = 40;
const LONGEST_CELL = 400;

export function markdownText(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return escapeMarkdown(line.length > LONGEST_CELL ? `${line.slice(0, LONGEST_CELL)}…` : line);
}

export function escapeMarkdown(line: string): string {
  return line
    .replace(/[\\`*_[\]|~#$!]/g, "\\$&")
    .replace(/[&<>@]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function markdownTable({ head, rows }: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.map(markdownText).join(" | ")} |`;
  return [line(head), `|${" --- |".repeat(head.length)}`, ...rows.map(line)].join("\n");
}

function limited({ head, rows }: Table): string {
  const more = rows.length > MOST_ROWS ? `\n\n…and ${rows.length - MOST_ROWS} more, in the report.` : "";
  return markdownTable({ head, rows: rows.slice(0, MOST_ROWS) }) + more;
}

export function markdownSummary(record: RunRecord, alarms: readonly string[] = []): string {
  const sections = [
    ...alarms.map((alarm) => `### ✗ ${markdownText(alarm)}`),
    `### ${SIGNS[record.verdict]} ehd-verify: ${headline(record)}`,
  ];
  const open = needingAttention(record.studies).map((study) => [
    `${SIGNS[study.verdict]} ${verdictLabel(study)}`,
    study.id,
    study.reason,
  ]);
  if (open.length > 0) sections.push(limited({ head: ["Verdict", "Study", "Reason"], rows: open }));
  if (record.baseline !== undefined) {
    const moved = baselineTable(record);
    sections.push(
      moved.rows.length > 0
        ? `**Against the baseline**\n\n${limited(moved)}`
        : "Nothing moved against the baseline.",
    );
  }
  const measured = record.studies.filter((study) => study.carriedFrom === undefined).map(studyRow);
  if (measured.length > 0) {
    const list = limited({ head: ["Verdict", "Study", "CPU", "Observed"], rows: measured });
    sections.push(
      `<details><summary>${measured.length} measured in this run</summary>\n\n${list}\n\n</details>`,
    );
  }
  return `${[...sections, `<sub>${markdownText(provenanceText(record))}</sub>`].join("\n\n")}\n`;
}
