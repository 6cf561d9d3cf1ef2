/** Tables for LaTeX, which need no package. */
import type { Table } from "../level-table.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // At the start of a row these would be read as arguments of the line break before it.
  "[": "{[}",
  "*": "{*}",
};

export function latexText(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/[\\~^<>|[*#$%&_{}]/g, (character) => ESCAPES[character] ?? `\\${character}`);
}

/** Sets a leading number as mathematics. */
function latexCell(cell: string): string {
  const [, mantissa, exponent, rest] = /^(-?\d+\.?\d*)(?:e([+-]?\d+))?( .*|%)?$/.exec(cell) ?? [];
  if (mantissa === undefined) return latexText(cell);
  return `$${mantissa}${exponent === undefined ? "" : `\\times10^{${Number(exponent)}}`}$${latexText(rest ?? "")}`;
}

export function latexTable({ head, rows }: Table): string {
  const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\\\`;
  const body = rows.map((row) => line(row.map(latexCell)));
  return [
    `\\begin{tabular}{l${"r".repeat(head.length - 1)}}`,
    "\\hline",
    line(head.map(latexText)),
    "\\hline",
    ...body,
    "\\hline",
    "\\end{tabular}",
  ].join("\n");
}
