/** Interpolation between equally spaced points, by the polynomial through the nearest eight. */

export const STENCIL = 8;

/** The polynomial that is 1 at point k of 0 … 7 and 0 at the others. */
export function cardinal(k: number, s: number): number {
  let product = 1;
  for (let j = 0; j < STENCIL; j++) if (j !== k) product *= (s - j) / (k - j);
  return product;
}

/** values[k] belongs to first + k·h. */
export function interpolant(first: number, h: number, values: ArrayLike<number>): (x: number) => number {
  return (x) => {
    const s = (x - first) / h;
    const start = Math.max(0, Math.min(values.length - STENCIL, Math.floor(s) + 1 - STENCIL / 2));
    let sum = 0;
    for (let k = 0; k < STENCIL; k++) sum += values[start + k] * cardinal(k, s - start);
    return sum;
  };
}
