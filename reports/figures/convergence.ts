/** A study's log-log plot of error against resolution, or its sweep of a value. */
import { short } from "../../runner/format.ts";
import { checkName } from "../../runner/judge-study.ts";
import { scalarOf } from "../../runner/quantities.ts";
import type { CheckRecord, StudyRecord } from "../../runner/record.ts";
import { rungName, rungValue } from "../wording.ts";
import { type Axis, type Figure, type Series, type XY, zip } from "./figure.ts";

function rungs(study: StudyRecord): number[] {
  return study.levels.map((level) => rungValue(study, level));
}

function ladderAxis(study: StudyRecord): Axis {
  const ticks = rungs(study);
  const label = study.refine === "space" ? "n  (h = 1/n)" : rungName(study);
  return { label, log: ticks.every((tick) => tick > 0), ticks: ticks.toSorted((a, b) => a - b) };
}

/** A logarithmic axis has no place for an error of zero. */
function positive(points: readonly XY[]): XY[] {
  return points.filter(([, error]) => error > 0);
}

/** A line of the expected slope, set a little below the finest fitted error. */
function slopeGuide(check: CheckRecord, x: readonly number[]): XY[] {
  const points = check.points ?? [];
  const anchor = points.findLast((point) => point.role !== "floor" && Number.isFinite(point.error));
  const { expected } = check;
  if (anchor === undefined || typeof expected !== "number") return [];
  return zip(
    x.slice(0, points.length),
    points.map(({ h }) => 0.6 * anchor.error * (h / anchor.h) ** expected),
  );
}

function errorSeries(study: StudyRecord, check: CheckRecord, colour: number): Series[] {
  const x = rungs(study);
  const errors = (check.points ?? []).map((point) => point.error);
  const observed =
    check.order === null ? (check.code === "exact" ? ": exact" : "") : `: order ${check.order.toFixed(2)}`;
  const published = study.published.filter(
    ({ quantity, norm }) => !check.relative && quantity === check.quantity && norm === check.norm,
  );
  const series: Series[] = [
    {
      label: `${checkName(check)}${observed}`,
      points: positive(zip(x.slice(0, errors.length), errors)),
      style: "measured",
      colour,
    },
    {
      label: `slope ${short(Number(check.expected))}`,
      points: slopeGuide(check, x),
      style: "guide",
      colour: "muted",
    },
    {
      label: `${check.quantity}, published`,
      points: published.flatMap(({ n, value }): XY[] => (n === undefined ? [] : [[n, value]])),
      style: "markers",
      colour,
    },
  ];
  return series.filter(({ points }) => points.length > 0);
}

/** Lines of one slope share an entry in the legend. */
function withoutRepeatedLabels(series: readonly Series[]): Series[] {
  return series.map((entry, i) =>
    series.findIndex(({ label }) => label === entry.label) < i ? { ...entry, label: "" } : entry,
  );
}

function errorFigure(study: StudyRecord, checks: readonly CheckRecord[], title: string): Figure[] {
  const series = withoutRepeatedLabels(checks.flatMap((check, i) => errorSeries(study, check, i)));
  if (series.length === 0) return [];
  const label = checks.every((check) => check.successive) ? "change to the next level" : "error";
  return [{ title, x: ladderAxis(study), y: { label, log: true }, series }];
}

function valueFigure(study: StudyRecord): Figure[] {
  const x = rungs(study);
  const quantity = study.checks.find((check) =>
    study.levels.some((level) => check.quantity in level.values),
  )?.quantity;
  if (quantity === undefined || x.length < 2) return [];
  const ours = zip(
    x,
    study.levels.map((level) => scalarOf(level, quantity) ?? Number.NaN),
  );
  const exact = zip(
    x,
    study.levels.map((level) => level.exactValues[quantity] ?? Number.NaN),
  );
  const series: Series[] = [{ label: study.solver, points: ours, style: "measured", colour: 0 }];
  if (exact.length > 0) series.push({ label: "answer", points: exact, style: "guide", colour: "ink" });
  return [{ title: `${quantity} on each level`, x: ladderAxis(study), y: { label: quantity }, series }];
}

export function convergenceFigures(study: StudyRecord): Figure[] {
  const orders = study.checks.filter((check) => check.points !== undefined);
  const figures = [
    ...errorFigure(
      study,
      orders.filter((check) => !check.model),
      "Discretisation error",
    ),
    ...errorFigure(
      study,
      orders.filter((check) => check.model),
      "Model error",
    ),
  ];
  return figures.length > 0 ? figures : valueFigure(study);
}
