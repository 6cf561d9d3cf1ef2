/** What several commands need to know about a column. */
import type { Column } from "./read.ts";

/** A name in lower case, without its unit, spaces or TeX. */
export function plainName({ name }: Column): string {
  return name
    .toLowerCase()
    .replace(/[([].*[)\]]\s*$/, "")
    .replace(/[\s_\-.$\\{}]/g, "");
}

/** True if the values are consecutive whole numbers, in any order. */
export function isCounter({ values }: Column): boolean {
  const sorted = values.toSorted((a, b) => a - b);
  return (
    sorted.length > 1 && Number.isInteger(sorted[0]) && sorted.every((value, i) => value === sorted[0] + i)
  );
}

/** A row number that a spreadsheet or a data frame has added. */
export function isIndex(column: Column, hasHeader: boolean): boolean {
  const name = plainName(column);
  if (name === "") return hasHeader && column.position === 1 && column.values.every(Number.isInteger);
  return /^(#|i|idx?|index|no|nr|row|run|unnamed:0)$/.test(name) && isCounter(column);
}
