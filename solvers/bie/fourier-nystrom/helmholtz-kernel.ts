/**
 * Modal kernels of Helmholtz's equation, by convolution with those of Laplace's (Young, §5.9).
 *
 * e^(iy), with y = kρ, is not smooth at ρ = 0, so its even and odd parts go separate ways. With s and d Laplace's
 * kernels and N = n′·(x − x′),
 *
 *   single   s cos y + ik (sin y/y)/4π
 *   double   d + s N k² (cos y + y sin y − 1)/y² + i N k³ ((sin y − y cos y)/y³)/4π.
 *
 * Every function of y here is even, so smooth in θ. The modes of s are convolved with those of its factor by
 * multiplying on a grid in θ, which is padded by the factor's bandwidth so that nothing is aliased.
 */
import { createFft } from "../../numerics/fft.ts";
import { fastLength } from "./azimuth.ts";
import { laplaceKernel, type ModalKernel } from "./laplace-kernel.ts";

interface Layers {
  /** Real and imaginary parts of the single layer's coefficient. */
  readonly single: readonly [number, number];
  readonly double: number;
}

/** The factors' modes fall as Jₙ(kr), which is below 1e-16 from here on. */
function bandwidth(kr: number): number {
  return Math.ceil(kr + 12 * Math.cbrt(kr) + 4);
}

/** `widest` is the largest radius of any source. */
export function helmholtzKernel(highest: number, k: number, widest: number, layers: Layers): ModalKernel {
  const [alpha, beta] = layers.single;
  const { double } = layers;
  const padded = highest + bandwidth(k * widest);
  const length = fastLength(2 * padded + 1);
  const fft = createFft(length);
  const [singleLayer, doubleLayer] = [
    laplaceKernel(padded, { single: 1 }),
    laplaceKernel(highest, { double }),
  ];
  const [re, im] = [new Float64Array(length), new Float64Array(length)];
  const versines = re.map((_, j) => 2 * Math.sin((Math.PI * j) / length) ** 2);

  const evaluate: ModalKernel["evaluate"] = (target, source, dr, dz, modes) => {
    singleLayer.evaluate(target, source, dr, dz, re.fill(0));
    for (let n = 1; n <= padded; n++) re[length - n] = re[n];
    fft(re, im.fill(0));

    // From here on re and im hold 2π times the kernel, less d.
    const square = dr * dr + dz * dz;
    const inPlane = source.normalR * dr + source.normalZ * dz;
    for (let j = 0; 2 * j <= length; j++) {
      const y = k * Math.sqrt(square + 2 * target.r * source.r * versines[j]);
      const N = double * k * k * (inPlane - source.normalR * target.r * versines[j]);
      const halfSin = Math.sin(y / 2);
      const sinc = (2 * halfSin * Math.cos(y / 2)) / y;
      const versine = 2 * halfSin * halfSin;
      const cos = 1 - versine;
      const s = re[j];
      const mirror = j === 0 ? 0 : length - j;
      re[mirror] = re[j] = s * (alpha * cos + N * (sinc - versine / (y * y))) - (k / 2) * beta * sinc;
      im[mirror] = im[j] = s * beta * cos + (k / 2) * (alpha * sinc + (N * (sinc - cos)) / (y * y));
    }
    fft(re, im);
    doubleLayer.evaluate(target, source, dr, dz, modes);
    for (let n = 0; n <= highest; n++) {
      modes[n] += re[n] / length;
      modes[highest + 1 + n] = im[n] / length;
    }
  };
  return { highest, parts: 2, evaluate };
}
