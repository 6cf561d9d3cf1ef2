/** A unit Gaussian G of standard deviation s, and its convolutions with the kernels of Liu, Wang, Zhao and Zhou (2021). */
import { faddeeva, scaledErfc } from "../special/faddeeva.ts";
import { integrate } from "../special/quadrature.ts";

/** A function's value, slope and second derivative. */
export type Jet = readonly [number, number, number];

/** In standard deviations: G is below round-off beyond. */
const REACH = 9;

export function gaussian(x: number, s: number = 1): number {
  return Math.exp((-x * x) / (2 * s * s)) / (s * Math.sqrt(2 * Math.PI));
}

/** f = e^(−|x|) ∗ G, which obeys f″ = f − 2G. */
export function withExponential(x: number, s: number): Jet {
  const part = (y: number): number => scaledErfc((s * s + y) / (s * Math.SQRT2), (s * s) / 2 + y) / 2;
  const [fromLeft, fromRight] = [part(-x), part(x)];
  return [fromLeft + fromRight, fromRight - fromLeft, fromLeft + fromRight - 2 * gaussian(x, s)];
}

/** (x² + ε²)⁻¹ ∗ G, Voigt's profile. Its slopes follow from w′ = 2i/√π − 2zw. */
export function withLorentzian(x: number, s: number, eps: number): Jet {
  const unit = s * Math.SQRT2;
  const [a, b] = [x / unit, eps / unit];
  const [re, im] = faddeeva(a, b);
  const [slopeRe, slopeIm] = [-2 * (a * re - b * im), 2 / Math.sqrt(Math.PI) - 2 * (a * im + b * re)];
  const bend = -2 * (re + a * slopeRe - b * slopeIm);
  const scale = Math.sqrt(Math.PI / 2) / (eps * s);
  return [scale * re, (scale * slopeRe) / unit, (scale * bend) / (unit * unit)];
}

/** In the plane, with −ln(r² + ε²)/(4π) or (r² + ε²)⁻¹. The mean of each kernel round a ring is in closed form. */
export function inPlane(kernel: "logarithm" | "lorentzian", r: number, s: number, eps: number): number {
  const onRing = (y: number): number => {
    const S = Math.sqrt(((r - y) ** 2 + eps * eps) * ((r + y) ** 2 + eps * eps));
    return kernel === "lorentzian" ? 1 / S : -Math.log((r * r + y * y + eps * eps + S) / 2) / (4 * Math.PI);
  };
  return integrate((y) => (y / (s * s)) * Math.exp((-y * y) / (2 * s * s)) * onRing(y), 0, REACH * s);
}
