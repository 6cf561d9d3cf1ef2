/** Applies the terms of `Links`, in order. */
export function applyLinks(
  entries: Float64Array,
  indices: Int32Array,
  factors: Float64Array,
  count: number,
  drive: number,
): void {
  for (let k = 0; k < count; k++) {
    const target = indices[2 * k];
    const term = factors[3 * k + 1] * entries[indices[2 * k + 1]] + drive * factors[3 * k + 2];
    entries[target] = factors[3 * k] === 0 ? term : entries[target] + term;
  }
}
