/** Reference cells with Lagrange elements of degree 1 and 2, and Gauss rules on them and on their sides. */
import { gaussRule } from "../quadrature.ts";

export type Degree = 1 | 2;
export type ReferencePoint = readonly number[];

export interface CellRule {
  readonly points: readonly ReferencePoint[];
  readonly weights: readonly number[];
}

export interface CellShape {
  readonly dimension: number;
  readonly vertices: readonly ReferencePoint[];
  /** The vertices of each side. Those after the first span it. */
  readonly sides: readonly (readonly number[])[];
  /** Each node lies at the mean of these vertices. The vertices come first. */
  readonly nodes: (degree: Degree) => readonly (readonly number[])[];
  /** For each node, its function's value and then its slopes. */
  readonly basis: (degree: Degree, at: ReferencePoint) => readonly (readonly number[])[];
  /** Exact to degree 5, with positive weights. */
  readonly rule: () => CellRule;
  /** The same on a side, in the coordinates that its vertices span. */
  readonly sideRule: () => CellRule;
}

export function meanOf(shape: CellShape, vertices: readonly number[]): ReferencePoint {
  return shape.vertices[0].map(
    (_, axis) => vertices.reduce((sum, v) => sum + shape.vertices[v][axis], 0) / vertices.length,
  );
}

function lineRule(): CellRule {
  const { nodes, weights } = gaussRule(3);
  return { points: Array.from(nodes, (t) => [t]), weights: Array.from(weights) };
}

/** Each orbit is a weight and barycentric coordinates, which stand for all their distinct permutations. */
function symmetricRule(orbits: readonly (readonly [number, readonly number[]])[]): CellRule {
  const permutations = (list: readonly number[]): number[][] =>
    list.length === 0
      ? [[]]
      : [...new Set(list)].flatMap((first) =>
          permutations(list.toSpliced(list.indexOf(first), 1)).map((rest) => [first, ...rest]),
        );
  const all = orbits.flatMap(([weight, orbit]) =>
    permutations(orbit).map((point) => ({ weight, point: point.slice(1) })),
  );
  return { points: all.map(({ point }) => point), weights: all.map(({ weight }) => weight) };
}

/** Radon (1948). */
function sevenPoints(): CellRule {
  const orbit = (sign: number): [number, number[]] => {
    const a = (6 + sign * Math.sqrt(15)) / 21;
    return [(155 + sign * Math.sqrt(15)) / 2400, [a, a, 1 - 2 * a]];
  };
  return symmetricRule([[9 / 80, [1 / 3, 1 / 3, 1 / 3]], orbit(-1), orbit(1)]);
}

/** Grundmann and Möller (1978) have negative weights; these are those of Walkington (2000). */
function fourteenPoints(): CellRule {
  const [a, b, c] = [0.3108859192633006, 0.09273525031089123, 0.04550370412564965];
  return symmetricRule([
    [0.01878132095300264, [a, a, a, 1 - 3 * a]],
    [0.01224884051939366, [b, b, b, 1 - 3 * b]],
    [0.007091003462846911, [c, c, 0.5 - c, 0.5 - c]],
  ]);
}

function simplex(dimension: number, rule: () => CellRule, sideRule: () => CellRule): CellShape {
  const all = Array.from({ length: dimension + 1 }, (_, v) => v);
  const axes = all.slice(0, dimension);
  const edges = all.flatMap((v) => all.slice(v + 1).map((w) => [v, w]));
  const slope = (v: number, axis: number): number => (v === 0 ? -1 : Number(v === axis + 1));
  return {
    dimension,
    vertices: all.map((v) => axes.map((axis) => Number(v === axis + 1))),
    sides: all.map((opposite) => all.filter((v) => v !== opposite)),
    nodes: (degree) => [...all.map((v) => [v]), ...(degree === 2 ? edges : [])],
    basis(degree, at) {
      const lambda = [at.reduce((left, x) => left - x, 1), ...at];
      if (degree === 1) return all.map((v) => [lambda[v], ...axes.map((axis) => slope(v, axis))]);
      return [
        ...all.map((v) => [
          lambda[v] * (2 * lambda[v] - 1),
          ...axes.map((axis) => (4 * lambda[v] - 1) * slope(v, axis)),
        ]),
        ...edges.map(([v, w]) => [
          4 * lambda[v] * lambda[w],
          ...axes.map((axis) => 4 * (lambda[v] * slope(w, axis) + lambda[w] * slope(v, axis))),
        ]),
      ];
    },
    rule,
    sideRule,
  };
}

export const TRIANGLE: CellShape = simplex(2, sevenPoints, lineRule);
export const TETRAHEDRON: CellShape = simplex(3, fourteenPoints, sevenPoints);

/** The value and slope at t of the polynomial on [0, 1] that is 1 at `node` and 0 at the other nodes. */
function alongLine(degree: Degree, node: number, t: number): [number, number] {
  if (degree === 1) return node === 0 ? [1 - t, -1] : [t, 1];
  if (node === 0.5) return [4 * t * (1 - t), 4 - 8 * t];
  return node === 0 ? [(1 - t) * (1 - 2 * t), 4 * t - 3] : [t * (2 * t - 1), 4 * t - 1];
}

/** Its sides are the lower and upper ends of the first coordinate, then of the second. */
export const QUADRILATERAL: CellShape = {
  dimension: 2,
  vertices: [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ],
  sides: [
    [0, 2],
    [1, 3],
    [0, 1],
    [2, 3],
  ],
  nodes: (degree) => [[0], [1], [2], [3], ...(degree === 2 ? [...QUADRILATERAL.sides, [0, 1, 2, 3]] : [])],
  basis: (degree, at) =>
    QUADRILATERAL.nodes(degree).map((vertices) => {
      const [[f, df], [g, dg]] = meanOf(QUADRILATERAL, vertices).map((node, axis) =>
        alongLine(degree, node, at[axis]),
      );
      return [f * g, df * g, f * dg];
    }),
  rule() {
    const { points, weights } = lineRule();
    return {
      points: points.flatMap(([y]) => points.map(([x]) => [x, y])),
      weights: weights.flatMap((v) => weights.map((u) => u * v)),
    };
  },
  sideRule: lineRule,
};
