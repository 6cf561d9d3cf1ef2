/** The interface as lines: the contour c = ½, with its points moved to where the height functions put them. */
import type { Point } from "../../../problems/geometry.ts";
import { areaWithin, type IsoLine, isoLines } from "../../numerics/iso-lines.ts";
import { GHOSTS } from "../../numerics/staggered/axis.ts";
import type { Window } from "../window.ts";
import { heightAt } from "./curvature.ts";
import type { VolumeFraction } from "./fraction.ts";

/** With fewer points left, a line is too small for columns, and keeps its crossings as they are. */
const FEWEST_POINTS = 6;

/** The crossing as its column has it; undefined if the column runs too nearly along the interface. */
function sharpened(fraction: VolumeFraction, window: Window, point: Point): Point | undefined {
  const { axes, padding } = fraction.mac;
  const folded = window.fold(point);
  const indices = axes.map(({ edges }, k) =>
    Math.max(
      GHOSTS,
      edges.findLastIndex((edge) => edge <= folded[k]),
    ),
  );
  const p = indices[0] + padding.strides[1] * indices[1];
  const { mx, my } = fraction.normalIn(p);
  const axis = Math.abs(mx) > Math.abs(my) ? 0 : 1;
  if (folded[1 - axis] !== axes[1 - axis].centres[indices[1 - axis]]) return undefined;
  const height = heightAt(fraction, p, axis, Math.sign(axis === 0 ? mx : my));
  if (Number.isNaN(height)) return point;
  return point.with(axis, point[axis] === folded[axis] ? height : -height);
}

/** The lines in the window, longest first. */
export function interfaceLines(fraction: VolumeFraction, window: Window): IsoLine[] {
  const level = window.unfold(fraction.values).map((c) => c - 0.5);
  return isoLines(level, window.points[0], window.points[1])
    .map(({ points, closed }) => {
      const crossings = Array.from({ length: points.length / 2 }, (_, k) => [
        points[2 * k],
        points[2 * k + 1],
      ]);
      const kept = crossings.flatMap((crossing) => sharpened(fraction, window, crossing) ?? []);
      return { points: kept.length < 2 * FEWEST_POINTS ? points : Float64Array.from(kept), closed };
    })
    .sort((a, b) => b.points.length - a.points.length);
}

/** The lines that run anticlockwise, round inner fluid. The others hold pockets of outer fluid. */
export function countBodies(lines: readonly IsoLine[]): number {
  return lines.filter(({ points }) => areaWithin(points) > 0).length;
}

/** The least and the largest of each coordinate. */
export function extentsOf(lines: readonly IsoLine[]): number[] {
  return [0, 1].flatMap((axis) => {
    const along = lines.flatMap(({ points }) => Array.from(points.filter((_, k) => k % 2 === axis)));
    return [Math.min(...along), Math.max(...along)];
  });
}
