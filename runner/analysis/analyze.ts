/** `analyze`: orders and verdicts, or grid convergence, for every result column of someone's table. */
import { InputError } from "../../problems/errors.ts";
import { short } from "../format.ts";
import { type ErrorAt, pairwiseOrders } from "../order.ts";
import { judgeOrder, type OrderJudgement } from "../order-verdict.ts";
import type { OrderPoint, Verdict } from "../record.ts";
import { worstOf } from "../summary.ts";
import { type Column, columnLabel, findColumn, type NumberTable, RATE_NAME } from "../tables/read.ts";
import { isCounter, isIndex } from "../tables/roles.ts";
import { type Estimate, type GridConvergence, gridConvergence } from "./gci.ts";
import { findResolution, type Resolution, type ResolutionOptions, resolutionRank } from "./resolution.ts";

export interface AnalysisOptions extends ResolutionOptions {
  readonly expect?: number;
  readonly gci?: boolean;
  /** The error, or with `gci` the index as a fraction, for which to find the grid. */
  readonly target?: number;
  readonly floor?: number;
  readonly column?: readonly string[];
}

export interface SeriesAnalysis
  extends Estimate,
    Partial<Pick<GridConvergence, "convergence" | "finestThree">> {
  readonly name: string;
  readonly verdict: Verdict;
  readonly reason: string;
  readonly expected?: number;
  readonly interval?: readonly [number, number];
  /** Coarse to fine. `resolution` is in the table's own terms. */
  readonly levels: readonly ({ resolution: number; h: number; value: number } & Partial<
    Pick<OrderPoint, "order" | "role">
  >)[];
  /** The resolution that would reach the target. */
  readonly needed?: number;
}

export interface Analysis {
  readonly verdict: Verdict;
  readonly gci: boolean;
  readonly target?: number;
  readonly resolution: string;
  readonly reading: string;
  readonly columns: readonly { readonly name: string; readonly role: string }[];
  readonly series: readonly SeriesAnalysis[];
}

/** A ladder is a handful of grids; thousands of rows are some other kind of table. */
const MOST_ROWS = 1000;
const COST_NAME =
  /(?<![a-z])(cpu|wall|(run|cpu|wall)?time|seconds|secs?|iter(s|ations)?|its|memory|mem)(?![a-z])/i;
const ERROR_NAME = /err|diff|norm|(?<![a-z])l_?(1|2|inf)/i;
/** Printed rates have one or two decimals, and come from errors with more digits than are printed. */
const RATE_TOLERANCE = 0.08;

/** True if the column holds the pairwise orders, or ratios, of the column before it. */
function repeatsRates(
  column: Column,
  before: Column | undefined,
  rows: readonly number[],
  h: readonly number[],
): boolean {
  if (before === undefined || before.texts !== undefined || rows.length < 3) return false;
  const errors = rows.map((row) => ({ h: h[row], error: Math.abs(before.values[row]) }));
  const ratios = errors.slice(1).map(({ error }, i) => errors[i].error / error);
  const matches = (rates: number[], shift: number): boolean =>
    rates.every(
      (rate, i) =>
        Math.abs(rate) > 0.2 &&
        Math.abs(column.values[rows[i + shift]] - rate) <= RATE_TOLERANCE * Math.max(1, rate / 2),
    );
  return [pairwiseOrders(errors), ratios].some((rates) => matches(rates, 1) || matches(rates, 0));
}

/** Why a column is not a result, or undefined if it is one. */
function whyIgnored(
  column: Column,
  table: NumberTable,
  resolution: Resolution,
  rows: readonly number[],
  gci: boolean,
): string | undefined {
  if (column.texts !== undefined) return "text";
  if (column.blanks.size === rows.length) return "empty";
  const isLeadingCounter =
    !table.hasHeader && column.position < resolution.column.position && isCounter(column);
  if (isIndex(column, table.hasHeader) || isLeadingCounter) return "row numbers";
  if (resolutionRank(column) >= 0) return "another measure of resolution";
  const namesAnError = ERROR_NAME.test(column.name);
  const lacksAnEnd = [rows[0], rows[rows.length - 1]].some((row) => !column.values[row]);
  // A growth rate or a flow rate is a result, and has a value on every row.
  if (RATE_NAME.test(column.name) && (lacksAnEnd || (!gci && !namesAnError)))
    return "rates, which are computed afresh";
  const before = table.columns[table.columns.indexOf(column) - 1];
  if (before !== resolution.column && repeatsRates(column, before, rows, resolution.h))
    return "rates, which are computed afresh";
  return COST_NAME.test(column.name) && !namesAnError ? "cost" : undefined;
}

