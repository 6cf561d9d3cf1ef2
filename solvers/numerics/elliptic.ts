/**
 * The complete elliptic integrals K(m) and E(m), of the parameter m and not the modulus.
 *
 * Both functions take m₁ = 1 − m, which a caller can form without cancellation, and write the pair for K
 * and E into `out`.
 */

/** The next term of the mean is then below round-off. */
const CONVERGED = 1e-8;

/** By the arithmetic-geometric mean (Abramowitz and Stegun 1964, §17.6), for m₁ > 0. */
export function ellipticIntegrals(m1: number, out: Float64Array): void {
  let a = 1;
  let b = Math.sqrt(m1);
  let deficit = (1 - m1) / 2;
  for (let weight = 1; ; weight *= 2) {
    const c = (a - b) / 2;
    deficit += weight * c * c;
    const product = a * b;
    a -= c;
    if (!(c > CONVERGED * a)) break;
    b = Math.sqrt(product);
  }
  out[0] = Math.PI / (2 * a);
  out[1] = out[0] * (1 - deficit);
}

const SERIES_DEGREE = 10;

/**
 * Q in K = P − Q ln m₁ and in E = P − Q ln m₁, with P smooth at m₁ = 0. They are the series of K(m₁)/π and
 * (K − E)(m₁)/π, cut off so that they stay bounded as m₁ → 1.
 */
export function ellipticLogFactors(m1: number, out: Float64Array): void {
  let term = 0.5;
  out[0] = term;
  out[1] = 0;
  for (let k = 1; k <= SERIES_DEGREE; k++) {
    const ratio = 1 - 0.5 / k;
    term *= m1 * ratio * ratio;
    out[0] += term;
    out[1] += term / ratio;
  }
}
