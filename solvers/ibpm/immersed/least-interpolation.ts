/**
 * Interpolation from scattered points by Gaussians in their flat limit (Young 2011, Eqs. 4.17–4.19).
 *
 * The Gaussians' matrix is singular to round-off long before that limit. The limit itself is the least polynomial
 * interpolant of de Boor and Ron, which Gauss elimination finds one degree at a time. Each row is a functional,
 * and its block of degree k is what it gives for the monomials xᵏ⁻ᵇyᵇ. A pivot's block is projected out of the
 * other rows, in the inner product that weights a monomial by its binomial coefficient.
 *
 * The wanted functionals ride along as rows that are never pivots. Each ends as itself less a combination of point
 * values, and gives zero for every polynomial of the least space: that combination is its weights.
 */

/** Weights of the points' values, for the interpolant and its two derivatives. */
export type Weights = Readonly<Record<"value" | "dx" | "dy", number[]>>;

interface Functional {
  /** Of the points' values. */
  readonly combination: number[];
  block: number[];
}

/** A block this far below the points' own is round-off. On a 5 × 5 lattice true pivots are of order one. */
const NEGLIGIBLE = 1e-9;

function monomials(x: number, y: number, degree: number): number[] {
  const values: number[] = [];
  for (let b = 0; b <= degree; b++) values.push(x ** (degree - b) * y ** b);
  return values;
}

/** The monomials of one degree, and their derivatives along x and y. */
function wantedBlocks(x: number, y: number, degree: number): number[][] {
  const lower = monomials(x, y, degree - 1);
  return [
    monomials(x, y, degree),
    [...lower.map((value, b) => (degree - b) * value), 0],
    [0, ...lower.map((value, b) => (b + 1) * value)],
  ];
}

function inner(first: readonly number[], second: readonly number[]): number {
  const degree = first.length - 1;
  let sum = 0;
  for (let b = 0, binomial = 1; b <= degree; b++) {
    sum += binomial * first[b] * second[b];
    binomial *= (degree - b) / (b + 1);
  }
  return sum;
}

function addMultiple(target: number[], factor: number, source: readonly number[]): void {
  for (let k = 0; k < target.length; k++) target[k] += factor * source[k];
}

/** Removes and returns the row with the largest block, unless its square is below `floor`. */
function takePivot(waiting: Functional[], floor: number): Functional | undefined {
  const squares = waiting.map(({ block }) => inner(block, block));
  const largest = Math.max(...squares);
  return largest > floor ? waiting.splice(squares.indexOf(largest), 1)[0] : undefined;
}

/** The weights at (x, y). The points must be distinct, and should lie within a few units of the origin. */
export function leastWeights(xs: readonly number[], ys: readonly number[], x: number, y: number): Weights {
  const functional = (own: number): Functional => ({
    combination: xs.map((_, i) => (i === own ? 1 : 0)),
    block: [],
  });
  const waiting = xs.map((_, i) => functional(i));
  const wanted = [functional(-1), functional(-1), functional(-1)];

  for (let degree = 0; degree < xs.length && waiting.length > 0; degree++) {
    const table = xs.map((_, i) => monomials(xs[i], ys[i], degree));
    for (const row of waiting) row.block = table[0].map(() => 0);
    wantedBlocks(x, y, degree).forEach((block, k) => {
      wanted[k].block = block;
    });
    for (const { combination, block } of [...waiting, ...wanted]) {
      for (let i = 0; i < xs.length; i++) addMultiple(block, combination[i], table[i]);
    }

    const floor = NEGLIGIBLE ** 2 * Math.max(...table.map((block) => inner(block, block)));
    for (let pivot = takePivot(waiting, floor); pivot !== undefined; pivot = takePivot(waiting, floor)) {
      const square = inner(pivot.block, pivot.block);
      for (const { combination, block } of [...waiting, ...wanted]) {
        const factor = -inner(block, pivot.block) / square;
        addMultiple(block, factor, pivot.block);
        addMultiple(combination, factor, pivot.combination);
      }
    }
  }
  const [value, dx, dy] = wanted.map(({ combination }) => combination.map((weight) => -weight));
  return { value, dx, dy };
}