/** Round-off does not fall steadily with h. Errors that do are real however small, as they may be in SI units. */
function floorOf(errors: readonly ErrorAt[], given?: number): (() => number) | undefined {
  if (given !== undefined) return () => given;
  const fallsSteadily =
    errors.length > 2 && pairwiseOrders(errors).every((order) => order > 0.5 && Number.isFinite(order));
  return fallsSteadily ? () => 0 : undefined;
}

/** With no expectation, asks only for a steady order: the half-integer at or just above the finest pair's. */
export function judgeErrors(
  errors: readonly ErrorAt[],
  expected?: number,
  floor?: number,
): OrderJudgement & { readonly expected: number } {
  const last = pairwiseOrders(errors).findLast(Number.isFinite) ?? 1;
  const target = expected ?? Math.min(8, Math.max(0.5, Math.floor(2 * last + 0.3) / 2));
  const judgement = judgeOrder(errors, { expected: target, floor: floorOf(errors, floor) });
  const isGuess = expected === undefined && judgement.code !== "exact";
  return {
    ...judgement,
    expected: target,
    reason:
      judgement.reason + (isGuess ? " No order was given to expect, so it was taken from the data." : ""),
  };
}

function analyzeColumn(
  column: Column,
  table: NumberTable,
  resolution: Resolution,
  rows: readonly number[],
  options: AnalysisOptions,
): SeriesAnalysis {
  const present = rows.filter((row) => !column.blanks.has(row));
  const levels = present.map((row) => ({
    resolution: resolution.column.values[row],
    h: resolution.h[row],
    value: column.values[row],
  }));
  let series: SeriesAnalysis;
  if (options.gci) {
    series = {
      name: columnLabel(column),
      ...gridConvergence(levels, options.expect),
      expected: options.expect,
      levels,
    };
  } else {
    const errors = levels.map(({ h, value }) => ({ h, error: Math.abs(value) }));
    const { points, verdict, reason, order, interval, expected } = judgeErrors(
      errors,
      options.expect,
      options.floor,
    );
    const judged = levels.map((level, i) => ({ ...level, order: points[i].order, role: points[i].role }));
    series = {
      name: columnLabel(column),
      verdict,
      reason,
      order,
      extrapolated: null,
      gci: null,
      expected,
      interval,
      levels: judged,
    };
  }

  // Data frames save NaN as a blank, so a blank can hide a failed run.
  if (column.blanks.size > 0 && series.verdict === "pass") {
    const lines = [...column.blanks].map((row) => table.lines[row]).join(", ");
    series = {
      ...series,
      verdict: "inconclusive",
      reason: `There is no value on line ${lines}, which may be a failed run. Fill it in or remove the row. The rest passes.`,
    };
  }
  const finest = levels.at(-1);
  const reached = options.gci ? series.gci : Math.abs(finest?.value ?? 0);
  if (
    options.target === undefined ||
    finest === undefined ||
    !reached ||
    series.verdict === "fail" ||
    !((series.order ?? 0) > 0)
  )
    return series;
  return {
    ...series,
    needed: resolution.valueFor(finest.h * (options.target / reached) ** (1 / (series.order ?? 1))),
  };
}

export function analyzeTable(table: NumberTable, options: AnalysisOptions): Analysis {
  if (table.lines.length > MOST_ROWS) {
    throw new InputError(
      `The table has ${table.lines.length} rows. analyze takes one per resolution, and at most ${MOST_ROWS}.`,
    );
  }
  const gci = options.gci === true;
  const resolution = findResolution(table, options);
  const rows = [...table.lines.keys()].sort((a, b) => resolution.h[b] - resolution.h[a]);
  const chosen = options.column?.map((key) => findColumn(table, key));

  const results: Column[] = [];
  const columns = table.columns.map((column) => {
    const name = columnLabel(column);
    if (column === resolution.column) return { name, role: resolution.formula };
    const reason =
      chosen === undefined
        ? whyIgnored(column, table, resolution, rows, gci)
        : chosen.includes(column)
          ? undefined
          : "not chosen";
    if (reason !== undefined) return { name, role: `ignored: ${reason}` };
    results.push(column);
    const isSigned = !gci && column.values.some((value) => value < 0);
    return {
      name,
      role: gci
        ? "values"
        : `errors${isSigned ? `, taken without their sign, as in ${short(Math.min(...column.values))}` : ""}`,
    };
  });
  if (results.length === 0) {
    throw new InputError(
      `The table has no column of results (${columns.map(({ name, role }) => `${name}: ${role}`).join("; ")}). Name one with --column.`,
    );
  }
  const series = results.map((column) => analyzeColumn(column, table, resolution, rows, options));
  const verdict = worstOf(series.map((one) => one.verdict));
  return {
    verdict,
    gci,
    target: options.target,
    resolution: columnLabel(resolution.column),
    reading: table.reading,
    columns,
    series,
  };
}
