/** force = base − a∇b in space, with the isotropic ∇b = 3 Σ w c b(x + c). */
export function gradientForceD3Q15(
  force: Float64Array,
  base: Float64Array,
  a: Float64Array,
  b: Float64Array,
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
        const d7 = b[at + 1 + row + layer] - b[at - 1 - row - layer];
        const d9 = b[at + 1 + row - layer] - b[at - 1 - row + layer];
        const d11 = b[at + 1 - row + layer] - b[at - 1 + row - layer];
        const d13 = b[at + 1 - row - layer] - b[at - 1 + row + layer];
        const alongX = 8 * (b[at + 1] - b[at - 1]) + d7 + d9 + d11 + d13;
        const alongY = 8 * (b[at + row] - b[at - row]) + d7 + d9 - d11 - d13;
        const alongZ = 8 * (b[at + layer] - b[at - layer]) + d7 - d9 + d11 - d13;
        const factor = a[at] * (1 / 24);
        force[at] = base[at] - factor * alongX;
        force[size + at] = base[size + at] - factor * alongY;
        force[2 * size + at] = base[2 * size + at] - factor * alongZ;
      }
    }
  }
}
