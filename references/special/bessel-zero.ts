/** The Bessel functions J₀ and Y₀ by their ascending series, which keep 14 digits up to x = 4. */

const EULER_GAMMA = 0.5772156649015329;
/** The term after this is below 1e-17 at x = 4. */
const TERMS = 16;

/** Σ (−x²/4)ᵏ/k!², and the same with each term times the harmonic number Hₖ. */
function series(x: number): readonly [number, number] {
  let [term, harmonic, plain, weighted] = [1, 0, 1, 0];
  for (let k = 1; k <= TERMS; k++) {
    term *= (-x * x) / (4 * k * k);
    harmonic += 1 / k;
    plain += term;
    weighted += harmonic * term;
  }
  return [plain, weighted];
}

export function besselJ0(x: number): number {
  return series(x)[0];
}

export function besselY0(x: number): number {
  const [plain, weighted] = series(x);
  return (2 / Math.PI) * ((Math.log(x / 2) + EULER_GAMMA) * plain - weighted);
}
