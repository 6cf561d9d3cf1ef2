/** An outside program's table of coordinates and values, as a Solution. */
import type { Samples, Solution } from "../../problems/solution.ts";
import { type Column, columnLabel, findColumn, type NumberTable } from "../tables/read.ts";

export interface TableMeaning {
  /** The case's coordinates, which must be columns. */
  readonly coordinates: readonly string[];
  /** Names for all the columns in order, or for some of those in the header: ours by theirs. */
  readonly columns?: readonly string[] | Readonly<Record<string, string>>;
  /** Columns that hold one scalar, such as a current, on their first row. */
  readonly values: readonly string[];
}

const WEIGHT = "weight";

function renamed(table: NumberTable, { columns: names }: TableMeaning): NumberTable {
  if (names === undefined && !table.hasHeader)
    throw new Error('its table has no header. Write one, or name the columns with "columns" in the config');
  const byKey = new Map<string, string>(Object.entries(names ?? {}));
  const nameOf = (column: Column): string =>
    byKey.get(Array.isArray(names) ? String(column.position - 1) : column.name) ?? column.name;
  return { ...table, columns: table.columns.map((column) => ({ ...column, name: nameOf(column) })) };
}

function interleave(columns: readonly Column[]): Float64Array {
  const result = new Float64Array(columns.length * columns[0].values.length);
  columns.forEach(({ values }, c) => {
    for (let i = 0; i < values.length; i++) result[i * columns.length + c] = values[i];
  });
  return result;
}

/** The point counts, if the rows run over a rectilinear grid with one coordinate fastest. */
function gridShape(axes: readonly Column[]): number[] | undefined {
  if (axes.length !== 2) return undefined;
  const count = axes[0].values.length;
  const [fast, slow] = (axes[0].values[0] === axes[0].values[1] ? axes.toReversed() : axes).map(
    ({ values }) => values,
  );
  const width = slow.findIndex((value) => value !== slow[0]);
  const isGrid =
    width > 1 &&
    count % width === 0 &&
    fast.every((value, k) => value === fast[k % width] && slow[k] === slow[k - (k % width)]);
  return isGrid ? [width, count / width] : undefined;
}

export function solutionFromTable(given: NumberTable, meaning: TableMeaning): Solution {
  const table = renamed(given, meaning);
  const axes = meaning.coordinates.map((name) => findColumn(table, name));
  const scalars = meaning.values.map((name) => findColumn(table, name));
  const weight = table.columns.find(({ name, texts }) => name === WEIGHT && texts === undefined);
  const rest = table.columns.filter(
    (column) =>
      column.texts === undefined && column.name !== "" && ![...axes, ...scalars, weight].includes(column),
  );
  if (rest.length + scalars.length === 0)
    throw new Error(`its table has no field, only ${table.columns.map(columnLabel).join(", ")}`);

  const fields = new Map<string, Samples>();
  if (axes.length > 0) {
    const points = {
      dimension: axes.length,
      positions: interleave(axes),
      weights: weight && interleave([weight]),
      shape: gridShape(axes),
    };
    for (const column of rest) {
      fields.set(column.name, { ...points, values: interleave([column]) });
      // u_x and u_y are also the vector u.
      const stem = column.name.slice(0, column.name.lastIndexOf("_"));
      const parts = meaning.coordinates.flatMap(
        (axis) => rest.find(({ name }) => name === `${stem}_${axis}`) ?? [],
      );
      if (parts.length === axes.length && parts[0] === column)
        fields.set(stem, { ...points, components: parts.length, values: interleave(parts) });
    }
  }
  const values = Object.fromEntries(scalars.map(({ values: [first] }, i) => [meaning.values[i], first]));
  return { fields: Object.fromEntries(fields), values, diagnostics: { points: table.lines.length } };
}
