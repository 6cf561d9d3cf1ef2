/** Properties of a mixture, node by node, from the share H of its first fluid. Arrays come from a lattice's `planes`. */
import { memoryOf } from "./memory.ts";

/** H = ½ + slope·(φ − shift·ϑ), held to [0, 1]. */
export function mixShare(
  share: Float64Array,
  phi: Float64Array,
  chemical: Float64Array,
  slope: number,
  shift: number,
): void {
  const { kernels, at } = memoryOf(share);
  kernels.mixShare(at(share), at(phi), at(chemical), slope, shift, share.byteLength);
}

/** H²/(H² + (1 − H)²): for a tanh profile, the same profile at half the width. */
export function sharpenShare(sharp: Float64Array, share: Float64Array): void {
  const { kernels, at } = memoryOf(sharp);
  kernels.sharpenShare(at(sharp), at(share), share.byteLength);
}

/** The flow's relaxation rate 1/(3μ + ½), for 1/μ linear in H. */
export function mixViscosity(rate: Float64Array, share: Float64Array, first: number, second: number): void {
  const { kernels, at } = memoryOf(rate);
  kernels.mixViscosity(at(rate), at(share), first, second, share.byteLength);
}

/** `scale` times the relative permittivity ε, for (ε − 1)/(ε + 2) linear in H (Clausius and Mossotti). */
export function mixPermittivity(
  epsilon: Float64Array,
  share: Float64Array,
  first: number,
  second: number,
  scale: number,
): void {
  const { kernels, at } = memoryOf(epsilon);
  kernels.mixPermittivity(at(epsilon), at(share), first, second, scale, share.byteLength);
}

/**
 * The Maxwell stress in a plane diffuse layer, as its xx, yy and xy planes:
 *
 *   T = H T_in + (1 − H) T_out,   T_side = ε_side (EE − ½E²I).
 *
 * With `laminar` 1 each side has its own field E_t + (σ_n/σ_side) E_n n; with 0 both have E.
 */
export function layerStress(
  stress: Float64Array,
  field: Float64Array,
  layer: Float64Array,
  sigmaIn: number,
  sigmaOut: number,
  epsilonIn: number,
  epsilonOut: number,
  laminar: number,
  size: number,
): void {
  const { kernels, at } = memoryOf(stress);
  kernels.layerStress(
    at(stress),
    at(field),
    at(layer),
    sigmaIn,
    sigmaOut,
    epsilonIn,
    epsilonOut,
    laminar,
    8 * size,
  );
}
