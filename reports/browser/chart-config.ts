/** The one Chart.js configuration of a figure, used by the page and by the PNG alike. */
import type { ChartConfiguration, ChartDataset, Plugin, Scale, ScaleOptions } from "chart.js";
import type { Axis, Figure, Series, XY } from "../figures/figure.ts";
import { COLOUR_BAR_SPACE, shadingPlugin } from "./shading.ts";
import { logTicks, tickLabel } from "./ticks.ts";

export interface Theme {
  readonly paper: string;
  readonly ink: string;
  readonly muted: string;
  readonly grid: string;
  readonly palette: readonly string[];
  readonly font: string;
}

export const LIGHT: Theme = {
  paper: "#ffffff",
  ink: "#1b2330",
  muted: "#5d6878",
  grid: "#e8ebf0",
  palette: ["#1f63c6", "#d1600f", "#0d8a6a", "#9348b8", "#b8345f", "#7d6a0a", "#2a8fb0"],
  font: "system-ui, sans-serif",
};

export const DARK: Theme = {
  ...LIGHT,
  paper: "#181d26",
  ink: "#e4e8ef",
  muted: "#9aa5b5",
  grid: "#2a3240",
  palette: ["#6fa8ff", "#ffa15c", "#4fd1ab", "#cf9bf0", "#f783a8", "#d9c55a", "#6bd0ef"],
};

const MARKERS = ["circle", "rect", "triangle", "rectRot", "rectRounded", "star", "crossRot"] as const;

const STYLES = {
  measured: { showLine: true, borderWidth: 2, pointRadius: 4 },
  curve: { showLine: true, borderWidth: 2, pointRadius: 0 },
  guide: { showLine: true, borderWidth: 1.3, pointRadius: 0, borderDash: [6, 4] },
  markers: { showLine: false, borderWidth: 1.5, pointRadius: 6 },
  dots: { showLine: false, borderWidth: 0, pointRadius: 2 },
  streamline: { showLine: true, borderWidth: 0.8, pointRadius: 0 },
};

function datasetOf(series: Series, theme: Theme): ChartDataset<"scatter"> {
  const index = typeof series.colour === "number" ? series.colour : 0;
  const colour =
    typeof series.colour === "number" ? theme.palette[index % theme.palette.length] : theme[series.colour];
  const isLine = STYLES[series.style].pointRadius === 0;
  return {
    label: series.label,
    data: series.points.map(([x, y]) => ({ x, y })),
    borderColor: colour,
    backgroundColor: series.style === "markers" ? "transparent" : colour,
    pointStyle: isLine ? "line" : MARKERS[index % MARKERS.length],
    ...STYLES[series.style],
  };
}

/** A margin around the data, so that no marker sits on the frame. */
function logRange(values: number[]): XY | undefined {
  if (values.length === 0) return undefined;
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const margin = Math.max(1.15, (high / low) ** 0.05);
  return [low / margin, high * margin];
}

function scaleOf(axis: Axis, values: number[], theme: Theme): ScaleOptions<"linear" | "logarithmic"> {
  const range = axis.range ?? (axis.log ? logRange(values) : undefined);
  const font = { family: theme.font, size: 12 };
  return {
    type: axis.log ? "logarithmic" : "linear",
    min: range?.[0],
    max: range?.[1],
    title: { display: true, text: axis.label, color: theme.muted, font },
    grid: { color: theme.grid },
    border: { color: theme.muted },
    ticks: {
      color: theme.muted,
      font,
      maxRotation: 0,
      includeBounds: false,
      maxTicksLimit: 9,
      callback: (value) => tickLabel(Number(value)),
    },
    afterBuildTicks(scale: Scale) {
      const ticks = axis.ticks ?? (axis.log && scale.min > 0 ? logTicks(scale.min, scale.max) : undefined);
      if (ticks !== undefined) scale.ticks = ticks.map((value) => ({ value }));
    },
  };
}

/** Room that the axes' labels take from the canvas, in pixels. */
const FRAME = { width: 62, height: 56, legend: 64 };

/** Padding that leaves a plot area with the proportions of the data. */
function paddingOf(
  figure: Figure,
  width: number,
  height: number,
): Record<"left" | "right" | "top" | "bottom", number> {
  const right = figure.shading?.label ? COLOUR_BAR_SPACE : figure.bare ? 0 : 10;
  if (!figure.equalAxes || figure.x.range === undefined || figure.y.range === undefined) {
    return { left: 0, right, top: 6, bottom: 0 };
  }
  const proportion = (figure.x.range[1] - figure.x.range[0]) / (figure.y.range[1] - figure.y.range[0]);
  const legend = figure.series.some((entry) => entry.label !== "") ? FRAME.legend : 0;
  const frame = figure.bare ? { width: 0, height: 0 } : FRAME;
  const free = { width: width - right - frame.width, height: height - frame.height - legend - 6 };
  const spareWidth = Math.max(0, free.width - free.height * proportion) / 2;
  const spareHeight = Math.max(0, free.height - free.width / proportion) / 2;
  return { left: spareWidth, right: right + spareWidth, top: 6 + spareHeight, bottom: spareHeight };
}

function paperPlugin(theme: Theme): Plugin {
  return {
    id: "paper",
    beforeDraw({ ctx, width, height }) {
      ctx.save();
      ctx.fillStyle = theme.paper;
      ctx.fillRect(0, 0, width, height);
      ctx.restore();
    },
  };
}

export function chartConfig(figure: Figure, theme: Theme): ChartConfiguration<"scatter"> {
  const { series, shading } = figure;
  const points = series.flatMap((entry) => entry.points);
  const x = scaleOf(
    figure.x,
    points.map((point) => point[0]),
    theme,
  );
  const y = scaleOf(
    figure.y,
    points.map((point) => point[1]),
    theme,
  );
  if (figure.bare) {
    x.display = false;
    y.display = false;
  } else if (figure.equalAxes) {
    x.afterFit = (scale: Scale): void => void (scale.height = FRAME.height);
    y.afterFit = (scale: Scale): void => void (scale.width = FRAME.width);
  }
  // A painted mesh is light in both themes, so what is drawn on it takes the light theme's colours.
  const lines = shading?.shape === undefined ? theme : LIGHT;
  return {
    type: "scatter",
    data: { datasets: series.map((entry) => datasetOf(entry, lines)) },
    plugins: [paperPlugin(theme), ...(shading ? [shadingPlugin(shading, theme.muted, theme.font)] : [])],
    options: {
      animation: false,
      maintainAspectRatio: false,
      layout: { autoPadding: false, padding: ({ chart }) => paddingOf(figure, chart.width, chart.height) },
      scales: { x, y },
      plugins: {
        legend: {
          display: series.some((entry) => entry.label !== ""),
          position: "bottom",
          labels: {
            color: theme.ink,
            font: { family: theme.font, size: 12 },
            usePointStyle: true,
            boxHeight: 8,
            filter: (item) => item.text !== "",
          },
        },
        tooltip: {
          callbacks: {
            label: ({ dataset, parsed }) =>
              `${dataset.label} (${tickLabel(parsed.x ?? 0)}, ${tickLabel(parsed.y ?? 0)})`,
          },
        },
      },
    },
  };
}
