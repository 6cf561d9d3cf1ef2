/** Pictures of a solution and of where its error lies. */
import { short } from "../../runner/format.ts";
import type { FieldPicture, Pictures } from "../../runner/record.ts";
import { colouring, extent, type Figure, type Series, type Shading, type XY, zip } from "./figure.ts";
import { streamlines } from "./streamlines.ts";
import { surfaceFigures } from "./surface.ts";

/** A domain longer than this, relative to its width, is stretched to fill the figure. */
const MOST_PROPORTION = 4;

export function outlineSeries(
  { outlines }: Pick<Pictures, "outlines">,
  colour: Series["colour"] = "ink",
  label = "",
): Series[] {
  return outlines.map(({ x, y, closed }) => {
    const points = zip(x, y);
    return { label, points: closed ? [...points, ...points.slice(0, 1)] : points, style: "curve", colour };
  });
}

/** A figure in space. Loose points and lines get a margin; a mesh fills the frame. */
export function planeFigure(
  title: string,
  axes: readonly string[],
  series: readonly Series[],
  shading?: Shading,
): Figure {
  const isMesh = shading?.shape !== undefined;
  const lines = isMesh ? [] : series.flatMap((entry) => entry.points);
  const x = extent([...(shading?.x ?? []), ...lines.map((point) => point[0])]);
  const y = extent([...(shading?.y ?? []), ...lines.map((point) => point[1])]);
  const margin = isMesh ? 0 : 0.08 * Math.max(x[1] - x[0], y[1] - y[0]);
  const widen = ([low, high]: XY): XY => [low - margin, high + margin];
  const proportion = (x[1] - x[0] + 2 * margin) / (y[1] - y[0] + 2 * margin);
  return {
    title,
    x: { label: axes[0] ?? "x", range: widen(x) },
    y: { label: axes[1] ?? "y", range: widen(y) },
    series,
    shading,
    equalAxes: proportion < MOST_PROPORTION && proportion > 1 / MOST_PROPORTION,
  };
}

function shadingOf({ x, y = [], shape }: FieldPicture, label: string, value: readonly number[]): Shading {
  return { label, x, y, shape, value, ...colouring(value) };
}

/** The field in colour, with streamlines if it is a vector on a grid. */
export function fieldMap(field: FieldPicture, pictures: Pictures, title: string): Figure {
  const { quantity, values, axes } = field;
  const isVector = values.length > 1;
  const magnitude = isVector
    ? values[0].map((_, k) => Number(Math.hypot(...values.map((part) => part[k])).toPrecision(3)))
    : values[0];
  const flow = streamlines(field).map(
    (points): Series => ({ label: "", points, style: "streamline", colour: "muted" }),
  );
  const shading = shadingOf(field, isVector ? `|${quantity}|` : quantity, magnitude);
  return planeFigure(title, axes, [...outlineSeries(pictures), ...flow], shading);
}

function fieldFigures(field: FieldPicture, pictures: Pictures): Figure[] {
  const { quantity, axes, x, values, error } = field;
  const title = `${quantity} at n = ${pictures.n}`;
  const errorTitle = `Where the error in ${quantity} lies`;
  if (field.y !== undefined) {
    const errorMap =
      error && planeFigure(errorTitle, axes, outlineSeries(pictures), shadingOf(field, "|error|", error));
    return [fieldMap(field, pictures, title), ...(errorMap ? [errorMap] : [])];
  }
  const profile = (
    name: string,
    label: string,
    curves: readonly (readonly number[])[],
    first: number,
  ): Figure => ({
    title: name,
    x: { label: axes[0], range: extent(x) },
    y: { label },
    series: curves.map((curve, c) => ({
      label: "",
      points: zip(x, curve),
      style: "curve",
      colour: first + c,
    })),
  });
  return [
    profile(title, quantity, values, 0),
    ...(error ? [profile(errorTitle, "|error|", [error], 1)] : []),
  ];
}

export function solutionFigures(pictures: Pictures): Figure[] {
  const fields = pictures.fields.flatMap((field) => fieldFigures(field, pictures));
  const showsOutlines =
    pictures.outlines.length === 0 || pictures.fields.some((field) => field.y !== undefined);
  const shapes = showsOutlines ? [] : [planeFigure("Shape", [], outlineSeries(pictures))];
  const traces = pictures.traces.map(
    ({ quantity, against, x, y }): Figure => ({
      title: `${quantity} against ${against}`,
      x: { label: against },
      y: { label: quantity },
      series: [{ label: "", points: zip(x, y), style: "curve", colour: 0 }],
    }),
  );
  const { surface } = pictures;
  const title = `${surface?.colour?.quantity ?? "Shape"} on the surface at n = ${pictures.n}`;
  return [...surfaceFigures(surface ? [{ title, surface }] : []), ...fields, ...shapes, ...traces];
}

/** The interface through time, every frame to one scale. */
export function snapshotFigures({ snapshots = [] }: Pictures): Figure[] {
  const frames = snapshots.map((snapshot) => ({ ...snapshot, title: `t = ${short(snapshot.time)}` }));
  const solids = frames.flatMap(({ title, surface }) => (surface ? [{ title, surface }] : []));
  if (solids.length > 0) return surfaceFigures(solids);
  const whole = planeFigure(
    "",
    [],
    frames.flatMap((frame) => outlineSeries(frame)),
  );
  return frames.map((frame) => ({
    ...whole,
    title: frame.title,
    series: outlineSeries(frame, 0),
    equalAxes: true,
    bare: true,
  }));
}
