/**
 * A meridian cut into panels of equal arc length, with Gauss nodes on each (Young, §5.3.2).
 *
 * Within a panel the nodes follow the curve's own parameter. Arc length has branch points close to a sharp
 * tip, which would slow the convergence there.
 */
import { InputError } from "../../../problems/errors.ts";
import type { Meridian } from "../../../problems/kinds/revolution-dirichlet.ts";
import { FourierSeries } from "../../numerics/fourier-series.ts";
import { gaussRule } from "../../numerics/quadrature.ts";
import type { Ring } from "./laplace-kernel.ts";
import { NODES } from "./log-rules.ts";

export interface CurvePoint extends Ring {
  /** The parameter, and the length per unit of it. */
  readonly s: number;
  readonly speed: number;
}

const [FEWEST_SAMPLES, MOST_SAMPLES] = [8, 2048];
/** A few units of round-off, relative to the largest coordinate. */
const RESOLVED = 2e-15;
/** The panels' lengths then agree to about five digits, and nothing depends on more. */
const LENGTH_STEPS = 256;

function seriesOf({ at }: Meridian): FourierSeries[] {
  for (let count = FEWEST_SAMPLES; count <= MOST_SAMPLES; count *= 2) {
    const points = Array.from({ length: count }, (_, j) => at((2 * Math.PI * j) / count));
    const series = [0, 1].map((axis) => FourierSeries.through(points.map((point) => point[axis])));
    const allowed = RESOLVED * Math.max(...points.flat().map(Math.abs));
    // A point between the samples shows a mode that they take for a lower one.
    const fits = (part: FourierSeries, axis: number): boolean =>
      part.tail(count / 4) <= allowed && Math.abs(part.at(1)[0] - at(1)[axis]) <= count * allowed;
    if (series.every(fits)) return series;
  }
  throw new InputError(`The meridian must be smooth, and ${MOST_SAMPLES} points do not resolve this one.`);
}

export class Panels {
  readonly isRing: boolean;
  readonly r: FourierSeries;
  readonly z: FourierSeries;
  /** Parameters at the panels' ends. */
  readonly edges: readonly number[];
  readonly middles: readonly CurvePoint[];
  readonly nodes: readonly CurvePoint[];
  /** r dl at each node. */
  readonly weights: Float64Array;
  readonly area: number;
  /** The largest distance from the axis, and from r = z = 0. */
  readonly widest: number;
  readonly reach: number;

  constructor(
    meridian: Meridian,
    readonly count: number,
  ) {
    this.isRing = meridian.isRing;
    [this.r, this.z] = seriesOf(meridian);
    this.edges = this.equalArcs(this.isRing ? 2 * Math.PI : Math.PI);
    const { nodes, weights } = gaussRule(NODES);
    const within = (panel: number, x: number): CurvePoint =>
      this.at(this.edges[panel] + x * this.width(panel));
    this.middles = Array.from({ length: count }, (_, panel) => within(panel, 0.5));
    this.nodes = Array.from({ length: count * NODES }, (_, i) =>
      within(Math.floor(i / NODES), nodes[i % NODES]),
    );
    this.weights = Float64Array.from(
      this.nodes,
      ({ r, speed }, i) => r * speed * this.width(Math.floor(i / NODES)) * weights[i % NODES],
    );
    this.area = 2 * Math.PI * this.weights.reduce((sum, weight) => sum + weight);
    this.widest = this.nodes.reduce((most, { r }) => Math.max(most, r), 0);
    this.reach = this.nodes.reduce((most, { r, z }) => Math.max(most, Math.hypot(r, z)), 0);
  }

  width(panel: number): number {
    return this.edges[panel + 1] - this.edges[panel];
  }

  at(s: number): CurvePoint {
    const r = this.r.at(s);
    const z = this.z.at(s);
    const speed = Math.sqrt(r[1] * r[1] + z[1] * z[1]);
    return { r: r[0], z: z[0], normalR: -z[1] / speed, normalZ: r[1] / speed, s, speed };
  }

  /** By the polygon through the nodes, which is near enough for a picture. */
  contains(r: number, z: number): boolean {
    const { nodes } = this;
    let isInside = false;
    for (let i = this.isRing ? 0 : 1; i < nodes.length; i++) {
      const a = nodes[(i + nodes.length - 1) % nodes.length];
      const b = nodes[i];
      if (a.z > z !== b.z > z && r < a.r + ((z - a.z) * (b.r - a.r)) / (b.z - a.z)) isInside = !isInside;
    }
    return isInside;
  }

  private equalArcs(span: number): number[] {
    const step = span / LENGTH_STEPS;
    const lengths = [0];
    for (let k = 0; k < LENGTH_STEPS; k++) lengths.push(lengths[k] + this.at((k + 0.5) * step).speed);
    return Array.from({ length: this.count + 1 }, (_, edge) => {
      const length = (edge / this.count) * lengths[LENGTH_STEPS];
      const k = Math.max(0, lengths.findIndex((reached) => reached >= length) - 1);
      return step * (k + (length - lengths[k]) / (lengths[k + 1] - lengths[k]));
    });
  }
}
