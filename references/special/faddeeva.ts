/** w(z) = e^(−z²) erfc(−iz) for Im z ≥ 0, by the rational series of Weideman (1994). It is good to about 1e-14. */

const TERMS = 40;
const SCALE = Math.sqrt(TERMS / Math.SQRT2);

let coefficients: readonly number[] | undefined;

/** The Fourier coefficients of (L² + t²)e^(−t²), where t = L tan(θ/2). */
function findCoefficients(): number[] {
  const points = 2 * TERMS;
  return Array.from({ length: TERMS }, (_, k) => {
    let sum = 0;
    for (let j = 1 - points; j < points; j++) {
      const theta = (Math.PI * j) / points;
      const t = SCALE * Math.tan(theta / 2);
      sum += (SCALE * SCALE + t * t) * Math.exp(-t * t) * Math.cos((k + 1) * theta);
    }
    return sum / (2 * points);
  });
}

export function faddeeva(x: number, y: number): [re: number, im: number] {
  coefficients ??= findCoefficients();
  // d = 1/(L − iz) and Z = (L + iz) d = 2Ld − 1.
  const size = (SCALE + y) ** 2 + x * x;
  const [dRe, dIm] = [(SCALE + y) / size, x / size];
  const [zRe, zIm] = [2 * SCALE * dRe - 1, 2 * SCALE * dIm];
  let re = 0;
  let im = 0;
  for (let k = TERMS - 1; k >= 0; k--) {
    const next = re * zRe - im * zIm + coefficients[k];
    im = re * zIm + im * zRe;
    re = next;
  }
  const [sumRe, sumIm] = [2 * (re * dRe - im * dIm) + 1 / Math.sqrt(Math.PI), 2 * (re * dIm + im * dRe)];
  return [sumRe * dRe - sumIm * dIm, sumRe * dIm + sumIm * dRe];
}

/** e^scale erfc(x), with no overflow on the way. */
export function scaledErfc(x: number, scale: number): number {
  const tail = faddeeva(0, Math.abs(x))[0] * Math.exp(scale - x * x);
  return x >= 0 ? tail : 2 * Math.exp(scale) - tail;
}
