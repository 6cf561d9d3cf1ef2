/** Quadrature and Lagrange polynomials on the reference triangle ξ, η ≥ 0, ξ + η ≤ 1, and on its edges. */
import { gaussRule } from "../quadrature.ts";

export type ReferencePoint = readonly [xi: number, eta: number];

export interface TriangleRule {
  readonly points: readonly ReferencePoint[];
  readonly weights: readonly number[];
}

/** A product of Gauss rules on the square, collapsed onto the triangle (Duffy 1982). */
export function triangleRule(degree: number): TriangleRule {
  const { nodes, weights } = gaussRule(Math.ceil(degree / 2) + 1);
  const pairs = [...nodes.keys()].flatMap((i) => [...nodes.keys()].map((j) => [i, j]));
  return {
    points: pairs.map(([i, j]) => [nodes[i], nodes[j] * (1 - nodes[i])]),
    weights: pairs.map(([i, j]) => weights[i] * weights[j] * (1 - nodes[i])),
  };
}

const CORNERS: readonly ReferencePoint[] = [
  [0, 0],
  [1, 0],
  [0, 1],
];

/** Side s runs from corner s to the next, anticlockwise. */
export function sideDirection(side: number): ReferencePoint {
  const [from, to] = [CORNERS[side], CORNERS[(side + 1) % 3]];
  return [to[0] - from[0], to[1] - from[1]];
}

export function onSide(side: number, t: number): ReferencePoint {
  const [dXi, dEta] = sideDirection(side);
  return [CORNERS[side][0] + t * dXi, CORNERS[side][1] + t * dEta];
}

/** The equally spaced nodes of the polynomials of this degree. */
export function latticeNodes(degree: number): ReferencePoint[] {
  const steps = Array.from({ length: degree + 1 }, (_, i) => i);
  return steps.flatMap((j) =>
    steps.filter((i) => i + j <= degree).map((i): ReferencePoint => [i / degree, j / degree]),
  );
}

/** Every basis function at one point, with its derivatives in ξ and η. */
export interface Shapes {
  readonly value: Float64Array;
  readonly dXi: Float64Array;
  readonly dEta: Float64Array;
}

/** Π (degree·λ − m)/(m + 1) over m < index, and its derivative in λ (Silvester 1969). */
function factor(degree: number, index: number, lambda: number): [number, number] {
  let [value, slope] = [1, 0];
  for (let m = 0; m < index; m++) {
    slope = (slope * (degree * lambda - m) + value * degree) / (m + 1);
    value *= (degree * lambda - m) / (m + 1);
  }
  return [value, slope];
}

export function shapesAt(degree: number, [xi, eta]: ReferencePoint): Shapes {
  const nodes = latticeNodes(degree);
  const [value, dXi, dEta] = [0, 1, 2].map(() => new Float64Array(nodes.length));
  nodes.forEach((node, k) => {
    const [i, j] = node.map((coordinate) => Math.round(coordinate * degree));
    const [a, da] = factor(degree, i, xi);
    const [b, db] = factor(degree, j, eta);
    const [c, dc] = factor(degree, degree - i - j, 1 - xi - eta);
    value[k] = a * b * c;
    dXi[k] = b * (da * c - a * dc);
    dEta[k] = a * (db * c - b * dc);
  });
  return { value, dXi, dEta };
}

/** The Lagrange polynomials of these nodes on a line, at t. */
export function lineShapes(nodes: Float64Array, t: number): Float64Array {
  return nodes.map((own, i) =>
    nodes.reduce((product, other, j) => (i === j ? product : (product * (t - other)) / (own - other)), 1),
  );
}
