/** Numbers as people, spreadsheets and Fortran write them. */

export type DecimalMark = "." | ",";

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MISSING = /^([-–—−]*|\*|\.|n\/?a|#n\/a|null|none|missing)$/i;
/** With C's, Windows's and spreadsheets' spellings, and the stars of a Fortran field that overflowed. */
const NOT_A_NUMBER =
  /^([+-]?nan[qs]?(\(\w*\))?|-?1\.#(ind|qnan|snan)\w*|#(num!|div\/0!|value!|ref!)|\*{2,})$/i;
const INFINITE = /^[+-]?(inf(inity)?|∞|1\.#inf\w*)$/i;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A cell that stands for "no value here". */
export function isBlank(cell: string): boolean {
  return MISSING.test(cell);
}

/** Removes marks between groups of three digits, and makes the decimal mark a point. */
function withPoint(text: string, mark: DecimalMark): string | undefined {
  const grouped =
    mark === "."
      ? /^[+-]?[1-9]\d{0,2}([,'’\s]\d{3})+(?![\d,])/
      : /^[+-]?[1-9]\d{0,2}([.'’\s]\d{3})+(?![\d.])/;
  const plain = text.replace(grouped, (digits) => digits.replace(/[^\d+-]/g, ""));
  if (plain.includes(mark === "." ? "," : ".")) return undefined;
  return plain.replace(",", ".");
}

function parseDecimal(text: string, mark: DecimalMark): number | undefined {
  const standard = withPoint(text, mark)
    ?.replace(/\s*[×x*·]\s*10\^?\{?([+-]?\d+)\}?$/, "e$1")
    .replace(/[dq]/i, "e")
    // Fortran drops the letter from an exponent of three digits.
    .replace(/^([+-]?\d*\.\d+)([+-]\d{3})$/, "$1e$2");
  return standard !== undefined && PLAIN.test(standard) ? Number(standard) : undefined;
}

/** Undefined if the cell is not a number. NaN and the infinities are numbers. */
export function parseCell(cell: string, mark: DecimalMark): number | undefined {
  if (mark === "." && PLAIN.test(cell)) return Number(cell);
  if (NOT_A_NUMBER.test(cell)) return Number.NaN;
  if (INFINITE.test(cell)) return cell.startsWith("-") ? -Infinity : Infinity;

  const text = cell
    .replace(/^'|^="(.*)"$/, "$1")
    .replace(/[−–]/g, "-")
    .replace(
      /[⁻⁰¹²³⁴-⁹]+/,
      (raised) =>
        `^${raised.replace("⁻", "-").replace(/[^-]/g, (digit) => String(SUPERSCRIPTS.indexOf(digit)))}`,
    );
  // A square or cubic mesh, such as 32x32, stands for its side.
  const side = /^(\d+)(?:\s*[x×]\s*\1){1,2}$/.exec(text);
  if (side !== null) return Number(side[1]);
  const power = /^(2|10)\^[({]?([+-]?\d+)[)}]?$/.exec(text);
  if (power !== null) return Number(power[1]) ** Number(power[2]);

  const parts = text
    .replace(/%$/, "/100")
    .split("/")
    .map((part) => parseDecimal(part.trim(), mark));
  if (parts.length > 2 || parts.includes(undefined)) return undefined;
  return (parts[0] ?? 0) / (parts[1] ?? 1);
}

export function isNumeric(cell: string): boolean {
  return parseCell(cell, ".") !== undefined || parseCell(cell, ",") !== undefined;
}
