/** The plain version of what d2q9.ts states, a node at a time. */
export function gradientForceD2Q9(
  force: Float64Array,
  base: Float64Array,
  a: Float64Array,
  b: Float64Array,
  nx: number,
  ny: number,
): void {
  const row = (nx + 2) | 0;
  const size = (row * (ny + 2)) | 0;
  for (let j = 1; j <= ny; j++) {
    const first = j * row + 1;
    // A column's weighted sum and its difference each serve three nodes.
    let left = b[first - 1 - row] + 4 * b[first - 1] + b[first - 1 + row];
    let middle = b[first - row] + 4 * b[first] + b[first + row];
    let leftRise = b[first - 1 + row] - b[first - 1 - row];
    let middleRise = b[first + row] - b[first - row];
    for (let at = first, end = at + nx; at < end; at++) {
      const below = b[at + 1 - row];
      const above = b[at + 1 + row];
      const right = below + 4 * b[at + 1] + above;
      const factor = a[at] * (1 / 12);
      force[at] = base[at] - factor * (right - left);
      force[size + at] = base[size + at] - factor * (leftRise + 4 * middleRise + (above - below));
      left = middle;
      middle = right;
      leftRise = middleRise;
      middleRise = above - below;
    }
  }
}
