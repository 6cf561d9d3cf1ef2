/**
 * Order and limit from successive grids, where there is no exact answer (Celik et al. 2008).
 *
 * If f = f₀ + C hᵖ, the difference between two levels is d = C (h_coarseᵖ − h_fineᵖ). Two differences fix p;
 * then f₀ = f_fine + (f_fine − f_coarse)/(rᵖ − 1), with r = h_coarse/h_fine.
 */
import type { ErrorAt } from "./order.ts";

export interface ValueAt {
  readonly h: number;
  readonly value: number;
}

/** Roache's factor of safety for three or more grids. */
export const SAFETY_FACTOR = 1.25;

/** Orders are sought within ± this. */
const ORDER_LIMIT = 60;

/** (aᵖ − bᵖ)/p, continued through p = 0. */
function powerGap(a: number, b: number, p: number): number {
  const logRatio = Math.log(a / b);
  return p === 0 ? logRatio : (b ** p * Math.expm1(p * logRatio)) / p;
}

/**
 * The p at which three grids, coarse to fine, give this ratio of coarse difference to fine difference.
 * A negative ratio is an oscillation, whose errors alternate in sign. Its size rises with p, so bisection cannot fail, as the usual fixed-point iteration can.
 */
export function orderFromDifferences(h: readonly number[], ratio: number): number {
  const [coarse, middle, fine] = h.map((spacing) => spacing / h[1]);
  let low = -ORDER_LIMIT;
  let high = ORDER_LIMIT;
  while (high - low > 1e-13) {
    const p = (low + high) / 2;
    const size =
      ratio < 0
        ? (coarse ** p + middle ** p) / (middle ** p + fine ** p)
        : powerGap(coarse, middle, p) / powerGap(middle, fine, p);
    if (size < Math.abs(ratio)) low = p;
    else high = p;
  }
  return (low + high) / 2;
}

/**
 * Differences between successive levels, rescaled so that their pairwise orders are those of
 * `orderFromDifferences`. The finest is unchanged, and at a constant ratio so are all.
 */
export function differencesAsErrors(h: readonly number[], differences: readonly number[]): ErrorAt[] {
  const errors = [...differences];
  for (let k = differences.length - 2; k >= 0; k--) {
    const ratio = differences[k] / differences[k + 1];
    if (!(ratio > 0 && Number.isFinite(ratio))) continue;
    errors[k] = errors[k + 1] * (h[k] / h[k + 1]) ** orderFromDifferences(h.slice(k, k + 3), ratio);
  }
  return errors.map((error, k) => ({ h: h[k], error }));
}

/** The limit and the fine grid's convergence index, a fraction of the fine value. */
export function extrapolate(coarse: ValueAt, fine: ValueAt, order: number): { limit: number; gci: number } {
  const correction = (fine.value - coarse.value) / ((coarse.h / fine.h) ** order - 1);
  return { limit: fine.value + correction, gci: SAFETY_FACTOR * Math.abs(correction / fine.value) };
}

/** The polynomial in h through all levels, at h = 0 (Lagrange's form). */
export function polynomialLimit(levels: readonly ValueAt[]): number {
  let limit = 0;
  for (const level of levels) {
    let weight = 1;
    for (const other of levels) if (other !== level) weight *= other.h / (other.h - level.h);
    limit += weight * level.value;
  }
  return limit;
}
