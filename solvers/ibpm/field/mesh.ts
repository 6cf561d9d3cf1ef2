/** Rectangular cells, clustered by the map x = focus + scale·sinh ξ with equal steps in ξ (Young 2011, §3.4.2). */
import type { Samples } from "../../../problems/solution.ts";
import { tensorSamples } from "../../numerics/staggered/sampling.ts";

type Range = readonly [number, number];

/** A property of the cell with this centre and size. */
export type CellField = (x: number, y: number, width: number, height: number) => number;

export class Mesh {
  readonly centres: readonly Float64Array[];
  readonly widths: readonly Float64Array[];
  readonly size: number;

  constructor(readonly edges: readonly Float64Array[]) {
    this.centres = edges.map((along) => along.slice(1).map((upper, i) => (along[i] + upper) / 2));
    this.widths = edges.map((along) => along.slice(1).map((upper, i) => upper - along[i]));
    this.size = this.centres[0].length * this.centres[1].length;
  }

  /** One value per cell, x fastest. */
  sample(field: CellField): Float64Array {
    const [[xs, ys], [widths, heights]] = [this.centres, this.widths];
    const values = new Float64Array(this.size);
    for (let j = 0, cell = 0; j < ys.length; j++) {
      for (let i = 0; i < xs.length; i++) values[cell++] = field(xs[i], ys[j], widths[i], heights[j]);
    }
    return values;
  }

  samples(components: readonly Float64Array[]): Samples {
    const areas = this.sample((_x, _y, width, height) => width * height);
    return tensorSamples(this.centres, components, areas);
  }
}

/** A cell at a distance r from the focus has a width in proportion to √(r² + scale²). */
export function sinhEdges(range: Range, focus: number, scale: number, cells: number): Float64Array {
  const [first, last] = range.map((end) => Math.asinh((end - focus) / scale));
  return Float64Array.from(
    { length: cells + 1 },
    (_, k) => focus + scale * Math.sinh(first + ((last - first) * k) / cells),
  );
}

/**
 * One such map about each focus, out to half way to the next, with an edge on every focus. Each part has a whole
 * multiple of n cells, about n to a unit of ξ, so that all meshes of a ladder are similar. The foci ascend.
 */
export function clusteredEdges(
  range: Range,
  foci: readonly number[],
  scale: number,
  n: number,
): Float64Array {
  const edges = [range[0]];
  foci.forEach((focus, k) => {
    const upper = k + 1 < foci.length ? (focus + foci[k + 1]) / 2 : range[1];
    const lower = k > 0 ? (foci[k - 1] + focus) / 2 : range[0];
    for (const part of [[lower, focus] as const, [focus, upper] as const]) {
      if (part[0] === part[1]) continue;
      const cells = n * Math.max(1, Math.round(Math.asinh((part[1] - part[0]) / scale)));
      edges.push(...sinhEdges(part, focus, scale, cells).subarray(1));
    }
  });
  return Float64Array.from(edges);
}

/** The share of a cell in which a level set is negative, as a linear ramp over that one cell. */
export function insideShare(levelSet: (x: number, y: number) => number): CellField {
  return (x, y, width, height) => {
    const alongX = levelSet(x + width / 2, y) - levelSet(x - width / 2, y);
    const alongY = levelSet(x, y + height / 2) - levelSet(x, y - height / 2);
    return Math.max(0, Math.min(1, 0.5 - levelSet(x, y) / (Math.abs(alongX) + Math.abs(alongY))));
  };
}
