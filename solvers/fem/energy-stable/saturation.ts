/**
 * The φ at which a solubility is read. β is linear in it, and it is φ itself between ±1. Beyond, it levels off:
 * a β that went on falling would let crowded ions pull φ away without end.
 */

/** How far beyond ±1 it goes. */
const MARGIN = 0.1;
/** Below this change in φ the slope at the middle serves for the quotient, and errs by less than round-off does. */
const SMALL_CHANGE = 1e-5;

export function saturated(phi: number): number {
  const beyond = Math.abs(phi) - 1;
  return beyond <= 0 ? phi : Math.sign(phi) * (1 + MARGIN * Math.tanh(beyond / MARGIN));
}

/** The difference quotient of `saturated` between two values of φ. */
export function saturatedSlope(first: number, second: number): number {
  if (Math.abs(first - second) >= SMALL_CHANGE)
    return (saturated(first) - saturated(second)) / (first - second);
  return 1 / Math.cosh(Math.max(0, Math.abs(first + second) / 2 - 1) / MARGIN) ** 2;
}
