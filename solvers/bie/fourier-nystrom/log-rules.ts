/**
 * Quadrature on the panel [0, 1] for f + g ln|x − t|, and interpolation from its Gauss nodes (Young, §5.3.3).
 *
 * A rule holds x − t in place of x, so that the distance to the singularity suffers no cancellation.
 */
import { gaussRule } from "../../numerics/quadrature.ts";
import { NEXT_PANEL, OWN_PANEL } from "./log-tables.ts";

/** Nodes on each panel. */
export const NODES = 10;

/** The thesis's tables, or composite Gauss graded toward t, which is slower and owes nothing to them. */
export type Quadrature = "tabulated" | "graded";

export type LogRule = readonly { readonly offset: number; readonly weight: number }[];

/** The least distance from the panel at which each table of `NEXT_PANEL` holds. */
const LEAST_DISTANCES = [0.1, 0.01, 0.001];
/** Plain Gauss misses the logarithm on this innermost piece by 0.6% of its length. */
const INNERMOST = 2 ** -42;

function mirrored(rule: LogRule): LogRule {
  return rule.map(({ offset, weight }) => ({ offset: -offset, weight }));
}

function gaussBetween(from: number, to: number): LogRule {
  const { nodes, weights } = gaussRule(NODES);
  return Array.from(nodes, (x, k) => ({ offset: from + x * (to - from), weight: weights[k] * (to - from) }));
}

/** Between two positive offsets, in pieces no longer than their distance from t. */
function gradedBetween(from: number, to: number): LogRule {
  const pieces = Math.ceil(Math.log2(to / from));
  const edge = (k: number): number => from * (to / from) ** (k / pieces);
  return Array.from({ length: pieces }, (_, k) => gaussBetween(edge(k), edge(k + 1))).flat();
}

/** For t at one of the Gauss nodes of an interval of this length. */
function tabulatedAt(node: number, length: number): LogRule {
  if (node >= NODES / 2) return mirrored(tabulatedAt(NODES - 1 - node, length));
  const { nodes, weights } = OWN_PANEL[node];
  const t = gaussRule(NODES).nodes[node];
  return nodes.map((x, k) => ({ offset: length * ((1 + x) / 2 - t), weight: (length * weights[k]) / 2 }));
}

/**
 * For t at one of the panel's own nodes. Where the panel ends on an axis, a ring kernel has a second singularity
 * at the mirror image of t, which the tables ignore. They then serve only a core that is clear of it.
 */
export function ruleOnPanel(node: number, quadrature: Quadrature, endsOnAxis: boolean = false): LogRule {
  const { nodes } = gaussRule(NODES);
  const t = nodes[node];
  const around = (before: number, core: LogRule, after: number): LogRule => [
    ...mirrored(gradedBetween(before, t)),
    ...core,
    ...gradedBetween(after, 1 - t),
  ];
  if (quadrature === "graded") {
    const half = gaussBetween(0, INNERMOST);
    return around(INNERMOST, [...mirrored(half), ...half], INNERMOST);
  }
  if (!endsOnAxis) return tabulatedAt(node, 1);
  const [length, middle] = [Math.min(t, 1 - t), NODES / 2];
  return around(length * nodes[middle], tabulatedAt(middle, length), length * (1 - nodes[middle]));
}

function ruleAfter(distance: number, quadrature: Quadrature): LogRule {
  const table = LEAST_DISTANCES.findIndex((least) => distance >= least);
  if (quadrature === "graded" || table < 0) return gradedBetween(distance, distance + 1);
  const { nodes, weights } = NEXT_PANEL[table];
  return nodes.map((u, k) => ({ offset: distance + u * u, weight: 2 * u * weights[k] }));
}

/** For t < 0 or t > 1. */
export function ruleBesidePanel(t: number, quadrature: Quadrature): LogRule {
  return t < 0 ? ruleAfter(-t, quadrature) : mirrored(ruleAfter(t - 1, quadrature));
}

let denominators: Float64Array | undefined;

/** The weights of the values at the Gauss nodes in their polynomial at x. */
export function basisAt(x: number, basis: Float64Array): void {
  const { nodes } = gaussRule(NODES);
  denominators ??= nodes.map((own, j) =>
    nodes.reduce((product, other, k) => (k === j ? product : product * (own - other)), 1),
  );
  for (let j = 0, before = 1; j < NODES; before *= x - nodes[j++]) basis[j] = before / denominators[j];
  for (let j = NODES - 1, after = 1; j >= 0; after *= x - nodes[j--]) basis[j] *= after;
}
