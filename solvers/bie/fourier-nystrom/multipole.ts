/**
 * Multipole expansions of sources with the potential q (1 + n·∇′)(1/|x − x′|), in solid harmonics:
 *
 *   1/|x − y| = Σₙ Σₘ (2 − δₘ₀) Re(conj Rₙᵐ(y) Iₙᵐ(x)),   0 ≤ m ≤ n,   |y| < |x|,
 *
 *   Rₘᵐ = Rₘ₋₁ᵐ⁻¹ (x + iy)/2m,              (n² − m²) Rₙᵐ = (2n − 1) z Rₙ₋₁ᵐ − r² Rₙ₋₂ᵐ,
 *   Iₘᵐ = Iₘ₋₁ᵐ⁻¹ (2m − 1)(x + iy)/r²,      r² Iₙᵐ = (2n − 1) z Iₙ₋₁ᵐ − ((n − 1)² − m²) Iₙ₋₂ᵐ.
 *
 * Both recurrences in n are real, so each harmonic is a real factor times the one with n = m.
 */
import type { Vector } from "../../../problems/space.ts";

export const HIGHEST_DEGREE = 24;

/** A source is x, y, z, the three components of n, and q. */
export const SOURCE_LENGTH = 7;

export function termCount(degree: number): number {
  return ((degree + 1) * (degree + 2)) / 2;
}

/** Real and imaginary parts in turn, by m and within that by n. A name ending in "Slope" is a derivative along n. */
export function momentsOf(sources: Float64Array, centre: Vector): Float64Array {
  const moments = new Float64Array(2 * termCount(HIGHEST_DEGREE));
  for (let at = 0; at < sources.length; at += SOURCE_LENGTH) {
    const x = sources[at] - centre[0];
    const y = sources[at + 1] - centre[1];
    const z = sources[at + 2] - centre[2];
    const nx = sources[at + 3];
    const ny = sources[at + 4];
    const nz = sources[at + 5];
    const square = x * x + y * y + z * z;
    const squareSlope = 2 * (x * nx + y * ny + z * nz);
    let re = sources[at + 6];
    let im = 0;
    let reSlope = 0;
    let imSlope = 0;
    for (let m = 0, k = 0; m <= HIGHEST_DEGREE; m++) {
      let factor = 1;
      let factorSlope = 0;
      let last = 0;
      let lastSlope = 0;
      for (let n = m + 1; n <= HIGHEST_DEGREE + 1; n++, k += 2) {
        moments[k] += (factor + factorSlope) * re + factor * reSlope;
        moments[k + 1] += (factor + factorSlope) * im + factor * imSlope;
        const scale = 1 / (n * n - m * m);
        const next = (2 * n - 1) * z * factor - square * last;
        const nextSlope =
          (2 * n - 1) * (z * factorSlope + nz * factor) - square * lastSlope - squareSlope * last;
        last = factor;
        lastSlope = factorSlope;
        factor = scale * next;
        factorSlope = scale * nextSlope;
      }
      reSlope = (re * nx - im * ny) / 2;
      imSlope = (re * ny + im * nx) / 2;
      const turned = (re * x - im * y) / (2 * m + 2);
      im = (re * y + im * x) / (2 * m + 2);
      re = turned;
    }
  }
  return moments;
}

/** The potential at (x, y, z) from the centre, summed up to `degree`. */
export function expansionAt(moments: Float64Array, degree: number, x: number, y: number, z: number): number {
  const perSquare = 1 / (x * x + y * y + z * z);
  const height = z * perSquare;
  let re = Math.sqrt(perSquare);
  let im = 0;
  let sum = 0;
  for (let m = 0, first = 0; m <= degree; first += 2 * (HIGHEST_DEGREE + 1 - m), m++) {
    let factor = 1;
    let last = 0;
    let reSum = 0;
    let imSum = 0;
    for (let n = m, k = first; n <= degree; n++, k += 2) {
      reSum += factor * moments[k];
      imSum += factor * moments[k + 1];
      const next = (2 * n + 1) * height * factor - (n * n - m * m) * perSquare * last;
      last = factor;
      factor = next;
    }
    sum += (m === 0 ? 1 : 2) * (reSum * re + imSum * im);
    const turned = (2 * m + 1) * perSquare * (re * x - im * y);
    im = (2 * m + 1) * perSquare * (re * y + im * x);
    re = turned;
  }
  return sum;
}
