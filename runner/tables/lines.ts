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

const LONGEST_LINE = 100_000;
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

function splitQuoted({ text, number, isComment }: Line, delimiter: string): string[] {
  // The library honours a quote only at the very start of a cell.
  const tight = text.replace(/(^|[,;\t|]) +"/g, '$1"').replace(/" +($|[,;\t|])/g, '"$1');
  try {
    return parse(tight, { delimiter, relax_quotes: true })[0];
  } catch (error) {
    if (isComment) return [text];
    throw new InputError(
      `line ${number} is not valid CSV (${messageOf(error).split(":")[0].toLowerCase()}).`,
    );
  }
}

/** A line's trimmed cells. One with no quotes needs no parser, which halves the time for a large solution. */
export function splitLine(line: Line, delimiter: Delimiter): string[] {
  if (delimiter === "space") return splitOnSpace(line.text);
  const separator = DELIMITERS[delimiter];
  const cells = line.text.includes('"') ? splitQuoted(line, separator) : line.text.split(separator);
  return cells.map((cell) => cell.trim());
}
