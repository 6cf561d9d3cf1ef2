/** The plain version of what d2q9.ts states, a node at a time. */
export function layerConductivityD2Q9(
  response: Float64Array,
  layer: Float64Array,
  share: Float64Array,
  inside: number,
  outside: number,
  laminar: number,
  nx: number,
  ny: number,
): void {
  const row = (nx + 2) | 0;
  const size = (row * (ny + 2)) | 0;
  for (let j = 1; j <= ny; j++) {
    for (let at = j * row + 1, end = at + nx; at < end; at++) {
      const rising = share[at + row + 1] - share[at - row - 1];
      const falling = share[at - row + 1] - share[at + row - 1];
      const gx = 4 * (share[at + 1] - share[at - 1]) + rising + falling;
      const gy = 4 * (share[at + row] - share[at - row]) + rising - falling;
      // Where H is flat, σ_n = σ_t and any direction will do.
      const inverse = 1 / (gx * gx + gy * gy + 1e-60);
      const nxx = gx * gx * inverse;
      const nxy = gx * gy * inverse;
      const H = share[at];
      const along = outside + H * (inside - outside);
      const across = laminar === 1 ? (inside * outside) / (inside + outside - along) : along;
      const tangential = 6 / (1 + along);
      const excess = 6 / (1 + across) - tangential;
      response[at] = tangential + excess * nxx;
      response[size + at] = tangential + excess * (1 - nxx);
      response[2 * size + at] = excess * nxy;
      layer[at] = H;
      layer[size + at] = across;
      layer[2 * size + at] = nxx;
      layer[3 * size + at] = nxy;
    }
  }
}
