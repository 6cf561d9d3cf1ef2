/**
 * Nodes on the curves of a two-phase region, and the single layer −ln|x − y|/2π on its boundary (Young, §A.3).
 *
 * Inclusions take the trapezoid rule. The boundary takes Gauss panels, halved again and again toward each corner.
 */
import type { ClosedCurve, Point } from "../../../problems/geometry.ts";
import type { FluxSide } from "../../../problems/kinds/two-phase-neumann.ts";
import { FourierSeries } from "../../numerics/fourier-series.ts";
import { gaussRule } from "../../numerics/quadrature.ts";
import { basisAt, NODES, type Quadrature, ruleBesidePanel, ruleOnPanel } from "./log-rules.ts";

export interface PlaneNode {
  readonly x: number;
  readonly y: number;
  readonly nx: number;
  readonly ny: number;
  /** The length that it stands for. */
  readonly weight: number;
}

interface Panel {
  readonly side: FluxSide;
  readonly from: number;
  readonly width: number;
}

/** Each inclusion has this many nodes for each of the boundary's n panels. */
export const INCLUSION_NODES = 5;
/** After more halvings, round-off in the nodes' positions would exceed what is gained. */
const MOST_HALVINGS = 24;
/** A chord this short, beside the coordinates, is known no better than its arc approximates it. */
const NOISY_BELOW = 1e-8;

function halvingsFor(n: number): number {
  return Math.min(n + 2, MOST_HALVINGS);
}

export function boundaryNodeCount(sides: number, n: number): number {
  return NODES * sides * (n + (sides > 1 ? 2 * halvingsFor(n) : 0));
}

function nodeOf([x, y]: Point, [u, v]: Point, step: number): PlaneNode {
  const speed = Math.hypot(u, v);
  return { x, y, nx: v / speed, ny: -u / speed, weight: speed * step };
}

export function inclusionNodes({ at }: ClosedCurve, n: number): PlaneNode[] {
  const step = (2 * Math.PI) / (INCLUSION_NODES * n);
  const points = Array.from({ length: INCLUSION_NODES * n }, (_, j) => at(j * step));
  const [u, v] = [0, 1].map((axis) =>
    FourierSeries.through(points.map((point) => point[axis]))
      .derivative()
      .values(),
  );
  return points.map((point, j) => nodeOf(point, [u[j], v[j]], step));
}

export function logKernel(dx: number, dy: number): number {
  return -Math.log(dx * dx + dy * dy) / (4 * Math.PI);
}

function panelsOf(sides: readonly FluxSide[], n: number): Panel[] {
  const halved = Array.from({ length: sides.length > 1 ? halvingsFor(n) : 0 }, (_, k) => 2 ** -(k + 1) / n);
  const inner = Array.from({ length: n - 1 }, (_, k) => (k + 1) / n);
  const edges = [0, ...halved.toReversed(), ...inner, ...halved.map((edge) => 1 - edge), 1];
  const panels = sides.flatMap((side) =>
    edges.slice(1).map((to, k) => ({ side, from: edges[k], width: to - edges[k] })),
  );
  // Starting in the middle of a side keeps each corner whole within the largest blocks, which lowers their rank.
  const first = Math.floor((edges.length - 1) / 2);
  return [...panels.slice(first), ...panels.slice(0, first)];
}

export class Boundary {
  readonly nodes: readonly PlaneNode[];
  readonly flux: Float64Array;
  private readonly panels: readonly Panel[];
  private readonly parameters: readonly number[];
  private readonly isSmooth: boolean;

  constructor(sides: readonly FluxSide[], n: number) {
    const { nodes, weights } = gaussRule(NODES);
    this.isSmooth = sides.length === 1;
    this.panels = panelsOf(sides, n);
    this.parameters = this.panels.flatMap(({ from, width }) => Array.from(nodes, (x) => from + width * x));
    this.nodes = this.parameters.map((t, i) => {
      const { side, width } = this.panels[Math.floor(i / NODES)];
      return nodeOf(side.at(t), side.velocity(t), width * weights[i % NODES]);
    });
    this.flux = Float64Array.from(this.parameters, (t, i) => this.panels[Math.floor(i / NODES)].side.flux(t));
  }

  /** The weights of the density at the nodes in its potential at one of them. */
  singleLayerRow(node: number, quadrature: Quadrature): Float64Array {
    const { x, y } = this.nodes[node];
    const own = this.panels[Math.floor(node / NODES)];
    const row = new Float64Array(this.nodes.length);
    const basis = new Float64Array(NODES);
    this.panels.forEach((panel, p) => {
      const { side, from, width } = panel;
      const turns = this.isSmooth ? Math.round(from + width / 2 - this.parameters[node]) : 0;
      const t = (this.parameters[node] + turns - from) / width;
      if (side !== own.side || t <= -1 || t >= 2) {
        for (let j = p * NODES; j < (p + 1) * NODES; j++)
          row[j] = this.nodes[j].weight * logKernel(x - this.nodes[j].x, y - this.nodes[j].y);
        return;
      }
      const rule = panel === own ? ruleOnPanel(node % NODES, quadrature) : ruleBesidePanel(t, quadrature);
      for (const { offset, weight } of rule) {
        const along = from + width * (t + offset);
        const [u, v] = side.velocity(along);
        const speed = Math.sqrt(u * u + v * v);
        const kernel = logKernel(...this.separation(node, side, along, speed * offset * width));
        basisAt(t + offset, basis);
        for (let j = 0; j < NODES; j++) row[p * NODES + j] += weight * width * speed * kernel * basis[j];
      }
    });
    return row;
  }

  /** From a point of the node's side to the node. Where the difference of the two would be noise, the arc serves. */
  private separation(node: number, side: FluxSide, along: number, arc: number): [number, number] {
    const { x, y } = this.nodes[node];
    const [sourceX, sourceY] = side.at(along);
    return Math.abs(arc) < NOISY_BELOW * Math.hypot(x, y) ? [arc, 0] : [x - sourceX, y - sourceY];
  }
}
