/** A Chart.js plugin that paints a scalar field behind the datasets, with its colour bar. */
import type { Chart, Plugin } from "chart.js";
import type { Shading } from "../figures/figure.ts";
import { tickLabel } from "./ticks.ts";

/** Both stay light enough for dark lines to show on them, and read without red-green vision. */
const RAMPS = {
  diverging: [
    [59, 110, 190],
    [150, 185, 228],
    [246, 245, 241],
    [240, 176, 130],
    [203, 88, 48],
  ],
  sequential: [
    [250, 248, 232],
    [200, 230, 195],
    [125, 198, 200],
    [86, 148, 206],
    [118, 98, 184],
  ],
};

/** Width kept free for the colour bar and its labels. */
export const COLOUR_BAR_SPACE = 84;

function colourAt(scale: Shading["scale"], share: number, light: number = 1): string {
  const ramp = RAMPS[scale];
  const position = Math.min(1, Math.max(0, share || 0)) * (ramp.length - 1);
  const stop = Math.min(ramp.length - 2, Math.floor(position));
  const mixed = ramp[stop].map((channel, c) =>
    Math.round(light * (channel + (position - stop) * (ramp[stop + 1][c] - channel))),
  );
  return `rgb(${mixed.join(",")})`;
}

function paintField({ ctx, scales }: Chart, { x, y, value, shape, range, scale, facets }: Shading): void {
  const px = x.map((position) => scales.x.getPixelForValue(position));
  const py = y.map((position) => scales.y.getPixelForValue(position));
  const use = (level: number, light?: number): void => {
    ctx.fillStyle = colourAt(scale, (level - range[0]) / (range[1] - range[0]), light);
    ctx.strokeStyle = ctx.fillStyle;
    ctx.beginPath();
  };
  const paintCell = (corners: readonly number[], light?: number): void => {
    use(corners.reduce((total, k) => total + value[k], 0) / corners.length, light);
    for (const k of corners) ctx.lineTo(px[k], py[k]);
    ctx.closePath();
    ctx.fill();
    // The outline closes the hairline seams between cells.
    ctx.stroke();
  };
  if (facets !== undefined) {
    facets.light.forEach((light, k) => paintCell(facets.corners.slice(3 * k, 3 * k + 3), light));
    return;
  }
  if (shape === undefined) {
    value.forEach((level, k) => {
      use(level);
      ctx.arc(px[k], py[k], 4.5, 0, 2 * Math.PI);
      ctx.fill();
      ctx.strokeStyle = "#8888";
      ctx.stroke();
    });
    return;
  }
  const [nx, ny] = shape;
  // A polar mesh ends next to where it began, and its seam is painted too.
  const gap = (a: number, b: number): number => Math.hypot(x[a] - x[b], y[a] - y[b]);
  const closes = (count: number, stride: number): boolean =>
    count > 6 && gap(0, (count - 1) * stride) < 2 * gap(0, stride);
  const [columns, rows] = [closes(nx, 1) ? nx : nx - 1, closes(ny, nx) ? ny : ny - 1];
  for (let j = 0; j < rows; j++) {
    for (let i = 0; i < columns; i++) {
      const [right, above] = [(i + 1) % nx, (j + 1) % ny];
      paintCell([j * nx + i, j * nx + right, above * nx + right, above * nx + i]);
    }
  }
}

function paintColourBar(
  { ctx, chartArea }: Chart,
  { range, scale, label }: Shading,
  ink: string,
  font: string,
): void {
  const left = chartArea.right + 10;
  const top = chartArea.top + 20;
  const height = chartArea.bottom - top;
  const gradient = ctx.createLinearGradient(0, top + height, 0, top);
  for (let stop = 0; stop <= 4; stop++) gradient.addColorStop(stop / 4, colourAt(scale, stop / 4));
  ctx.fillStyle = gradient;
  ctx.fillRect(left, top, 9, height);
  ctx.fillStyle = ink;
  ctx.font = `11px ${font}`;
  ctx.textAlign = "left";
  ctx.textBaseline = "middle";
  ctx.fillText(label, left, top - 13, COLOUR_BAR_SPACE - 12);
  ctx.fillText(tickLabel(Number(range[1].toPrecision(2))), left + 13, top + 5);
  ctx.fillText(tickLabel(Number(range[0].toPrecision(2))), left + 13, top + height - 5);
}

export function shadingPlugin(shading: Shading, ink: string, font: string): Plugin {
  return {
    id: "shading",
    beforeDatasetsDraw(chart) {
      chart.ctx.save();
      chart.ctx.lineWidth = 1;
      chart.ctx.lineJoin = "round";
      paintField(chart, shading);
      if (shading.label !== "") paintColourBar(chart, shading, ink, font);
      chart.ctx.restore();
    },
  };
}
