/**
 * The one reader of users' tables, for `analyze`, `history --from` and outside solvers.
 *
 * Titles, comments and closing remarks are passed over, and the reading says so. A bad cell among the data
 * is an error, never skipped: the row that it spoils may be the one that would have failed.
 */
import { createReadStream, statSync } from "node:fs";
import { InputError } from "../../problems/errors.ts";
import { causeOf } from "../files.ts";
import { bytes } from "../format.ts";
import { decode } from "./decode.ts";
import { findDecimalMark, findLayout, type Layout } from "./layout.ts";
import { DELIMITERS, type Delimiter, type Line, linesOf, splitLine } from "./lines.ts";
import { type DecimalMark, isBlank, parseCell } from "./numbers.ts";

const LARGEST_FILE_BYTES = 400e6;
const MOST_COLUMNS = 1000;
/** Lines that the layout is judged from, comments aside. */
const SAMPLE_LINES = 200;

export interface TableOptions {
  readonly delimiter?: Delimiter;
  readonly decimal?: DecimalMark;
  readonly encoding?: string;
}

export interface Column {
  /** Empty if the header gives none. */
  readonly name: string;
  /** Counts from 1. */
  readonly position: number;
  /** One per row, NaN where blank; empty for a column of text. */
  readonly values: number[];
  /** The rows whose cell is blank. */
  readonly blanks: Set<number>;
  /** The cells of a column of text. */
  readonly texts?: string[];
}

export interface NumberTable {
  readonly columns: readonly Column[];
  /** The line of each row. */
  readonly lines: readonly number[];
  readonly hasHeader: boolean;
  /** How the file was read, in words. */
  readonly reading: string;
}

export function columnLabel({ name, position }: Column): string {
  return name === "" ? `column ${position}` : name;
}

/** A column of rates has no entry on its first row, so between spaces that row comes out short. */
export const RATE_NAME =
  /(?<![a-z])(rates?|orders?|eoc|ooc|ratios?|slopes?|conv(ergence)?|ordnung|ordre)(?![a-z])/i;

function fitToWidth(cells: string[], { delimiter, width, header }: Layout, line: number): string[] {
  if (cells.length > width && cells.slice(width).some((cell) => cell !== "")) {
    const advice =
      delimiter === "comma"
        ? "If commas mark decimals, separate the cells with semicolons."
        : "--delimiter names the separator.";
    throw new InputError(`line ${line} has ${cells.length} cells, where the table has ${width}. ${advice}`);
  }
  if (cells.length >= width || delimiter !== "space") return cells;
  const isRate = (header ?? []).map((name) => RATE_NAME.test(name));
  if (isRate.filter(Boolean).length === width - cells.length)
    return isRate.map((rate) => (rate ? "" : (cells.shift() ?? "")));
  if (header === undefined && width === 3 && cells.length === 2) return cells;
  throw new InputError(
    `line ${line} has ${cells.length} of ${width} cells, and spaces do not show which are missing. Write "-" for each.`,
  );
}

/** Fills the columns, and returns the rows' lines and those of closing remarks. */
function readRows(
  text: string,
  layout: Layout,
  mark: DecimalMark,
  columns: readonly Column[],
): { lines: number[]; remarks: number[] } {
  const lines: number[] = [];
  const remarks: number[] = [];
  const firstNumeric = layout.numeric.indexOf(true);
  const isRemark = (cells: readonly string[]): boolean => {
    const lead = cells[firstNumeric] ?? "";
    return (
      !/^[+-]?[\d.]/.test(lead) &&
      parseCell(lead, mark) === undefined &&
      (cells.length <= firstNumeric || !isBlank(lead))
    );
  };
  for (const line of linesOf(text)) {
    const { number } = line;
    if (line.isComment || number < layout.start) continue;
    const row = splitLine(line, layout.delimiter);
    if (isRemark(row)) {
      if (row.join() !== layout.header?.join()) remarks.push(number);
      continue;
    }
    if (remarks.length > 0)
      throw new InputError(
        `line ${remarks[0]} is text amid the rows of numbers. Remove it, or start it with #.`,
      );
    const cells = fitToWidth(row, layout, number);
    for (const column of columns) {
      const cell = cells[column.position - 1] ?? "";
      const value = column.texts === undefined ? parseCell(cell, mark) : undefined;
      if (column.texts !== undefined) column.texts.push(cell);
      else if (value !== undefined) column.values.push(value);
      else if (isBlank(cell)) column.blanks.add(column.values.push(Number.NaN) - 1);
      else
        throw new InputError(
          `"${cell.slice(0, 60)}" on line ${number}, in ${columnLabel(column)}, is not a number. Write one such as 1${mark}5e-3, or NaN.`,
        );
    }
    lines.push(number);
  }
  return { lines, remarks };
}

