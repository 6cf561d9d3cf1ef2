/** A table in aligned columns, for the terminal. */
import type { Table } from "./level-table.ts";

export function textTable({ head, rows }: Table, indent = ""): string {
  const all = head.length > 0 ? [head, ...rows] : rows;
  const widths = (all[0] ?? []).map((_, i) => Math.max(...all.map((row) => row[i].length)));
  return all
    .map((row) => (indent + row.map((cell, i) => cell.padEnd(widths[i])).join("  ")).trimEnd())
    .join("\n");
}
