/**
 * Modal kernels kₙ = ∮ k cos nθ dθ between two rings; these are √(2π) times those of Young, §5.5.3.
 *
 * With Δ = (r − r′, z − z′), χ − 1 = |Δ|²/2rr′ and ρ² = 2rr′(χ − cos θ), the single layer 1/4πρ has the modes
 * Qₙ(χ)/(2π√(rr′)). The double layer's numerator is
 *
 *   n′·(x − x′) = A − Bρ²,   B = n′ᵣ/2r′,   A = n′·Δ + B|Δ|²,
 *
 * so its modes are −(A Q′ₙ/rr′ + B Qₙ)/(2π√(rr′)). Its adjoint has the two rings exchanged.
 */
import { legendreQ } from "./legendre.ts";

export interface Ring {
  readonly r: number;
  readonly z: number;
  readonly normalR: number;
  readonly normalZ: number;
}

export interface ModalKernel {
  /** Modes 0 to `highest`. Mode −n has the kernel of mode n. */
  readonly highest: number;
  /** 1 if real. 2 if complex: the imaginary parts then follow all the real ones. */
  readonly parts: number;
  /** Δ is given apart, since the caller can form it without cancellation. */
  readonly evaluate: (target: Ring, source: Ring, dr: number, dz: number, modes: Float64Array) => void;
}

/** How much of each layer a kernel holds. */
interface Layers {
  readonly single?: number;
  readonly double?: number;
  readonly adjoint?: number;
}

export function laplaceKernel(highest: number, { single = 0, double = 0, adjoint = 0 }: Layers): ModalKernel {
  const [values, slopes] = [new Float64Array(highest + 1), new Float64Array(highest + 1)];
  const evaluate: ModalKernel["evaluate"] = (target, source, dr, dz, modes) => {
    const product = target.r * source.r;
    const square = dr * dr + dz * dz;
    legendreQ(square / (2 * product), values, slopes);
    const B = (double * source.normalR) / (2 * source.r) + (adjoint * target.normalR) / (2 * target.r);
    const normalR = double * source.normalR - adjoint * target.normalR;
    const normalZ = double * source.normalZ - adjoint * target.normalZ;
    const A = normalR * dr + normalZ * dz + B * square;
    const scale = 1 / (2 * Math.PI * Math.sqrt(product));
    const ofValue = scale * (single - B);
    const ofSlope = (scale * A) / product;
    for (let n = 0; n <= highest; n++) modes[n] = ofValue * values[n] - ofSlope * slopes[n];
  };
  return { highest, parts: 1, evaluate };
}

/** Adds the operator σ → shape(x) ∮σ dS, which acts on mode 0 alone if `shape` is axisymmetric. */
export function withRankOne(kernel: ModalKernel, shape: (target: Ring) => number): ModalKernel {
  const evaluate: ModalKernel["evaluate"] = (target, source, dr, dz, modes) => {
    kernel.evaluate(target, source, dr, dz, modes);
    modes[0] += 2 * Math.PI * shape(target);
  };
  return { ...kernel, evaluate };
}
