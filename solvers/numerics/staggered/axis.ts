/** One axis of a staggered grid: its cells, which may be stretched, their ghosts, and the factors of r. */

/**
 * A wall has a given velocity. No fluid crosses a slip side and it carries no shear, so it also serves as a
 * plane of symmetry and as the axis r = 0.
 */
export type Side = "wall" | "slip" | "periodic";

/** Layers of ghost cells beyond each side: enough for a fifth-order upwind difference. */
export const GHOSTS = 3;

/** Widths that differ by less than this share differ by round-off. */
const SAME_WIDTH = 1e-9;

/** Every array has cell i, and its lower edge, at index i + GHOSTS. */
export interface MacAxis {
  readonly cells: number;
  readonly sides: readonly [Side, Side];
  readonly isPeriodic: boolean;
  readonly isUniform: boolean;
  readonly edges: Float64Array;
  readonly centres: Float64Array;
  readonly widths: Float64Array;
  /** From the centre below an edge to the one above it. */
  readonly gaps: Float64Array;
  readonly perWidth: Float64Array;
  readonly perGap: Float64Array;
  /** r on a radial axis, and 1 on any other. */
  readonly edgeRadii: Float64Array;
  readonly centreRadii: Float64Array;
  /** A flux F on the edges has the divergence upperShare·F₊ − lowerShare·F₋. */
  readonly lowerShare: Float64Array;
  readonly upperShare: Float64Array;
}

export function uniformEdges([lower, upper]: readonly [number, number], cells: number): Float64Array {
  return Float64Array.from({ length: cells + 1 }, (_, i) => lower + (i * (upper - lower)) / cells);
}

/**
 * Cells of width h, with edges at whole multiples of h, that cover `core`. Beyond it the width grows by h in
 * every `doubling` of distance, so that neighbours differ by O(h) and centred differences keep second order.
 */
export function stretchedEdges(
  [lower, upper]: readonly [number, number],
  core: readonly [number, number],
  h: number,
  doubling: number,
): Float64Array {
  /** The edges from `start`, which is left out, to `end`. */
  const growing = (start: number, end: number): number[] => {
    const span = Math.log1p(Math.abs(end - start) / doubling);
    const count = Math.abs(end - start) < SAME_WIDTH * h ? 0 : Math.max(1, Math.round((span * doubling) / h));
    const distance = (k: number): number => doubling * Math.expm1((span * (k + 1)) / count);
    return Array.from({ length: count }, (_, k) => start + Math.sign(end - start) * distance(k));
  };
  // A gap of less than one cell between the core and a side would leave a sliver.
  const inmost = (side: number): number =>
    Math.abs(side / h - Math.round(side / h)) < SAME_WIDTH ? Math.round(side / h) : Math.floor(side / h) - 1;
  const first = Math.max(Math.floor(core[0] / h), -inmost(-lower));
  const last = Math.min(Math.ceil(core[1] / h), inmost(upper));
  const even = Array.from({ length: last - first + 1 }, (_, k) => (first + k) * h);
  return Float64Array.from([...growing(first * h, lower).reverse(), ...even, ...growing(last * h, upper)]);
}

/** The cell that a ghost copies: its mirror image, or the one a period away. */
export function cellBehind(i: number, cells: number, isPeriodic: boolean): number {
  const period = isPeriodic ? cells : 2 * cells;
  const folded = ((i % period) + period) % period;
  return folded < cells ? folded : period - 1 - folded;
}

export function createMacAxis(given: Float64Array, sides: MacAxis["sides"], isRadial: boolean): MacAxis {
  const cells = given.length - 1;
  const isPeriodic = sides[0] === "periodic";
  if (isPeriodic !== (sides[1] === "periodic")) throw new RangeError("Periodic sides come in pairs.");
  const widths = Float64Array.from({ length: cells + 2 * GHOSTS + 1 }, (_, m) => {
    const i = cellBehind(m - GHOSTS, cells, isPeriodic);
    return given[i + 1] - given[i];
  });
  const edges = new Float64Array(widths.length);
  edges.set(given, GHOSTS);
  for (let m = GHOSTS - 1; m >= 0; m--) edges[m] = edges[m + 1] - widths[m];
  for (let m = GHOSTS + cells + 1; m < edges.length; m++) edges[m] = edges[m - 1] + widths[m - 1];
  const centres = edges.map((edge, m) => edge + widths[m] / 2);
  const gaps = widths.map((width, m) => (width + widths[Math.max(0, m - 1)]) / 2);
  const radius = (position: number): number => (isRadial ? position : 1);
  const centreRadii = centres.map(radius);
  return {
    cells,
    sides,
    isPeriodic,
    isUniform: widths.every((width) => Math.abs(width - widths[0]) < SAME_WIDTH * width),
    edges,
    centres,
    widths,
    gaps,
    perWidth: widths.map((width) => 1 / width),
    perGap: gaps.map((gap) => 1 / gap),
    edgeRadii: edges.map(radius),
    centreRadii,
    lowerShare: edges.map((edge, m) => radius(edge) / (centreRadii[m] * widths[m])),
    upperShare: edges.map((edge, m) => radius(edge + widths[m]) / (centreRadii[m] * widths[m])),
  };
}
