/** ϑ = A(φ³ − φ − ℓ²∇²φ) in space, with the isotropic ∇²φ = 6 Σ w[φ(x + c) − φ(x)]. */
export function chemicalPotentialD3Q15(
  phi: Float64Array,
  chemical: Float64Array,
  energy: number,
  width: number,
  nx: number,
  ny: number,
  nz: number,
): void {
  const row = (nx + 2) | 0;
  const layer = (row * (ny + 2)) | 0;
  const stiffness = (width * width) / 12;
  for (let k = 1; k <= nz; k++) {
    for (let j = 1; j <= ny; j++) {
      for (let at = k * layer + j * row + 1, end = at + nx; at < end; at++) {
        const below = at - layer;
        const above = at + layer;
        const faces = phi[at - 1] + phi[at + 1] + phi[at - row] + phi[at + row] + phi[below] + phi[above];
        const lower =
          phi[below - row - 1] + phi[below - row + 1] + phi[below + row - 1] + phi[below + row + 1];
        const upper =
          phi[above - row - 1] + phi[above - row + 1] + phi[above + row - 1] + phi[above + row + 1];
        const value = phi[at];
        chemical[at] =
          energy * (value * (value * value - 1) - stiffness * (8 * faces + lower + upper - 56 * value));
      }
    }
  }
}
