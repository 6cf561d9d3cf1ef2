/** When a multipole solution may be believed: two truncations must agree, and their gap is its uncertainty. */

/** Modes of the shape, in the order tried. Beyond these the fits lose more to conditioning than they gain. */
const TRUNCATIONS = [4, 6, 9, 13, 18] as const;

/** Refinement stops at this gap in D: a tenth of the accuracy that the closed forms are held to. */
const CONVERGED = 1e-11;
/** With a wider gap than this there is no answer. It is the accuracy asked of the best solver. */
const ACCEPTABLE = 1e-5;
/** No uncertainty is stated below the round-off of the fits. */
export const ROUND_OFF = 1e-13;

export interface Agreement<T> {
  readonly coarse: T;
  readonly fine: T;
  readonly gap: number;
}

/** The pair of successive truncations that agree best, if they agree well enough. */
export function refineUntilAgreed<T>(
  solve: (modes: number, previous: T | undefined) => T | undefined,
  distance: (coarse: T, fine: T) => number,
  converged: number = CONVERGED,
): Agreement<T> | undefined {
  let best: Agreement<T> | undefined;
  let coarse: T | undefined;
  for (const modes of TRUNCATIONS) {
    const fine = solve(modes, coarse);
    if (fine === undefined) break;
    if (coarse !== undefined) {
      const gap = distance(coarse, fine);
      if (best === undefined || gap < best.gap) best = { coarse, fine, gap };
      if (gap < converged) break;
    }
    coarse = fine;
  }
  return best !== undefined && best.gap <= ACCEPTABLE ? best : undefined;
}