function topOf(text: string): Line[] {
  const top: Line[] = [];
  let content = 0;
  for (const line of linesOf(text)) {
    // Of a run of comments only the last can be the header.
    if (line.isComment && top.at(-1)?.isComment) top.pop();
    top.push(line);
    if (!line.isComment && ++content === SAMPLE_LINES) break;
  }
  return top;
}

function parseTable(content: Uint8Array, options: TableOptions): NumberTable {
  const { text, encoding } = decode(content, options.encoding);
  const declared = /^"?sep=(.)"?\r?\n/.exec(text)?.[1];
  const delimiter =
    options.delimiter ??
    (Object.keys(DELIMITERS) as Delimiter[]).find((name) => DELIMITERS[name] === declared);
  const top = topOf(text).slice(declared === undefined ? 0 : 1);
  const layout = findLayout(top, { ...options, delimiter });
  const { header, headerLine, numeric, start } = layout;
  if (layout.width > MOST_COLUMNS)
    throw new InputError(`it has ${layout.width} columns, and ${MOST_COLUMNS} are accepted.`);
  const mark = options.decimal ?? findDecimalMark(layout);

  const lead = header?.[numeric.indexOf(true)] ?? "";
  if (parseCell(lead, mark) !== undefined && /\d/.test(lead)) {
    throw new InputError(
      `line ${headerLine} mixes numbers and text, so it is neither a header nor a row. Correct it, or start it with #.`,
    );
  }
  const columns = numeric.map((isNumber, c): Column => {
    return {
      name: header?.[c] ?? "",
      position: c + 1,
      values: [],
      blanks: new Set(),
      texts: isNumber ? undefined : [],
    };
  });
  const { lines, remarks } = readRows(text, layout, mark, columns);

  const titles = top
    .filter((line) => !line.isComment && line.number < start && line.number !== headerLine)
    .map((line) => line.number);
  const skipped = [...titles, ...remarks];
  const facts = [
    `${lines.length} rows`,
    `${layout.delimiter}-separated`,
    mark === "," && "decimal commas",
    encoding,
    header === undefined ? "no header" : `header on line ${headerLine}`,
    skipped.length > 0 &&
      `text on line ${skipped.slice(0, 5).join(", ")}${skipped.length > 5 ? ", …" : ""} passed over`,
  ];
  const filled = columns.filter(
    ({ name, texts }) => name !== "" || texts === undefined || texts.some((cell) => cell !== ""),
  );
  return {
    columns: filled,
    lines,
    hasHeader: header !== undefined,
    reading: facts.filter(Boolean).join("; "),
  };
}

/** `name` is what messages call the table. */
export function tableFrom(content: Uint8Array, name: string, options: TableOptions = {}): NumberTable {
  try {
    return parseTable(content, options);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`Cannot read ${name}: ${error.message}`) : error;
  }
}

/** Reads a file, or standard input for "-". */
export async function readTable(
  path: string,
  options: TableOptions = {},
  name = path === "-" ? "standard input" : path,
): Promise<NumberTable> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const limit = new Error(`it is larger than ${bytes(LARGEST_FILE_BYTES)}`);
    if (path !== "-" && statSync(path).size > LARGEST_FILE_BYTES) throw limit;
    for await (const chunk of path === "-"
      ? process.stdin
      : createReadStream(path, { highWaterMark: 1 << 20 })) {
      chunks.push(chunk as Buffer);
      size += (chunk as Buffer).length;
      if (size > LARGEST_FILE_BYTES) throw limit;
    }
  } catch (error) {
    throw new InputError(`Cannot read ${name}: ${causeOf(error)}.`);
  }
  return tableFrom(Buffer.concat(chunks), name, options);
}

/** The column with this name, in any case, or at this position. */
export function findColumn({ columns }: NumberTable, key: string): Column {
  const found =
    columns.find(({ name }) => name === key) ??
    columns.find(({ name }) => name.toLowerCase() === key.toLowerCase()) ??
    columns.find(({ position }) => String(position) === key);
  if (found === undefined)
    throw new InputError(`The table has no column "${key}". It has ${columns.map(columnLabel).join(", ")}.`);
  if (found.texts !== undefined)
    throw new InputError(`The column "${key}" holds text, such as "${found.texts[0]}", and not numbers.`);
  return found;
}
