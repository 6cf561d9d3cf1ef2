/** The page of `compare`: several solvers on one problem. */
import type { Level, RunRecord } from "../../runner/record.ts";
import { type Figure, zip } from "../figures/figure.ts";
import { fieldMap, outlineSeries, planeFigure } from "../figures/solution.ts";
import { surfaceFigures } from "../figures/surface.ts";
import { type Content, html, table } from "../html.ts";
import {
  COST_LEGEND,
  type Comparison,
  type Contender,
  contenders,
  costTable,
  winnerSentence,
} from "../ranking.ts";
import { sweepFigure, sweepTable } from "../sweep.ts";
import { UNRANKED, valueTable } from "../unranked.ts";
import { notApplicableSection, openItems, runBanner } from "./front.ts";
import { figures, type Page } from "./layout.ts";
import { studyPath } from "./study.ts";

function errorFigure(
  all: readonly Contender[],
  { quantity, norm }: Comparison,
  against: string,
  label: string,
  x: (level: Level) => number,
): Figure {
  return {
    title: `Error against ${against}`,
    x: { label, log: true },
    y: { label: `relative error in ${quantity} (${norm})`, log: true },
    series: all.map(({ study, levels, errors }, colour) => ({
      label: study.solver,
      points: zip(levels.map(x), errors).filter((point) => point.every((coordinate) => coordinate > 0)),
      style: "measured",
      colour,
    })),
  };
}

/** The surface or the flow if a solver has one, else the field that it shows first. */
function sideBySide(all: readonly Contender[]): Figure[] {
  return all.flatMap(({ study: { pictures, solver } }) => {
    const title = `${solver}, n = ${pictures.n}`;
    if (pictures.surface !== undefined) return surfaceFigures([{ title, surface: pictures.surface }]);
    const maps = pictures.fields.filter((field) => field.y !== undefined);
    const field = maps.find(({ quantity }) => quantity === "u_grid") ?? maps.at(0);
    return field === undefined ? [] : [fieldMap(field, pictures, title)];
  });
}

function overlaidShapes(all: readonly Contender[]): Figure[] {
  const series = all.flatMap(({ study }, colour) =>
    outlineSeries(study.pictures, colour, study.solver).slice(0, 1),
  );
  const axes =
    all.flatMap(({ study }) => study.pictures.fields).find((field) => field.y !== undefined)?.axes ?? [];
  return series.length > 1 ? [planeFigure("Interfaces, overlaid", axes, series)] : [];
}

function rankingSection(page: Page, all: readonly Contender[], comparison: Comparison): Content {
  const values = valueTable(all, comparison);
  if (values !== undefined) {
    const links = all.map(({ study }) => html`<a href="${studyPath(study)}">${study.solver}</a> `);
    return [html`<p class="card"><b>${UNRANKED}</b></p>`, table(values), html`<p>Details: ${links}</p>`];
  }
  const costs = costTable(all);
  const linked = costs.rows.map(([solver, ...rest], i) => [
    html`<a href="${studyPath(all[i].study)}">${solver}</a>`,
    ...rest,
  ]);
  const errors = [
    errorFigure(all, comparison, "resolution", "n", (level) => level.n),
    errorFigure(all, comparison, "CPU time", "CPU seconds", (level) => level.cpuSeconds),
  ];
  return [
    html`<p class="card"><b>${winnerSentence(all)}</b></p>`,
    table({ head: costs.head, rows: linked }),
    html`<p class="muted">${COST_LEGEND} The error is that of ${comparison.quantity} in the ${comparison.norm} norm.</p>`,
    figures(page, errors, { png: true }),
  ];
}

export function comparisonPage(page: Page, record: RunRecord, comparison: Comparison): Content {
  const all = contenders(record, comparison);
  const pictures = [...sideBySide(all), ...overlaidShapes(all)];
  const { sweep } = comparison;
  return [
    runBanner(record),
    openItems(record),
    html`<h2>${comparison.case}: ${record.studies[0]?.about.case.title}</h2>`,
    rankingSection(page, all, comparison),
    pictures.length > 0 &&
      html`<h2>Side by side</h2>${figures(page, pictures, { png: true, size: "small" })}`,
    sweep &&
      html`<h2>Beside theory</h2><p class="muted">A theory's distance from the answer is model error, which no grid removes. A solver's is numerical error.</p>
${figures(page, [sweepFigure(sweep)], { png: true })}${table(sweepTable(sweep))}`,
    notApplicableSection(record),
  ];
}
