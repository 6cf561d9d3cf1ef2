/** Finds, from the top of a file, its delimiter, header, first row of data and decimal mark. */
import { InputError } from "../../problems/errors.ts";
import { DELIMITERS, type Delimiter, type Line, splitLine } from "./lines.ts";
import { type DecimalMark, isBlank, isNumeric, parseCell } from "./numbers.ts";

export interface Layout {
  readonly delimiter: Delimiter;
  /** The line number of the first row of data. */
  readonly start: number;
  readonly width: number;
  /** Whether each column holds numbers. */
  readonly numeric: readonly boolean[];
  readonly header?: readonly string[];
  readonly headerLine?: number;
  /** The rows of data that the layout was judged from. */
  readonly rows: readonly (readonly string[])[];
}

function isText(cell: string | undefined): boolean {
  return cell !== undefined && !isBlank(cell) && !isNumeric(cell);
}

/** The commonest length; the larger where two are as common. */
function usualWidth(rows: readonly (readonly string[])[]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}

/** The names on a line, if it has one for each column. A data frame's index column has none. */
function namesOn(line: Line, delimiter: Delimiter, width: number): string[] | undefined {
  const cells = splitLine(line, delimiter);
  const spaced = line.text.trim().split(/\s{2,}|\t/);
  const withUnits = line.text.match(/\S+(\s+[([][^\s)\]]*[)\]])?/g) ?? [];
  const readings = delimiter === "space" ? [cells, spaced, withUnits] : [cells];
  const exact = readings.find((names) => names.length >= width && names.slice(width).every(isBlank));
  if (exact !== undefined) return exact.slice(0, width);
  if (line.isComment) return undefined;
  // Rows may leave off their last cells, or end with a delimiter.
  if (delimiter !== "space" && cells.length > width) return cells;
  const short = readings.find((names) => names.length === width - 1 && names.length > 1);
  return short && ["", ...short];
}

function withoutEmptyEnd(row: readonly string[]): readonly string[] {
  return row.slice(0, row.findLastIndex((cell) => cell !== "") + 1);
}

function layoutWith(lines: readonly Line[], delimiter: Delimiter): Layout | undefined {
  const content = lines.filter((line) => !line.isComment);
  const split = content.map((line) => withoutEmptyEnd(splitLine(line, delimiter)));
  const withNumbers = split.filter((row) => row.some(isNumeric));
  if (withNumbers.length === 0) return undefined;

  const width = usualWidth(withNumbers);
  const holdsNumbers = (c: number): boolean =>
    withNumbers.filter((row) => isNumeric(row[c] ?? "")).length >=
    Math.max(1, withNumbers.filter((row) => isText(row[c])).length);
  const usual = Array.from({ length: width }, (_, c) => holdsNumbers(c));
  const isData = (row: readonly string[]): boolean =>
    row.length >= Math.min(width, 2) &&
    row.some(isNumeric) &&
    usual.every((isNumber, c) => !(isNumber && isText(row[c])));
  const first = split.findIndex(isData);
  if (first < 0) return undefined;

  const start = content[first].number;
  // The header is the line above the data; a comment serves only where there is no such line.
  const above = lines.filter((line) => line.number < start);
  const candidates = [
    above.findLast((line) => !line.isComment),
    ...above.filter((line) => line.isComment).slice(-1),
  ];
  const named = candidates.flatMap((line) =>
    line === undefined ? [] : { line, names: namesOn(line, delimiter, width) },
  );
  const { line, names } = named.find((candidate) => candidate.names !== undefined) ?? {};
  const numeric = Array.from({ length: names?.length ?? width }, (_, c) => holdsNumbers(c));
  return {
    delimiter,
    start,
    width: numeric.length,
    numeric,
    header: names,
    headerLine: line?.number,
    rows: split.slice(first),
  };
}

/** Digits that end up in numbers; twice as many if the header splits the same way. */
function merit({ rows, header, width }: Layout): number {
  const digits = rows.flat().filter(isNumeric).join("").replace(/\D/g, "").length;
  return (digits + 1) * (header !== undefined && width > 1 && !header.includes("") ? 2 : 1);
}

function attempt(lines: readonly Line[], delimiter: Delimiter): Layout[] {
  try {
    const layout = layoutWith(lines, delimiter);
    return layout === undefined ? [] : [layout];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

export function findLayout(
  lines: readonly Line[],
  given: { delimiter?: Delimiter; decimal?: DecimalMark },
): Layout {
  const candidates =
    given.delimiter === undefined ? (Object.keys(DELIMITERS) as Delimiter[]) : [given.delimiter];
  const layouts = candidates.flatMap((delimiter) => attempt(lines, delimiter));
  const usable = layouts.filter(
    ({ rows }) =>
      given.decimal === undefined ||
      rows[0].some((cell) => parseCell(cell, given.decimal ?? ".") !== undefined),
  );
  const best = usable.sort((a, b) => merit(b) - merit(a)).at(0);
  if (best === undefined)
    throw new InputError(
      "it has no rows of numbers. Cells may be separated by commas, semicolons, tabs or spaces.",
    );

  const above = lines.findLast((line) => line.number < best.start);
  const names = above === undefined ? 0 : withoutEmptyEnd(splitLine(above, "comma")).length;
  if (
    best.delimiter === "comma" &&
    names > 1 &&
    names < best.width &&
    !best.rows.flat().some((cell) => cell.includes("."))
  ) {
    throw new InputError(
      `line ${above?.number} has ${names} names for ${best.width} cells. If commas mark decimals, separate the cells with semicolons.`,
    );
  }
  const isOpen = given.delimiter === undefined && given.decimal === undefined && best.header === undefined;
  if (isOpen && best.width === 1 && best.rows.every(([cell]) => /^[^,]+,[^,]+$/.test(cell))) {
    throw new InputError(
      `"${best.rows[0][0]}" on line ${best.start} may be one number or two. Give --decimal comma or --delimiter comma.`,
    );
  }
  return best;
}

/** The mark that the cells prove; a cell such as 1,024 proves nothing. */
export function findDecimalMark({ rows, numeric, delimiter }: Layout): DecimalMark {
  const cells = rows.flatMap((row) => row.filter((_, c) => numeric[c]));
  const proves = (mark: DecimalMark, other: DecimalMark): string | undefined =>
    cells.find((cell) => parseCell(cell, mark) !== undefined && parseCell(cell, other) === undefined);
  const [point, comma] = [proves(".", ","), proves(",", ".")];
  if (point !== undefined && comma !== undefined) {
    throw new InputError(`it has both "${point}" and "${comma}". Use one decimal mark throughout.`);
  }
  if (comma !== undefined) return ",";
  const open = cells.find((cell) => cell.includes(",") && isNumeric(cell));
  if (point === undefined && open !== undefined) {
    throw new InputError(
      `the comma in "${open}" may mark decimals or thousands, in this ${delimiter}-separated table. Give --decimal comma or --decimal point.`,
    );
  }
  return ".";
}
