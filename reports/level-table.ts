/** A study's table of errors, orders and times, as plain cells for any format. */
import { duration, precise, scientific, short } from "../runner/format.ts";
import { checkName } from "../runner/judge-study.ts";
import { scalarOf } from "../runner/quantities.ts";
import type { CheckRecord, StudyRecord } from "../runner/record.ts";
import { rungName, rungValue } from "./wording.ts";

export interface Table {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

interface Column {
  readonly head: string;
  readonly cells: readonly string[];
}

const ROLE_NOTES = { fitted: "", coarse: "", "pre-asymptotic": " (pre-asymptotic)", floor: " (floor)" };

function columnsOf(check: CheckRecord, { levels }: StudyRecord): Column[] {
  const { quantity, points, norm } = check;
  const columns: Column[] = [];
  const add = (head: string, cells: (string | undefined)[]): void => {
    if (cells.some((cell) => cell !== undefined))
      columns.push({ head, cells: levels.map((_, i) => cells[i] ?? "") });
  };
  const text = (value: number | undefined, format: (x: number) => string): string | undefined =>
    value === undefined ? undefined : format(value);

  add(
    quantity,
    levels.map(
      (level) =>
        text(scalarOf(level, quantity), quantity in level.values ? precise : short) ??
        level.outcomes[quantity],
    ),
  );
  if (points === undefined) {
    add(
      `${checkName({ quantity, norm: norm ?? "max" })} error`,
      levels.map((level) => text(level.errors[quantity]?.[norm ?? "max"], scientific)),
    );
    return columns;
  }
  const subject = `${check.relative ? "rel. " : ""}${check.successive ? "change to next" : "error"}`;
  add(
    `${checkName(check)} ${subject}`,
    points.map(({ error, role }) => scientific(error) + ROLE_NOTES[role]),
  );
  columns.push({
    head: "order",
    cells: levels.map((_, i) => (points[i]?.role === "floor" ? "" : (points[i]?.order?.toFixed(2) ?? ""))),
  });
  return columns;
}

export function levelTable(study: StudyRecord): Table {
  const ordersFirst = study.checks.toSorted(
    (a, b) => Number(b.kind === "order") - Number(a.kind === "order"),
  );
  const measured = ordersFirst
    .flatMap((check) => columnsOf(check, study))
    .filter(
      (column, i, all) => column.head === "order" || all.findIndex(({ head }) => head === column.head) === i,
    );
  const columns: Column[] = [
    { head: rungName(study), cells: study.levels.map((level) => precise(rungValue(study, level))) },
    ...measured,
    { head: "CPU", cells: study.levels.map((level) => duration(level.cpuSeconds)) },
  ];
  return {
    head: columns.map(({ head }) => head),
    rows: study.levels.map((_, i) => columns.map(({ cells }) => cells[i])),
  };
}
