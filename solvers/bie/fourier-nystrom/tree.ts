/**
 * Σ q (1/ρ + n·(x − x′)/ρ³) over one body's points, directly or by a tree code (Barnes and Hut 1986).
 *
 * The points are halved across their longest extent again and again. A cell of radius a at a distance d is
 * replaced by its expansion of the least degree p with (a/d)ᵖ⁺¹ within the tolerance, if that is cheaper.
 */
import { type Vector, vectorOf } from "../../../problems/space.ts";
import { expansionAt, HIGHEST_DEGREE, momentsOf, SOURCE_LENGTH, termCount } from "./multipole.ts";

/** A bound relative to Σ|q|/d; the thesis asks as much of its fast multipole method. */
const LOG_TOLERANCE = Math.log(1e-9);
/** Smaller cells have fewer points than an expansion has terms. */
const LEAF_POINTS = 128;

interface Cell {
  readonly sources: Float64Array;
  readonly centre: Vector;
  readonly radius: number;
  readonly children: readonly Cell[];
}

function directSum(sources: Float64Array, x: number, y: number, z: number): number {
  let sum = 0;
  for (let at = 0; at < sources.length; at += SOURCE_LENGTH) {
    const dx = x - sources[at];
    const dy = y - sources[at + 1];
    const dz = z - sources[at + 2];
    const inverse = 1 / Math.sqrt(dx * dx + dy * dy + dz * dz);
    const along = dx * sources[at + 3] + dy * sources[at + 4] + dz * sources[at + 5];
    sum += sources[at + 6] * inverse * (1 + along * inverse * inverse);
  }
  return sum;
}

export class SourceTree {
  private readonly sources: Float64Array;
  /** Which point each source is. */
  private readonly order: Int32Array;
  private readonly root: Cell;
  /** Made when first needed, for the present strengths. */
  private readonly moments = new Map<Cell, Float64Array>();

  constructor(points: readonly Vector[], normals: readonly Vector[]) {
    this.sources = new Float64Array(SOURCE_LENGTH * points.length);
    this.order = Int32Array.from(points, (_, k) => k);
    this.root = this.split(points, 0, points.length);
    this.order.forEach((point, k) =>
      this.sources.set([...points[point], ...normals[point]], SOURCE_LENGTH * k),
    );
  }

  load(strengths: Float64Array): void {
    this.order.forEach((point, k) => (this.sources[SOURCE_LENGTH * k + 6] = strengths[point]));
    this.moments.clear();
  }

  direct(point: Vector): number {
    return directSum(this.sources, point[0], point[1], point[2]);
  }

  fast(point: Vector, cell: Cell = this.root): number {
    const { sources, centre, radius, children } = cell;
    const x = point[0] - centre[0];
    const y = point[1] - centre[1];
    const z = point[2] - centre[2];
    const logRatio = Math.log((radius * radius) / (x * x + y * y + z * z)) / 2;
    const degree = Math.floor(LOG_TOLERANCE / logRatio);
    if (logRatio < 0 && degree <= HIGHEST_DEGREE && termCount(degree) * SOURCE_LENGTH < sources.length) {
      if (!this.moments.has(cell)) this.moments.set(cell, momentsOf(sources, centre));
      return expansionAt(this.moments.get(cell) as Float64Array, degree, x, y, z);
    }
    if (children.length === 0) return directSum(sources, point[0], point[1], point[2]);
    return this.fast(point, children[0]) + this.fast(point, children[1]);
  }

  private split(points: readonly Vector[], first: number, end: number): Cell {
    const members = this.order.subarray(first, end);
    const bound = (pick: (a: number, b: number) => number): Vector =>
      vectorOf((axis) => members.reduce((kept, k) => pick(kept, points[k][axis]), points[members[0]][axis]));
    const [low, high] = [bound(Math.min), bound(Math.max)];
    const centre = vectorOf((axis) => (low[axis] + high[axis]) / 2);
    const distance = (k: number): number => Math.hypot(...vectorOf((axis) => points[k][axis] - centre[axis]));
    const radius = members.reduce((most, k) => Math.max(most, distance(k)), 0);
    const sources = this.sources.subarray(SOURCE_LENGTH * first, SOURCE_LENGTH * end);
    if (members.length <= LEAF_POINTS) return { sources, centre, radius, children: [] };

    const extents = vectorOf((axis) => high[axis] - low[axis]);
    const longest = extents.indexOf(Math.max(...extents));
    members.sort((a, b) => points[a][longest] - points[b][longest]);
    const middle = (first + end) >> 1;
    return {
      sources,
      centre,
      radius,
      children: [this.split(points, first, middle), this.split(points, middle, end)],
    };
  }
}
