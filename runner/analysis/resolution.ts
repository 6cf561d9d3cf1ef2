/** Finds the column of a table that gives its resolution, and what that column means. */
import { InputError } from "../../problems/errors.ts";
import { type Column, columnLabel, findColumn, type NumberTable } from "../tables/read.ts";
import { isCounter, isIndex, plainName } from "../tables/roles.ts";

/** In order of preference where a table has several. */
const MEANINGS = ["h", "n", "cells", "level"] as const;
type Meaning = (typeof MEANINGS)[number];

const NAMES: readonly (readonly [RegExp, Meaning])[] = [
  [/^(h|hmax|hmin|(d|δ|∆|delta)[xyzrs]|(grid|mesh)?spacing|(mesh|cell|element)size)$/, "h"],
  [/^(n|n[xyzr]|res|resolution|1\/h|cellsper\w+)$/, "n"],
  [
    /^(n|num|numberof|#|total)?(cells|elements|elems|dofs?|unknowns|nodes|points|triangles)$|^cellcount$/,
    "cells",
  ],
  [/^((d|δ|∆|delta)t|tau|τ|timestep|stepsize)$/, "h"],
  [/^(nt|(n|num|time)?steps)$/, "n"],
  [/^(level|lvl|lev|refs?|refinements?|refinementlevel)$/, "level"],
];

export interface ResolutionOptions {
  readonly resolution?: string;
  readonly as?: Meaning;
  readonly dim?: number;
  readonly ratio?: number;
}

export interface Resolution {
  readonly column: Column;
  /** Such as "h = 1/N". */
  readonly formula: string;
  readonly h: readonly number[];
  /** The column's value that gives this h. */
  readonly valueFor: (h: number) => number;
}

/** The place of a column's name in NAMES; −1 if it does not name a resolution. */
export function resolutionRank(column: Column): number {
  return NAMES.findIndex(([pattern]) => pattern.test(plainName(column)));
}

function looksLikeGrids({ values }: Column): boolean {
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-3 && value > 1;
  return values.every(isWhole) || values.every((value) => isWhole(1 / value));
}

function chooseColumn(table: NumberTable): Column {
  const numeric = table.columns.filter(
    (column) => column.texts === undefined && !isIndex(column, table.hasHeader),
  );
  const named = numeric
    .filter((column) => resolutionRank(column) >= 0)
    .sort((a, b) => resolutionRank(a) - resolutionRank(b));
  const chosen = named.find(({ values }) => new Set(values).size > 1) ?? named.at(0);
  if (chosen !== undefined) return chosen;
  if (numeric.length < 2)
    throw new InputError("The table needs a column of resolutions, such as h or N, and a column of results.");
  const [first, second] = numeric;
  if (!table.hasHeader)
    return numeric.length > 2 && isCounter(first) && looksLikeGrids(second) ? second : first;
  const names = table.columns.map(columnLabel).join(", ");
  throw new InputError(
    `None of ${names} is a known name for a resolution (h, dx, dt, N, cells, level). Give --resolution COLUMN and --as h, n, cells or level.`,
  );
}

function meaningOf(column: Column, { as, dim }: ResolutionOptions): Meaning {
  if (as !== undefined) return as;
  const { values } = column;
  const guessed = values.every(Number.isInteger)
    ? Math.min(...values) >= 4 && !isCounter(column)
      ? "n"
      : undefined
    : "h";
  const meaning = NAMES[resolutionRank(column)]?.[1] ?? guessed;
  if (meaning === undefined) {
    throw new InputError(
      `${columnLabel(column)} (${values.slice(0, 4).join(", ")}) may be spacings, counts or levels. Give --as h, n, cells or level.`,
    );
  }
  // With a dimension given, a bare N can only be meant as the total.
  return meaning === "n" && dim !== undefined && /^n?$/.test(plainName(column)) ? "cells" : meaning;
}

function conversion(
  meaning: Meaning,
  name: string,
  { dim, ratio = 2 }: ResolutionOptions,
): [string, (value: number) => number, (h: number) => number] {
  if (meaning === "h") return ["the spacing h", (h) => h, (h) => h];
  if (meaning === "n") return [`a count along one direction, h = 1/${name}`, (n) => 1 / n, (h) => 1 / h];
  if (meaning === "level")
    return [
      `a level, h = ${ratio}^(−${name})`,
      (level) => ratio ** -level,
      (h) => -Math.log(h) / Math.log(ratio),
    ];
  if (dim === undefined)
    throw new InputError(
      `"${name}" counts the whole mesh, so its spacing depends on the dimension. Give --dim 1, 2 or 3.`,
    );
  return [`a total in ${dim}-D, h = ${name}^(−1/${dim})`, (cells) => cells ** (-1 / dim), (h) => h ** -dim];
}

export function findResolution(table: NumberTable, options: ResolutionOptions): Resolution {
  const column =
    options.resolution === undefined ? chooseColumn(table) : findColumn(table, options.resolution);
  const name = columnLabel(column);
  const [formula, spacing, valueFor] = conversion(meaningOf(column, options), name, options);
  const h = column.values.map(spacing);

  const bad = h.findIndex((value) => !(value > 0 && Number.isFinite(value)));
  if (bad >= 0) {
    throw new InputError(
      `On line ${table.lines[bad]}, ${name} is ${column.blanks.has(bad) ? "blank" : column.values[bad]}. A resolution must be a number above 0.`,
    );
  }
  const again = h.findIndex((value, i) => h.indexOf(value) < i);
  if (again >= 0) {
    const lines = `${table.lines[h.indexOf(h[again])]} and ${table.lines[again]}`;
    throw new InputError(
      `Lines ${lines} have the same ${name}. Keep one row per resolution, or name another column with --resolution.`,
    );
  }
  return { column, formula, h, valueFor };
}
