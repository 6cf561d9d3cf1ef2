/**
 * Streamlines of a velocity given on a rectilinear grid, for pictures only.
 *
 * Each line follows the direction of the bilinear interpolant by the midpoint rule, both ways from a seed,
 * until it leaves the grid or enters a patch that an earlier line has crossed. That spaces them evenly.
 */
import type { FieldPicture } from "../../runner/record.ts";
import type { XY } from "./figure.ts";

/** Patches along the longer side. */
const PATCHES = 30;
const STEPS_PER_PATCH = 3;
const MOST_STEPS = 600;
const FEWEST_STEPS = 12;

type Direction = (point: XY) => XY | undefined;

function directionField(
  xs: readonly number[],
  ys: readonly number[],
  [u, v]: readonly (readonly number[])[],
): Direction {
  return ([x, y]) => {
    const i = xs.findIndex((edge) => edge > x) - 1;
    const j = ys.findIndex((edge) => edge > y) - 1;
    if (i < 0 || j < 0) return undefined;
    const s = (x - xs[i]) / (xs[i + 1] - xs[i]);
    const t = (y - ys[j]) / (ys[j + 1] - ys[j]);
    const row = (f: readonly number[], k: number): number => (1 - s) * f[k] + s * f[k + 1];
    const at = (f: readonly number[]): number =>
      (1 - t) * row(f, j * xs.length + i) + t * row(f, (j + 1) * xs.length + i);
    const speed = Math.hypot(at(u), at(v));
    return speed > 0 ? [at(u) / speed, at(v) / speed] : undefined;
  };
}

function follow(direction: Direction, seed: XY, step: number, isTaken: (point: XY) => boolean): XY[] {
  const line = [seed];
  for (let count = 0; count < MOST_STEPS; count++) {
    const [x, y] = line[line.length - 1];
    const first = direction([x, y]);
    const middle = first && direction([x + 0.5 * step * first[0], y + 0.5 * step * first[1]]);
    if (middle === undefined) break;
    const next: XY = [x + step * middle[0], y + step * middle[1]];
    if (isTaken(next)) break;
    line.push(next);
    const hasClosed =
      count > FEWEST_STEPS && Math.hypot(next[0] - seed[0], next[1] - seed[1]) < Math.abs(step);
    if (hasClosed) return [...line, seed];
  }
  return line;
}

/** None unless the picture is of a two-component field on a rectilinear grid. */
export function streamlines({ shape, x, y, values }: FieldPicture): XY[][] {
  if (shape === undefined || y === undefined || values.length < 2) return [];
  const xs = x.slice(0, shape[0]);
  const ys = y.filter((_, k) => k % shape[0] === 0);
  if (!x.every((position, k) => position === xs[k % shape[0]])) return [];

  const direction = directionField(xs, ys, values);
  const [width, height] = [xs[xs.length - 1] - xs[0], ys[ys.length - 1] - ys[0]];
  const patch = Math.max(width, height) / PATCHES;
  if (!(patch > 0)) return [];
  const taken = new Set<number>();
  const patchOf = (point: XY): number =>
    Math.floor((point[0] - xs[0]) / patch) + 1000 * Math.floor((point[1] - ys[0]) / patch);
  const isTaken = (point: XY): boolean => taken.has(patchOf(point));

  const seeds: XY[] = [];
  for (let b = 0.5; b * patch < height; b++) {
    for (let a = 0.5; a * patch < width; a++) seeds.push([xs[0] + a * patch, ys[0] + b * patch]);
  }
  const distanceFromMiddle = (point: XY): number =>
    Math.hypot(point[0] - xs[0] - width / 2, point[1] - ys[0] - height / 2);
  const lines: XY[][] = [];
  for (const seed of seeds.sort((a, b) => distanceFromMiddle(a) - distanceFromMiddle(b))) {
    if (isTaken(seed)) continue;
    const ahead = follow(direction, seed, patch / STEPS_PER_PATCH, isTaken);
    const isLoop = ahead.length > 1 && ahead.at(-1) === seed;
    const line = isLoop
      ? ahead
      : [...follow(direction, seed, -patch / STEPS_PER_PATCH, isTaken).reverse(), ...ahead];
    if (line.length < FEWEST_STEPS) continue;
    for (const point of line) taken.add(patchOf(point));
    lines.push(line.map(([a, b]) => [Number(a.toPrecision(4)), Number(b.toPrecision(4))]));
  }
  return lines;
}
