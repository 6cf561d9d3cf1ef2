/** Scalars, vectors and tensors of expressions, by their components in an orthonormal frame. */
import { mul, type Node, ONE, sum, ZERO } from "./graph.ts";

export interface Tensor {
  /** 0 for a scalar, 1 for a vector. */
  readonly rank: number;
  /** Always 3^rank of them, last index fastest, so that hoop terms have a place. */
  readonly entries: readonly Node[];
  /** The components per index that the user sees; 0 for a scalar. */
  readonly size: number;
}

export const DIRECTIONS = [0, 1, 2] as const;

export function scalar(node: Node): Tensor {
  return { rank: 0, entries: [node], size: 0 };
}

export function tabulate(rank: number, size: number, entry: (index: readonly number[]) => Node): Tensor {
  const indexOf = (flat: number): number[] =>
    Array.from({ length: rank }, (_, place) => Math.floor(flat / 3 ** (rank - 1 - place)) % 3);
  const entries = Array.from({ length: 3 ** rank }, (_, flat) => entry(indexOf(flat)));
  return { rank, entries, size: rank === 0 ? 0 : size };
}

export function component(a: Tensor, index: readonly number[]): Node {
  return a.entries[index.reduce((flat, i) => 3 * flat + i, 0)];
}

export function mapEntries(a: Tensor, change: (entry: Node) => Node): Tensor {
  return { ...a, entries: a.entries.map((entry) => change(entry)) };
}

export function zipEntries(a: Tensor, b: Tensor, combine: (a: Node, b: Node) => Node): Tensor {
  const entries = a.entries.map((entry, i) => combine(entry, b.entries[i]));
  return { rank: a.rank, entries, size: Math.max(a.size, b.size) };
}

/** (a ⊗ b)ᵢⱼ = aᵢbⱼ. With a scalar it is the ordinary product. */
export function outer(a: Tensor, b: Tensor): Tensor {
  const entries = a.entries.flatMap((left) => b.entries.map((right) => mul(left, right)));
  return { rank: a.rank + b.rank, entries, size: Math.max(a.size, b.size) };
}

/** Sums over the last index of a and the first of b. */
export function dot(a: Tensor, b: Tensor): Tensor {
  return tabulate(a.rank + b.rank - 2, Math.max(a.size, b.size), (index) => {
    const [left, right] = [index.slice(0, a.rank - 1), index.slice(a.rank - 1)];
    return sum(DIRECTIONS.map((k) => mul(component(a, [...left, k]), component(b, [k, ...right]))));
  });
}

/** Sums over all indices: a : b for two tensors. */
export function inner(a: Tensor, b: Tensor): Node {
  return sum(zipEntries(a, b, mul).entries);
}

/** Sums over the first two indices. */
export function trace(a: Tensor): Tensor {
  return tabulate(a.rank - 2, a.size, (rest) => sum(DIRECTIONS.map((k) => component(a, [k, k, ...rest]))));
}

export function transpose(a: Tensor): Tensor {
  return tabulate(2, a.size, ([i, j]) => component(a, [j, i]));
}

/** Ones in the first `directions` places of the diagonal. */
export function identity(size: number, directions: number): Tensor {
  return tabulate(2, size, ([i, j]) => (i === j && i < directions ? ONE : ZERO));
}

/** The components that the user sees, row by row. A tensor with a hoop entry shows all three directions. */
export function visibleEntries(a: Tensor): Node[] {
  const isBeyond = (flat: number): boolean =>
    Array.from({ length: a.rank }, (_, place) => Math.floor(flat / 3 ** place) % 3).some((i) => i >= a.size);
  const hasMore = a.entries.some((entry, flat) => isBeyond(flat) && entry !== ZERO);
  return a.entries.filter((_, flat) => hasMore || !isBeyond(flat));
}

export function describeRank(rank: number): string {
  return ["a scalar", "a vector", "a tensor"][rank] ?? `a tensor of rank ${rank}`;
}
