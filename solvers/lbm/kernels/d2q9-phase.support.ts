/** The plain version of what d2q9.ts states, a node at a time. */
export function collidePhaseD2Q9(
  g: Float64Array,
  phi: Float64Array,
  chemical: Float64Array,
  velocity: Float64Array,
  mobility: number,
  nx: number,
  ny: number,
): void {
  const row = (nx + 2) | 0;
  const size = (row * (ny + 2)) | 0;
  for (let j = 1; j <= ny; j++) {
    for (let at = j * row + 1, end = at + nx; at < end; at++) {
      const value = phi[at];
      const ux = velocity[at];
      const uy = velocity[size + at];
      const jx = value * ux * (1 / 3);
      const jy = value * uy * (1 / 3);
      const base = (2 / 3) * mobility * chemical[at] - 0.5 * (jx * ux + jy * uy);
      const alongX = base + 1.5 * jx * ux;
      const alongY = base + 1.5 * jy * uy;
      const rising = base + 1.5 * (jx + jy) * (ux + uy);
      const falling = base + 1.5 * (jx - jy) * (ux - uy);
      g[at] = value - 2 * (alongX + alongY) - 0.5 * (rising + falling);
      g[size + at] = alongX + jx;
      g[2 * size + at] = alongX - jx;
      g[3 * size + at] = alongY + jy;
      g[4 * size + at] = alongY - jy;
      g[5 * size + at] = 0.25 * (rising + (jx + jy));
      g[6 * size + at] = 0.25 * (rising - (jx + jy));
      g[7 * size + at] = 0.25 * (falling + (jx - jy));
      g[8 * size + at] = 0.25 * (falling - (jx - jy));
    }
  }
}

export function streamPhaseD2Q9(g: Float64Array, phi: Float64Array, nx: number, ny: number): void {
  const row = (nx + 2) | 0;
  const size = (row * (ny + 2)) | 0;
  for (let j = 1; j <= ny; j++) {
    for (let at = j * row + 1, end = at + nx; at < end; at++) {
      const alongX = g[size + at - 1] + g[2 * size + at + 1];
      const alongY = g[3 * size + at - row] + g[4 * size + at + row];
      const rising = g[5 * size + at - row - 1] + g[6 * size + at + row + 1];
      const falling = g[7 * size + at + row - 1] + g[8 * size + at - row + 1];
      phi[at] = g[at] + (alongX + alongY + (rising + falling));
    }
  }
}
