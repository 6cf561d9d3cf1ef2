/** A surface in three dimensions: a parallel projection with z upward, lit from the upper left. */
import { rounded } from "../../runner/format.ts";
import type { SurfacePicture } from "../../runner/record.ts";
import { colouring, extent, type Figure, type Shading, type XY } from "./figure.ts";

type Vector = readonly [number, number, number];

/** The viewer looks mostly along −x, from a little above. */
const AZIMUTH = 0.35;
const ELEVATION = 0.4;
/** In the frame of the view: right, up, toward the viewer. */
const LAMP: Vector = [-0.35, 0.45, 0.82];
/** The brightness of a facet that the lamp only grazes. */
const AMBIENT = 0.6;
/** Where on the colour ramp a surface with no quantity lies. */
const PLAIN = 0.55;

function inView({ x, y, z }: SurfacePicture): Vector[] {
  return z.map((height, k) => {
    const ahead = x[k] * Math.cos(AZIMUTH) + y[k] * Math.sin(AZIMUTH);
    const right = y[k] * Math.cos(AZIMUTH) - x[k] * Math.sin(AZIMUTH);
    const up = height * Math.cos(ELEVATION) - ahead * Math.sin(ELEVATION);
    return [right, up, ahead * Math.cos(ELEVATION) + height * Math.sin(ELEVATION)];
  });
}

/** Lambert's law, for whichever face is seen. */
function brightness([a, b, c]: readonly Vector[]): number {
  const [u, v] = [b, c].map((corner) => corner.map((coordinate, axis) => coordinate - a[axis]));
  const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  const facing = normal.reduce((sum, part, axis) => sum + part * LAMP[axis], 0) / Math.hypot(...normal);
  return rounded(AMBIENT + (1 - AMBIENT) * (Math.abs(facing) || 0), 2);
}

/** Painting from far to near hides what lies behind. */
function facetsOf(triangles: readonly number[], points: readonly Vector[]): Shading["facets"] {
  const depth = (corners: readonly number[]): number => corners.reduce((sum, k) => sum + points[k][2], 0);
  const all = Array.from({ length: triangles.length / 3 }, (_, k) => triangles.slice(3 * k, 3 * k + 3))
    .filter((corners) => corners.every((k) => k < points.length))
    .sort((first, second) => depth(first) - depth(second));
  return { corners: all.flat(), light: all.map((corners) => brightness(corners.map((k) => points[k]))) };
}

/** All to one scale and one range of colours. Only a lone figure has room for the colour bar. */
export function surfaceFigures(frames: readonly { title: string; surface: SurfacePicture }[]): Figure[] {
  const views = frames.map(({ surface }) => inView(surface));
  const range = (axis: number): XY => {
    const [low, high] = extent(views.flat().map((point) => point[axis]));
    return [low - 0.04 * (high - low), high + 0.04 * (high - low)];
  };
  const [x, y] = [0, 1].map((axis) => ({ label: "", range: range(axis) }));
  const colours = colouring(frames.flatMap(({ surface }) => surface.colour?.values ?? []));
  return frames.map(({ title, surface: { triangles, colour } }, frame) => {
    const points = views[frame];
    const shading = {
      label: frames.length === 1 ? (colour?.quantity ?? "") : "",
      x: points.map((point) => rounded(point[0], 4)),
      y: points.map((point) => rounded(point[1], 4)),
      value: colour?.values ?? points.map(() => PLAIN),
      facets: facetsOf(triangles, points),
      ...colours,
    };
    return { title, x, y, series: [], shading, equalAxes: true, bare: true };
  });
}
