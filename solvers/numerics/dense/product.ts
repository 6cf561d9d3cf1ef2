/** Memory for matrices that are multiplied many times over, with the tuned product. */
import { createArena } from "../arena.ts";
import { BINARY } from "./product.generated.ts";

/**
 * C = A·B, for A of `rows` × `depth`. Matrices are given by address and by the strides between their entries.
 * B and C are stored by rows, and `columns` is rounded up to a multiple of four.
 */
export type Multiply = (
  c: number,
  cRow: number,
  a: number,
  aRow: number,
  aStep: number,
  b: number,
  bRow: number,
  rows: number,
  depth: number,
  columns: number,
) => void;

/** The address of an entry of one of the arrays of `productSpace`. */
export function address(array: Float64Array, index: number): number {
  return array.byteOffset + 8 * index;
}

/** A zeroed array of each of the named lengths, and the product that works on them. */
export function productSpace<Name extends string>(
  lengths: Readonly<Record<Name, number>>,
): Readonly<Record<Name, Float64Array>> & { readonly multiply: Multiply } {
  const entries = Object.entries<number>(lengths);
  const total = entries.reduce((sum, [, length]) => sum + length, 0);
  const arena = createArena<{ multiply: Multiply }>(BINARY, 8 * total);
  const arrays = Object.fromEntries(entries.map(([name, length]) => [name, arena.float64(length)]));
  return { ...(arrays as Record<Name, Float64Array>), multiply: arena.kernels.multiply };
}
