/** Collocation at the extrema of a Chebyshev polynomial, on [0, 1] (Berrut and Trefethen 2004, §9). */

export interface Chebyshev {
  /** From 0 to 1. */
  readonly nodes: Float64Array;
  /** The rows of the matrices that differentiate once and twice. */
  readonly first: readonly Float64Array[];
  readonly second: readonly Float64Array[];
}

export function chebyshev(degree: number): Chebyshev {
  const nodes = Float64Array.from(
    { length: degree + 1 },
    (_, j) => Math.sin((Math.PI * j) / (2 * degree)) ** 2,
  );
  const weights = nodes.map((_, j) => (j % 2 === 0 ? 1 : -1) * (j === 0 || j === degree ? 0.5 : 1));
  // Each diagonal entry makes its row exact for a constant, which keeps round-off low.
  const matrix = (entry: (i: number, j: number) => number): Float64Array[] =>
    Array.from(nodes, (_, i) => {
      const row = nodes.map((_, j) => (j === i ? 0 : entry(i, j)));
      row[i] = -row.reduce((sum, value) => sum + value);
      return row;
    });
  const first = matrix((i, j) => weights[j] / (weights[i] * (nodes[i] - nodes[j])));
  const second = matrix((i, j) => 2 * first[i][j] * (first[i][i] - 1 / (nodes[i] - nodes[j])));
  return { nodes, first, second };
}
