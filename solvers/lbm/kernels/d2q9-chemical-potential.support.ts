/** The plain version of what d2q9.ts states, a node at a time. */
export function chemicalPotentialD2Q9(
  phi: Float64Array,
  chemical: Float64Array,
  energy: number,
  width: number,
  nx: number,
  ny: number,
): void {
  const row = (nx + 2) | 0;
  const stiffness = (width * width) / 6;
  for (let j = 1; j <= ny; j++) {
    const first = j * row + 1;
    // The stencil is (1, 4, 1) along each axis, less 36 at its centre: a column's sum serves three nodes.
    let left = phi[first - 1 - row] + 4 * phi[first - 1] + phi[first - 1 + row];
    let value = phi[first];
    let middle = phi[first - row] + 4 * value + phi[first + row];
    for (let at = first, end = at + nx; at < end; at++) {
      const next = phi[at + 1];
      const right = phi[at + 1 - row] + 4 * next + phi[at + 1 + row];
      chemical[at] =
        energy * (value * (value * value - 1) - stiffness * (left + right + 4 * middle - 36 * value));
      left = middle;
      middle = right;
      value = next;
    }
  }
}
