/** A figure as plain data. browser/chart-config.ts turns it into Chart.js for both the page and the PNG. */

export type XY = readonly [number, number];

export interface Axis {
  readonly label: string;
  readonly log?: boolean;
  readonly ticks?: readonly number[];
  readonly range?: XY;
}

export interface Series {
  /** Left out of the legend if empty. */
  readonly label: string;
  readonly points: readonly XY[];
  readonly style: "measured" | "curve" | "guide" | "markers" | "dots" | "streamline";
  /** An index into the palette, which also picks the marker's shape; or the text colour. */
  readonly colour: number | "ink" | "muted";
}

/** A scalar painted behind the series. */
export interface Shading {
  /** There is no colour bar if it is empty. */
  readonly label: string;
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly value: readonly number[];
  /** Point counts of a logically rectangular mesh; without it the points are drawn as dots. */
  readonly shape?: XY;
  readonly range: XY;
  readonly scale: "diverging" | "sequential";
  /** For a surface: three points per triangle, farthest first, and how brightly each is lit, from 0 to 1. */
  readonly facets?: { readonly corners: readonly number[]; readonly light: readonly number[] };
}

/** Diverging colours for values that change sign, else sequential ones. */
export function colouring(values: readonly number[]): Pick<Shading, "range" | "scale"> {
  const [low, high] = extent(values);
  const peak = Math.max(-low, high);
  const changesSign = Math.min(-low, high) > 0.05 * peak;
  return changesSign
    ? { range: [-peak, peak], scale: "diverging" }
    : { range: [low, high], scale: "sequential" };
}

export interface Figure {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  readonly shading?: Shading;
  /** Draws both axes to one scale. */
  readonly equalAxes?: boolean;
  /** Leaves out the axes and their grid. */
  readonly bare?: boolean;
}

export function zip(x: readonly number[], y: readonly number[]): XY[] {
  return x.map((value, i): XY => [value, y[i]]).filter((point) => point.every(Number.isFinite));
}

export function extent(values: readonly number[]): XY {
  const finite = values.filter(Number.isFinite);
  return finite.length === 0
    ? [0, 1]
    : [finite.reduce((a, b) => Math.min(a, b)), finite.reduce((a, b) => Math.max(a, b))];
}
