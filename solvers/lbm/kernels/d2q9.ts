/**
 * The kernels of the plane lattices, which run as WebAssembly SIMD. All arrays of a call come from one lattice's
 * `planes`. A kernel writes no ghost, except that it zeroes those after rows of odd length.
 */
import { memoryOf } from "./memory.ts";

/** One step of the flow lattice in the plane: pull, moments, collision (see ../flow.ts). */
export function flowD2Q9(
  from: Float64Array,
  to: Float64Array,
  force: Float64Array,
  rate: Float64Array,
  velocity: Float64Array,
  latest: Float64Array,
  pressure: Float64Array,
  convection: number,
  nx: number,
  ny: number,
): void {
  const { kernels, at } = memoryOf(from);
  kernels.flow(
    at(from),
    at(to),
    at(force),
    at(rate),
    at(velocity),
    at(latest),
    at(pressure),
    convection,
    nx,
    ny,
  );
}

/**
 * The phase lattice in the plane. Its two halves are apart, since ϑ and u come between them:
 *
 *   g = w[6Mϑ + φ(3c·u + 4.5(c·u)² − 1.5u²)] for the moving directions, and the rest of φ at rest.
 */
export function collidePhaseD2Q9(
  g: Float64Array,
  phi: Float64Array,
  chemical: Float64Array,
  velocity: Float64Array,
  mobility: number,
  nx: number,
  ny: number,
): void {
  const { kernels, at } = memoryOf(g);
  kernels.collidePhase(at(g), at(phi), at(chemical), at(velocity), mobility, nx, ny);
}

/** φ = Σg, pulled from the neighbours. */
export function streamPhaseD2Q9(g: Float64Array, phi: Float64Array, nx: number, ny: number): void {
  const { kernels, at } = memoryOf(g);
  kernels.streamPhase(at(g), at(phi), nx, ny);
}

/** One sweep of the potential lattice in the plane: pull, moments, collision (see ../potential.ts). */
export function potentialD2Q9(
  from: Float64Array,
  to: Float64Array,
  response: Float64Array,
  source: Float64Array,
  retention: Float64Array,
  potential: Float64Array,
  field: Float64Array,
  drive: number,
  nx: number,
  ny: number,
): void {
  const { kernels, at } = memoryOf(from);
  kernels.sweepPotential(
    at(from),
    at(to),
    at(response),
    at(source),
    at(retention),
    at(potential),
    at(field),
    drive,
    nx,
    ny,
  );
}

/** ϑ = A(φ³ − φ − ℓ²∇²φ) in the plane, with the isotropic ∇²φ = 6 Σ w[φ(x + c) − φ(x)]. */
export function chemicalPotentialD2Q9(
  phi: Float64Array,
  chemical: Float64Array,
  energy: number,
  width: number,
  nx: number,
  ny: number,
): void {
  const { kernels, at } = memoryOf(phi);
  kernels.chemicalPotential(at(phi), at(chemical), energy, width, nx, ny);
}

/** force = base − a∇b in the plane, with the isotropic ∇b = 3 Σ w c b(x + c). */
export function gradientForceD2Q9(
  force: Float64Array,
  base: Float64Array,
  a: Float64Array,
  b: Float64Array,
  nx: number,
  ny: number,
): void {
  const { kernels, at } = memoryOf(force);
  kernels.gradientForce(at(force), at(base), at(a), at(b), nx, ny);
}

/** force = ∇·T in the plane, by isotropic differences, for T given as its xx, yy and xy planes. */
export function divergenceD2Q9(force: Float64Array, stress: Float64Array, nx: number, ny: number): void {
  const { kernels, at } = memoryOf(force);
  kernels.divergence(at(force), at(stress), nx, ny);
}

/**
 * The potential lattice's response 6(1 + σ)⁻¹ in a diffuse layer with normal n = ∇H/|∇H|.
 *
 * σ_t is linear in the share H. With `laminar` 1, 1/σ_n is too; with 0, σ_n = σ_t. The
 * planes of `layer` receive H, σ_n, n_x² and n_x n_y.
 */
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
  const { kernels, at } = memoryOf(response);
  kernels.layerConductivity(at(response), at(layer), at(share), inside, outside, laminar, nx, ny);
}
