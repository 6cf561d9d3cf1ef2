/** The grid of a problem: square cells of width h where the detail is, and growing ones beyond. */
import type { Box } from "../../problems/geometry.ts";
import type { FlowSide, TwoFluidProblem } from "../../problems/kinds/two-fluid.ts";
import { type Side, stretchedEdges, uniformEdges } from "../numerics/staggered/axis.ts";
import { MacGrid } from "../numerics/staggered/mac-grid.ts";
import type { VolumeFraction } from "./interface/fraction.ts";

/** Square cells beyond the detail, for the columns of the height functions. */
const MARGIN = 3;
/** Beyond them a cell's width grows by h in every such share of the detail's size. */
const DOUBLING = 1 / 10;
/** Cubics and ghosts need this many cells along an axis. */
const FEWEST_CELLS = 5;
/** When the interface outgrows the detail, that side moves out by this share of the detail's size. */
const GROWTH = 0.25;

type Layout = Pick<TwoFluidProblem, "box" | "detail" | "sides" | "geometry">;

export function isMirror(side: FlowSide): boolean {
  return side === "mirror" || side === "axis";
}

/** The least extent of the detail, with its mirror images. */
function sizeOf(detail: Box, { sides }: Layout): number {
  return Math.min(
    ...detail.map(([lower, upper], axis) => upper - (isMirror(sides[axis][0]) ? -upper : lower)),
  );
}

export function edgesOf(layout: Layout, h: number): Float64Array[] {
  const { box, detail, sides } = layout;
  return box.map(([lower, upper], axis) => {
    const cells = Math.max(FEWEST_CELLS, Math.round((upper - lower) / h));
    if (detail === undefined || sides[axis][0] === "periodic" || cells < 2 * FEWEST_CELLS)
      return uniformEdges([lower, upper], cells);
    const core = [detail[axis][0] - MARGIN * h, detail[axis][1] + MARGIN * h] as const;
    return stretchedEdges([lower, upper], core, h, DOUBLING * sizeOf(detail, layout));
  });
}

export function meshOf(layout: Layout, h: number): MacGrid {
  const sideOf = (side: FlowSide): Side => (side === "wall" || side === "periodic" ? side : "slip");
  const sides = layout.sides.map(([lower, upper]) => [sideOf(lower), sideOf(upper)] as const);
  return new MacGrid(layout.box, edgesOf(layout, h), { geometry: layout.geometry, sides });
}

/** A larger detail, if a cell beyond this one is now mostly inner fluid. */
export function outgrownDetail(layout: Layout, fraction: VolumeFraction): Box | undefined {
  const { detail, sides } = layout;
  if (detail === undefined) return undefined;
  const { values: c, mac } = fraction;
  const reach = detail.map((range) => [...range]);
  const [xs, ys] = mac.cellBlock.points;
  for (let j = 0, cell = 0; j < ys.length; j++) {
    for (let i = 0; i < xs.length; i++) {
      if (c[cell++] < 0.5) continue;
      reach[0][0] = Math.min(reach[0][0], xs[i]);
      reach[0][1] = Math.max(reach[0][1], xs[i]);
      reach[1][0] = Math.min(reach[1][0], ys[j]);
      reach[1][1] = Math.max(reach[1][1], ys[j]);
    }
  }
  const isPassed = (axis: number, end: number): boolean =>
    sides[axis][0] !== "periodic" && reach[axis][end] !== detail[axis][end];
  if (![0, 1].some((axis) => isPassed(axis, 0) || isPassed(axis, 1))) return undefined;
  return detail.map(([lower, upper], axis) => {
    const step = GROWTH * Math.max(sizeOf(detail, layout), 2 * (upper - lower) - sizeOf(detail, layout));
    return [lower - (isPassed(axis, 0) ? step : 0), upper + (isPassed(axis, 1) ? step : 0)];
  });
}
