/** The phase lattice in space, as in d2q9-phase.ts. */
export function collidePhaseD3Q15(
  g: Float64Array,
  phi: Float64Array,
  chemical: Float64Array,
  velocity: Float64Array,
  mobility: number,
  nx: number,
  ny: number,
  nz: number,
): void {
  const row = (nx + 2) | 0;
  const layer = (row * (ny + 2)) | 0;
  const size = (layer * (nz + 2)) | 0;
  for (let k = 1; k <= nz; k++) {
    for (let j = 1; j <= ny; j++) {
      for (let at = k * layer + j * row + 1, end = at + nx; at < end; at++) {
        const ux = velocity[at];
        const uy = velocity[size + at];
        const uz = velocity[2 * size + at];
        const third = phi[at] * (1 / 3);
        const half = 0.5 * phi[at];
        const uu = ux * ux + uy * uy + uz * uz;
        const base = (2 / 3) * mobility * chemical[at] - 0.5 * third * uu;
        const u7 = ux + uy + uz;
        const u9 = ux + uy - uz;
        const u11 = ux - uy + uz;
        const u13 = ux - uy - uz;
        g[at] = phi[at] - 7 * base - 3 * half * uu;
        g[size + at] = base + ux * (half * ux + third);
        g[2 * size + at] = base + ux * (half * ux - third);
        g[3 * size + at] = base + uy * (half * uy + third);
        g[4 * size + at] = base + uy * (half * uy - third);
        g[5 * size + at] = base + uz * (half * uz + third);
        g[6 * size + at] = base + uz * (half * uz - third);
        g[7 * size + at] = 0.125 * (base + u7 * (half * u7 + third));
        g[8 * size + at] = 0.125 * (base + u7 * (half * u7 - third));
        g[9 * size + at] = 0.125 * (base + u9 * (half * u9 + third));
        g[10 * size + at] = 0.125 * (base + u9 * (half * u9 - third));
        g[11 * size + at] = 0.125 * (base + u11 * (half * u11 + third));
        g[12 * size + at] = 0.125 * (base + u11 * (half * u11 - third));
        g[13 * size + at] = 0.125 * (base + u13 * (half * u13 + third));
        g[14 * size + at] = 0.125 * (base + u13 * (half * u13 - third));
      }
    }
  }
}

/** φ = Σg, pulled from the neighbours. */
export function streamPhaseD3Q15(
  g: Float64Array,
  phi: Float64Array,
  nx: number,
  ny: number,
  nz: number,
): void {
  const row = (nx + 2) | 0;
  const layer = (row * (ny + 2)) | 0;
  const size = (layer * (nz + 2)) | 0;
  for (let k = 1; k <= nz; k++) {
    for (let j = 1; j <= ny; j++) {
      for (let at = k * layer + j * row + 1, end = at + nx; at < end; at++) {
        let sum = g[size + at - 1] + g[2 * size + at + 1];
        sum += g[3 * size + at - row] + g[4 * size + at + row];
        sum += g[5 * size + at - layer] + g[6 * size + at + layer];
        sum += g[7 * size + at - 1 - row - layer] + g[8 * size + at + 1 + row + layer];
        sum += g[9 * size + at - 1 - row + layer] + g[10 * size + at + 1 + row - layer];
        sum += g[11 * size + at - 1 + row - layer] + g[12 * size + at + 1 - row + layer];
        sum += g[13 * size + at - 1 + row + layer] + g[14 * size + at + 1 - row - layer];
        phi[at] = g[at] + sum;
      }
    }
  }
}
