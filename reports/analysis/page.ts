/** An analysis as a page. */
import type { Analysis, SeriesAnalysis } from "../../runner/analysis/analyze.ts";
import { plural, short } from "../../runner/format.ts";
import { type Figure, type Series, zip } from "../figures/figure.ts";
import { html, table } from "../html.ts";
import { badge, banner, figures, finish } from "../pages/layout.ts";
import type { Site } from "../site.ts";
import { levelsTable, readingLines, resultsTable } from "./tables.ts";

export const ANALYSIS_PATH = "analysis.html";

function errorSeries({ name, levels, order, expected = 0 }: SeriesAnalysis, colour: number): Series[] {
  const points = zip(
    levels.map(({ h }) => h),
    levels.map(({ value }) => Math.abs(value)),
  ).filter(([, error]) => error > 0);
  const [h, error] = points.at(-1) ?? [1, 1];
  const guide = order === null ? [] : points.map(([x]) => [x, 0.6 * error * (x / h) ** expected] as const);
  return [
    {
      label: order === null ? name : `${name}: order ${order.toFixed(2)}`,
      points,
      style: "measured",
      colour,
    },
    {
      label: colour === 0 && order !== null ? `slope ${short(expected)}` : "",
      points: guide,
      style: "guide",
      colour: "muted",
    },
  ];
}

function valueFigure({ name, levels, extrapolated }: SeriesAnalysis): Figure {
  const h = levels.map((level) => level.h);
  const series: Series[] = [
    {
      label: name,
      points: zip(
        h,
        levels.map(({ value }) => value),
      ),
      style: "measured",
      colour: 0,
    },
  ];
  if (extrapolated !== null)
    series.push({
      label: "extrapolated",
      points: zip([0, h[0]], [extrapolated, extrapolated]),
      style: "guide",
      colour: "ink",
    });
  return { title: name, x: { label: "h" }, y: { label: name }, series };
}

export function analysisSite(analysis: Analysis, source: string): Site {
  const { series, verdict } = analysis;
  const page = { site: new Map(), path: ANALYSIS_PATH, name: "analysis" };
  const plots: Figure[] = analysis.gci
    ? series.map(valueFigure)
    : [
        {
          title: "Error against h",
          x: { label: "h", log: true },
          y: { label: "error", log: true },
          series: series.flatMap(errorSeries),
        },
      ];
  const title = `${series.filter((one) => one.verdict === "pass").length} of ${plural(series.length, "series", "series")} passed`;
  finish(page, { title, links: [], footer: source }, [
    banner(verdict, title, source),
    series.map(
      (one) =>
        html`<div class="card open ${one.verdict}">${badge({ verdict: one.verdict, code: "met" })} <b>${one.name}</b><p>${one.reason}</p></div>`,
    ),
    table(resultsTable(analysis)),
    figures(page, plots, { png: true }),
    table(levelsTable(analysis)),
    html`<h2>How the table was read</h2><div class="card">${readingLines(analysis).map((line) => html`<p>${line}</p>`)}</div>`,
  ]);
  return page.site;
}
