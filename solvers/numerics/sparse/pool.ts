/** Storage for the many small arrays of a factorisation, which would cost more to allocate than to fill. */

/** Numbers per allocation. */
const CHUNK = 1 << 19;

/** Hands out arrays cut from a few large ones. `expected` keeps those small for a small matrix. */
export function createPool<T extends Float64Array | Int32Array>(
  Type: new (length: number) => T,
  expected: number,
): (count: number) => T {
  let chunk = new Type(0);
  let used = 0;
  return (count) => {
    if (used + count > chunk.length)
      [chunk, used] = [new Type(Math.max(count, Math.min(CHUNK, expected))), 0];
    return chunk.subarray(used, (used += count)) as T;
  };
}
