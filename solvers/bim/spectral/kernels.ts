/**
 * The kernels of the boundary integrals, from a target x₀ to a source x, with y = x − x₀ and r = |y|:
 *
 *   potential   1/(4πr)                 flux     n₀·y/(4πr³)
 *   Stokeslet   (I/r + yy/r³)/(8π)      stress   −6 yy (y·n)/(8πr⁵)
 *
 * Four targets are treated at once, so that each row of an array holds a quantity for all four.
 */

export const BATCH = 4;
/** A row of positions or normals: x for each target, then y, then z. */
export const VECTOR_ROW: number = 3 * BATCH;

/** Where each kernel starts among the components. A tensor has xx, yy, zz, xy, xz, yz. */
export const COMPONENT = { potential: 0, flux: 1, stokeslet: 2, stress: 8 } as const;
/** The number of components that a problem needs. */
export const COMPONENTS = { electric: 2, equalViscosities: 8, all: 14 } as const;

export interface Sources {
  readonly position: Float64Array;
  /** n times the area per solid angle. */
  readonly normal: Float64Array;
  /** A row per source, of components × BATCH. */
  readonly kernels: Float64Array;
}

/** Fills the kernels of the first sources, each times its area. `target` is a row of x₀, then a row of n₀. */
export function evaluateKernels(
  { position, normal, kernels }: Sources,
  weights: Float64Array,
  target: Float64Array,
  components: number,
): void {
  for (let b = 0; b < BATCH; b++) {
    const [x0, y0, z0, nx0, ny0, nz0] = [0, 1, 2, 3, 4, 5].map((row) => target[row * BATCH + b]);
    for (let k = 0; k < weights.length; k++) {
      const from = k * VECTOR_ROW + b;
      const x = position[from] - x0;
      const y = position[from + BATCH] - y0;
      const z = position[from + 2 * BATCH] - z0;
      const nx = normal[from];
      const ny = normal[from + BATCH];
      const nz = normal[from + 2 * BATCH];
      const squared = x * x + y * y + z * z;
      // A node that falls on the target has no weight.
      const inverse = squared > 0 ? 1 / squared : 0;
      const bare = (weights[k] / (4 * Math.PI)) * Math.sqrt(inverse);
      const potential = bare * Math.sqrt(nx * nx + ny * ny + nz * nz);
      const to = k * components * BATCH + b;
      kernels[to] = potential;
      kernels[to + BATCH] = potential * inverse * (nx0 * x + ny0 * y + nz0 * z);
      if (components === COMPONENTS.electric) continue;

      const isotropic = potential / 2;
      const dyadic = isotropic * inverse;
      const S = to + COMPONENT.stokeslet * BATCH;
      kernels[S] = isotropic + dyadic * x * x;
      kernels[S + BATCH] = isotropic + dyadic * y * y;
      kernels[S + 2 * BATCH] = isotropic + dyadic * z * z;
      kernels[S + 3 * BATCH] = dyadic * x * y;
      kernels[S + 4 * BATCH] = dyadic * x * z;
      kernels[S + 5 * BATCH] = dyadic * y * z;
      if (components === COMPONENTS.equalViscosities) continue;

      const stress = -3 * bare * inverse * inverse * (nx * x + ny * y + nz * z);
      const T = to + COMPONENT.stress * BATCH;
      kernels[T] = stress * x * x;
      kernels[T + BATCH] = stress * y * y;
      kernels[T + 2 * BATCH] = stress * z * z;
      kernels[T + 3 * BATCH] = stress * x * y;
      kernels[T + 4 * BATCH] = stress * x * z;
      kernels[T + 5 * BATCH] = stress * y * z;
    }
  }
}
