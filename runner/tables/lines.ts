/** Text to rows of cells. */
import { parse } from "csv-parse/sync";
import { InputError, messageOf } from "../../problems/errors.ts";

/** In order of preference where two read a file equally well. A space stands for any run of white space. */
export const DELIMITERS = { tab: "\t", semicolon: ";", comma: ",", bar: "|", space: " " };
export type Delimiter = keyof typeof DELIMITERS;

export interface Line {
  /** Counts from 1. */
  readonly number: number;
  readonly text: string;
  /** A comment's text comes without its mark, since it may be the header. */
  readonly isComment: boolean;
}

export const LONGEST_LINE = 100_000;
/** A quoted cell may run over this many lines. */
const MOST_JOINED = 20;

const COMMENT = /^\s*(#+(?![\s,;]*[,;])|%+|\/\/|!)/;
/** Blank, or nothing but delimiters and the strokes of a ruled line. */
const EMPTY = /^[\s,;|"=:+_-]*$/;

function hasOpenQuote(text: string): boolean {
  return (
    text.includes('"') && text.split('"').length % 2 === 0 && /(^|[,;\t|])\s*"[^"]*(""[^"]*)*$/.test(text)
  );
}

/** The lines that hold anything, one at a time. */
export function* linesOf(source: string): Generator<Line> {
  const pattern = /([^\r\n]*)(\r\n|\r|\n|$)/y;
  let number = 0;
  const next = (): string => {
    number++;
    const text = pattern.exec(source)?.[1] ?? "";
    if (text.length > LONGEST_LINE)
      throw new InputError(`line ${number} is over ${LONGEST_LINE} characters long.`);
    return text;
  };
  while (pattern.lastIndex < source.length) {
    // Old editors end a file with Ctrl-Z, and joined files keep their byte-order marks.
    let text = next().replaceAll("\x1a", "").replaceAll("\uFEFF", "");
    const start = number;
    const isComment = COMMENT.test(text);
    while (
      !isComment &&
      number - start < MOST_JOINED &&
      pattern.lastIndex < source.length &&
      hasOpenQuote(text)
    )
      text += ` ${next()}`;
    if (isComment) text = text.replace(COMMENT, "");
    else if (!text.includes('"')) text = text.replace(/\s#(\s.*)?$/, "");
    if (!EMPTY.test(text)) yield { number: start, text, isComment };
  }
}

function splitOnSpace(text: string): string[] {
  return (text.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/, "$1"));
}

/** One row of trimmed cells per line. */
export function splitLines(lines: readonly Line[], delimiter: Delimiter): string[][] {
  const texts = lines.map(({ text }) => text);
  if (delimiter === "space") return texts.map(splitOnSpace);
  const options = {
    delimiter: DELIMITERS[delimiter],
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
  };
  const read = (text: string): string[][] => {
    // The library honours a quote only at the very start of a cell.
    const tight = text.includes('"')
      ? text.replace(/(^|[,;\t|]) +"/gm, '$1"').replace(/" +($|[,;\t|])/gm, '"$1')
      : text;
    return parse(tight, options);
  };
  const readAlone = ({ text, number, isComment }: Line): string[] => {
    try {
      return read(text)[0];
    } catch (error) {
      if (isComment) return [text];
      throw new InputError(
        `line ${number} is not valid CSV (${messageOf(error).split(":")[0].toLowerCase()}).`,
      );
    }
  };
  // A stray quote would join lines, so lines that have any are read one by one.
  const rows = texts.some((text) => text.includes('"')) ? lines.map(readAlone) : read(texts.join("\n"));
  for (const row of rows) row.forEach((cell, i) => void (row[i] = cell.trim()));
  return rows;
}
