/** An analysis as tables of plain cells, and those as text, Markdown and LaTeX. */
import type { Analysis, SeriesAnalysis } from "../../runner/analysis/analyze.ts";
import { precise, scientific, short } from "../../runner/format.ts";
import { latexTable, latexText } from "../export/latex.ts";
import { markdownTable, markdownText } from "../export/markdown.ts";
import type { Table } from "../level-table.ts";
import { textTable } from "../text-table.ts";
import { SIGNS } from "../wording.ts";

/** How a table was read, one sentence a line. */
export function readingLines({ reading, columns }: Pick<Analysis, "reading" | "columns">): string[] {
  return [`Read ${reading}.`, ...columns.map(({ name, role }) => `${name}: ${role}`)];
}

export function levelsTable({ series, resolution, gci }: Analysis): Table {
  const grids = new Map(
    series.flatMap(({ levels }) => levels.map((level) => [level.h, level.resolution] as const)),
  );
  const cells = ({ levels }: SeriesAnalysis, h: number): string[] => {
    const level = levels.find((candidate) => candidate.h === h);
    if (gci) return [level === undefined ? "" : precise(level.value)];
    if (level === undefined) return ["", ""];
    const note = level.role === "floor" || level.role === "pre-asymptotic" ? ` (${level.role})` : "";
    return [scientific(level.value) + note, level.role === "floor" ? "" : (level.order?.toFixed(2) ?? "")];
  };
  return {
    head: [resolution, ...series.flatMap(({ name }) => (gci ? [name] : [name, "order"]))],
    rows: [...grids]
      .sort(([a], [b]) => b - a)
      .map(([h, value]) => [precise(value), ...series.flatMap((one) => cells(one, h))]),
  };
}

export function resultsTable({ series, gci, target, resolution }: Analysis): Table {
  const text = (value: number | null | undefined, format: (x: number) => string): string =>
    typeof value === "number" ? format(value) : "";
  const head = [
    "series",
    "verdict",
    "order",
    ...(gci ? ["convergence", "extrapolated", "GCI"] : ["95% interval"]),
  ];
  const rows = series.map((one) => [
    one.name,
    one.verdict,
    text(one.order, (order) => order.toFixed(2)),
    ...(gci
      ? [
          one.convergence ?? "",
          text(one.extrapolated, precise),
          text(one.gci, (index) => `${short(100 * index)}%`),
        ]
      : [one.interval?.map((end) => end.toFixed(2)).join(" to ") ?? ""]),
    ...(target === undefined
      ? []
      : [text(one.needed, (value) => (value > 10 ? String(Math.ceil(value)) : short(value)))]),
  ]);
  return {
    head:
      target === undefined ? head : [...head, `${resolution} for ${gci ? "a GCI of " : ""}${short(target)}`],
    rows,
  };
}

function reasons({ series }: Analysis): string[] {
  return series.map(({ name, verdict, reason }) => `${SIGNS[verdict]} ${name}: ${reason}`);
}

export function analysisText(analysis: Analysis): string {
  const tables = [levelsTable(analysis), resultsTable(analysis)].map((table) => textTable(table));
  return [readingLines(analysis).join("\n    "), ...tables, reasons(analysis).join("\n")].join("\n\n");
}

export function analysisMarkdown(analysis: Analysis): string {
  const list = (lines: string[]): string => lines.map((line) => `- ${markdownText(line)}`).join("\n");
  return [
    markdownTable(levelsTable(analysis)),
    markdownTable(resultsTable(analysis)),
    list(reasons(analysis)),
    list(readingLines(analysis)),
  ].join("\n\n");
}

export function analysisLatex(analysis: Analysis): string {
  const comments = [
    ...readingLines(analysis),
    ...analysis.series.map(({ name, reason }) => `${name}: ${reason}`),
  ];
  return [
    comments.map((line) => `% ${latexText(line)}`).join("\n"),
    latexTable(levelsTable(analysis)),
    latexTable(resultsTable(analysis)),
  ].join("\n\n");
}
