/** What a level set encloses: its smoothed step and delta, volume, centroid, separate bodies and outlines. */
import type { Outline } from "../../../problems/solution.ts";
import { isoLines } from "../iso-lines.ts";
import type { Lattice } from "./lattice.ts";

/** Any LevelSet is one. */
export interface Region {
  readonly lattice: Lattice;
  readonly phi: Float64Array;
}

/** In cells: the usual half-width of the step and the delta. */
export const SMOOTHING = 1.5;

/** Rises from 0 inside to 1 outside, over |φ| < halfWidth. */
export function smoothedStep(phi: number, halfWidth: number): number {
  const s = phi / halfWidth;
  return s <= -1 ? 0 : s >= 1 ? 1 : (1 + s + Math.sin(Math.PI * s) / Math.PI) / 2;
}

/** The slope of `smoothedStep`. */
export function smoothedDelta(phi: number, halfWidth: number): number {
  return Math.abs(phi) >= halfWidth ? 0 : (1 + Math.cos((Math.PI * phi) / halfWidth)) / (2 * halfWidth);
}

export interface Bulk {
  /** In the plane: the area and the perimeter. */
  readonly volume: number;
  readonly area: number;
  readonly centroid: readonly number[];
}

/**
 * For φ near a distance. A smoothed step errs by the square of its width, which two widths extrapolate away; what is
 * left is the noise of how the front cuts the grid, about 1e-5 of the volume at 16 cells per radius.
 */
export function bulkOf({ lattice, phi }: Region): Bulk {
  const { axes, place } = lattice;
  const width = SMOOTHING * lattice.h;
  const cell = lattice.spacings.reduce((all, h) => all * h, 1);
  const moments = axes.map(() => 0);
  let volume = 0;
  let area = 0;
  for (let at = 0; at < phi.length; at++) {
    if (phi[at] >= 2 * width) continue;
    lattice.locate(at);
    let weight = cell;
    for (let a = 0; a < axes.length; a++) {
      const isEnd = place[a] === 0 || place[a] === axes[a].points.length - 1;
      if (isEnd && axes[a].centring === "node") weight /= 2;
    }
    const inside = (weight * (4 * smoothedStep(-phi[at], width) - smoothedStep(-phi[at], 2 * width))) / 3;
    volume += inside;
    area += (weight * (4 * smoothedDelta(phi[at], width) - smoothedDelta(phi[at], 2 * width))) / 3;
    for (let a = 0; a < axes.length; a++) moments[a] += inside * lattice.coordinate(a);
  }
  return { volume, area, centroid: moments.map((moment) => moment / volume) };
}

/** Points with φ ≤ 0 that are joined along grid lines. */
export interface Body {
  readonly points: Int32Array;
  /** For each axis, whether it reaches the lower side: if that is a mirror, it is one body with its image. */
  readonly touchesLower: readonly boolean[];
}

/** The largest first. */
export function bodiesOf({
  lattice,
  phi,
}: {
  readonly lattice: Lattice;
  readonly phi: ArrayLike<number>;
}): Body[] {
  const isTaken = new Uint8Array(phi.length);
  const queue = new Int32Array(phi.length);
  const bodies: Body[] = [];
  let end = 0;
  const take = (at: number): void => {
    if (phi[at] > 0 || isTaken[at] === 1) return;
    isTaken[at] = 1;
    queue[end++] = at;
  };
  for (let seed = 0; seed < phi.length; seed++) {
    const first = end;
    take(seed);
    if (end === first) continue;
    const touchesLower = lattice.axes.map(() => false);
    for (let next = first; next < end; next++) {
      lattice.locate(queue[next]);
      for (let axis = 0; axis < lattice.dimension; axis++) {
        touchesLower[axis] ||= lattice.place[axis] === 0;
        take(queue[next] + lattice.steps[lattice.rows[axis] - 1]);
        take(queue[next] + lattice.steps[lattice.rows[axis] + 1]);
      }
    }
    bodies.push({ points: queue.subarray(first, end), touchesLower });
  }
  return bodies.sort((a, b) => b.points.length - a.points.length);
}

/** The fronts of a planar level set, the longest first, each anticlockwise round its body. */
export function outlinesOf({ lattice, phi }: Region, label: string = "interface"): Outline[] {
  const depth = phi.map((value) => -value);
  return isoLines(depth, lattice.axes[0].points, lattice.axes[1].points)
    .map((line) => ({ label, ...line }))
    .sort((a, b) => b.points.length - a.points.length);
}
