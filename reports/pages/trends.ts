/** Trends: an index of all subjects and their steps, and a page of plots for each. */
import { plural } from "../../runner/format.ts";
import { groupBy } from "../../runner/group.ts";
import { METRICS, type Metric, type Trend } from "../../runner/history/trends.ts";
import { extent, type Figure, type Series, type XY } from "../figures/figure.ts";
import { type Content, html, type Markup, table } from "../html.ts";
import type { Site } from "../site.ts";
import { countNew, metricText, stepTable, trendHeadline } from "../trend-wording.ts";
import { banner, figures, fileName, filterBox, finish, type Link } from "./layout.ts";

export const TRENDS_LINK: Link = { text: "Trends", path: "trends.html" };

const AXES: Readonly<Record<Metric, { label: string; unit: number }>> = {
  time: { label: "CPU seconds", unit: 1 },
  memory: { label: "MB", unit: 1e6 },
  error: { label: "finest error", unit: 1 },
  order: { label: "observed order", unit: 1 },
};

const SPARKLINE = { runs: 60, width: 80, height: 18 };
const MOST_STEPS_LISTED = 40;

function subjectPath({ machine, subject }: Trend): string {
  return `trends/${fileName(`${subject} ${machine.id}`)}.html`;
}

function trendFigure({ metric, readings, steps }: Trend): Figure {
  const { label, unit } = AXES[metric];
  const at = (index: number, value: number): XY => [index + 1, Number((value / unit).toPrecision(4))];
  const series: Series[] = [
    {
      label: "run",
      points: readings.map(({ value }, i) => at(i, value)),
      style: readings.length > 30 ? "dots" : "measured",
      colour: 0,
    },
  ];
  if (steps.length > 0) {
    const corners = steps.flatMap(({ index, before, after }) => [
      at(index - 0.5, before),
      at(index - 0.5, after),
    ]);
    const levels = [
      at(0, steps[0].before),
      ...corners,
      at(readings.length - 1, steps[steps.length - 1].after),
    ];
    series.unshift(
      {
        label: "step",
        points: steps.map(({ index, after }) => at(index, after)),
        style: "markers",
        colour: 1,
      },
      { label: "level", points: levels, style: "curve", colour: 1 },
    );
  }
  const span = [readings[0], readings[readings.length - 1]].map(({ entry }) => entry.startedAt.slice(0, 10));
  const ticks = readings.length < 10 ? readings.map((_, i) => i + 1) : undefined;
  return {
    title: metric,
    x: { label: `run, ${span[0]} to ${span[1]}`, ticks },
    y: { label, log: metric === "error" },
    series,
  };
}

/** The latest value, and a small line of the runs before it. Changes under a fifth are not magnified. */
function sparkline(trend: Trend | undefined): Content {
  if (trend === undefined) return "";
  const values = trend.readings.slice(-SPARKLINE.runs).map((reading) => reading.value);
  const [low, high] = extent(values);
  const range = Math.max(high - low, 0.2 * Math.abs(high)) || 1;
  const { width, height } = SPARKLINE;
  const points = values.map((value, i) => {
    const y = height * (0.5 - (0.85 * (value - (low + high) / 2)) / range);
    return `${((width * i) / Math.max(1, values.length - 1)).toFixed(1)},${y.toFixed(1)}`;
  });
  const line =
    values.length > 1 &&
    html`<svg class="spark" width="${width}" height="${height}" aria-hidden="true"><polyline points="${points.join(" ")}"/></svg>`;
  return html`${line}${metricText(trend.metric, values[values.length - 1])}${trend.steps.length > 0 && html` <small>${plural(trend.steps.length, "step")}</small>`}`;
}

function machineSection(trends: readonly Trend[]): Markup {
  const { id, cpu, cores, node } = trends[0].machine;
  const rows = [...groupBy(trends, (trend) => trend.subject)].map(([subject, group]) => {
    const cells = METRICS.map(
      (metric) => html`<td>${sparkline(group.find((trend) => trend.metric === metric))}</td>`,
    );
    const tone = group.some(({ steps }) => steps.some((step) => step.regression)) ? "fail" : "pass";
    return html`<tr class="${tone}" data-search="${subject}"><td><a href="${subjectPath(group[0])}">${subject}</a></td>${cells}</tr>`;
  });
  return html`<section data-group><h3>${cpu}, ${plural(cores, "core")}, Node ${node} (${id})</h3><div class="scroll" tabindex="0"><table class="numbers series">
<thead><tr><th>Study or benchmark</th>${METRICS.map((metric) => html`<th>${metric}</th>`)}</tr></thead><tbody>${rows}</tbody></table></div></section>`;
}

function stepsSection(trends: readonly Trend[], linked: boolean): Content {
  const { head, rows, trends: owners } = stepTable(trends);
  const shown = rows.slice(0, Math.max(MOST_STEPS_LISTED, countNew(trends)));
  const cells = shown.map(([status, subject, ...rest], i) => [
    status,
    linked ? html`<a href="${subjectPath(owners[i])}">${subject}</a>` : subject,
    ...rest,
  ]);
  const more =
    rows.length > shown.length && html`<p class="muted">The latest ${shown.length} of ${rows.length}.</p>`;
  return rows.length > 0 && html`<h2>Steps</h2>${table({ head, rows: cells })}${more}`;
}

/** `damaged` names the history files that were passed over. */
export function addTrendPages(
  site: Site,
  trends: readonly Trend[],
  damaged: readonly string[],
  links: readonly Link[],
): void {
  const frame = {
    links,
    footer: "Each machine has its own series. A step names the commits that it lies between.",
  };
  for (const [path, group] of groupBy(trends, subjectPath)) {
    const { subject, machine, readings } = group[0];
    const page = { site, path, name: subject };
    finish(page, { ...frame, title: subject }, [
      banner(
        countNew(group) > 0 ? "fail" : "pass",
        subject,
        `${trendHeadline(group)}, over ${plural(readings.length, "run")} on ${machine.cpu} (${machine.id}).`,
      ),
      stepsSection(group, false),
      figures(page, group.map(trendFigure)),
    ]);
  }
  finish({ site, path: TRENDS_LINK.path, name: "trends" }, { ...frame, title: "Trends" }, [
    banner(countNew(trends) > 0 ? "fail" : "pass", trendHeadline(trends)),
    damaged.map((message) => html`<p class="card open known-gap"><b>Skipped.</b> ${message}</p>`),
    stepsSection(trends, true),
    html`<h2>Series</h2>`,
    filterBox("Filter by solver or case"),
    [...groupBy(trends, (trend) => trend.machine.id).values()].map(machineSection),
  ]);
}
