/** `history --from`: steps in the columns of anyone's table, whose rows are in order of time. */
import { InputError } from "../../problems/errors.ts";
import { median } from "../statistics.ts";
import { type Column, columnLabel, findColumn, type NumberTable } from "../tables/read.ts";
import { isCounter, isIndex, plainName } from "../tables/roles.ts";
import { findRelativeSteps, findSteps, FEWEST_RUNS, type Step } from "./change-points.ts";

export interface TableChange extends Step {
  readonly series: string;
  /** The labels of the rows on either side: commits or dates, if the table has them. */
  readonly from?: string;
  readonly to?: string;
}

export interface TableHistory {
  readonly changes: readonly TableChange[];
  readonly reading: string;
  readonly columns: readonly { readonly name: string; readonly role: string }[];
}

const LABEL_NAME = /^(commit|sha|hash|rev|revision|version|build|date|day|night|timestamp|run|runid)$/;

function stepsIn(column: Column, smallest: number): Step[] {
  const rows = [...column.values.keys()].filter((row) => Number.isFinite(column.values[row]));
  if (rows.length < FEWEST_RUNS) {
    throw new InputError(
      `${columnLabel(column)} has ${rows.length} numbers, and telling a step from a spike takes at least ${FEWEST_RUNS}.`,
    );
  }
  const values = rows.map((row) => column.values[row]);
  // Noise in a positive series is taken as proportional; in any other, as of one size.
  const steps = values.every((value) => value > 0)
    ? findRelativeSteps(values, smallest)
    : findSteps(
        values,
        smallest *
          (median(values.map(Math.abs)) ||
            values.reduce((a, b) => Math.max(a, Math.abs(b)), Number.MIN_VALUE)),
      );
  return steps.map((step) => ({ ...step, index: rows[step.index] }));
}

/** The search takes time in the square of the length. */
const MOST_ROWS = 20_000;

export function tableHistory(table: NumberTable, smallest: number, chosen?: readonly string[]): TableHistory {
  if (table.lines.length > MOST_ROWS)
    throw new InputError(`The table has ${table.lines.length} rows, and history takes at most ${MOST_ROWS}.`);
  const isLabel = (column: Column): boolean =>
    column.texts !== undefined ||
    isIndex(column, table.hasHeader) ||
    isCounter(column) ||
    LABEL_NAME.test(plainName(column));
  const series =
    chosen?.map((key) => findColumn(table, key)) ?? table.columns.filter((column) => !isLabel(column));
  if (series.length === 0)
    throw new InputError("The table has no column of measurements. Name one with --column.");

  const labels = table.columns.filter((column) => !series.includes(column) && isLabel(column));
  const label =
    labels.find((column) => /commit|sha|hash|rev/.test(plainName(column))) ??
    labels.find(({ texts }) => texts) ??
    labels.at(0);
  const labelAt = (row: number): string | undefined =>
    label && (label.texts?.[row] ?? String(label.values[row]));
  const roleOf = (column: Column): string => {
    if (!series.includes(column)) return column === label ? "labels" : "ignored";
    const gaps = column.values.filter((value) => !Number.isFinite(value)).length;
    return gaps > 0 ? `a series, less ${gaps} rows with no number` : "a series";
  };
  return {
    changes: series.flatMap((column) =>
      stepsIn(column, smallest).map((step) => ({
        ...step,
        series: columnLabel(column),
        from: labelAt(step.index - 1),
        to: labelAt(step.index),
      })),
    ),
    reading: table.reading,
    columns: table.columns.map((column) => ({ name: columnLabel(column), role: roleOf(column) })),
  };
}
