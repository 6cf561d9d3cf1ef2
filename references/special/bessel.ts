/**
 * Modified Bessel functions, scaled so that no argument overflows: e⁻ˣ I_ν(x) and eˣ K_ν(x).
 * Every sum below has terms of one sign, or a first term that dominates, so all reach round-off.
 */

/** A term this small beside the sum no longer changes it. */
const NEGLIGIBLE = 1e-18;
/** Beyond this x, and beyond ν², Hankel's expansion is good to e⁻²ˣ. */
const ASYMPTOTIC_FROM = 25;

/** e⁻ˣ I_ν(x), for x ≥ 0 and ν = 0, ½, 1, … up to 20. */
export function besselIScaled(order: number, x: number): number {
  let [term, sum] = [1, 1];
  if (x > Math.max(ASYMPTOTIC_FROM, order * order)) {
    for (let k = 1; Math.abs(term) > NEGLIGIBLE; k++) {
      term *= ((2 * k - 1) ** 2 - 4 * order * order) / (8 * k * x);
      sum += term;
    }
    return sum / Math.sqrt(2 * Math.PI * x);
  }
  for (let k = 1; term > NEGLIGIBLE * sum; k++) {
    term *= (x * x) / (4 * k * (k + order));
    sum += term;
  }
  let gamma = Number.isInteger(order) ? 1 : Math.sqrt(Math.PI);
  for (let factor = order; factor > 0; factor--) gamma *= factor;
  return (sum * Math.exp(-x) * (x / 2) ** order) / gamma;
}

/**
 * eˣ K_ν(x) = ∫₀^∞ exp(−2x sinh²(t/2)) cosh νt dt, for x > 0 and any real ν. The trapezoid rule converges
 * exponentially on it, and this step, a fixed share of the peak's width, leaves an error near e⁻⁴⁵.
 */
export function besselKScaled(order: number, x: number): number {
  if (x === 0) return Number.POSITIVE_INFINITY;
  const nu = Math.abs(order);
  const step = 0.5 / Math.sqrt(Math.hypot(x, nu) + 6);
  let [term, sum] = [1, 0.5];
  for (let k = 1; term > NEGLIGIBLE * sum; k++) {
    const t = k * step;
    term = (Math.exp(nu * t - 2 * x * Math.sinh(t / 2) ** 2) * (1 + Math.exp(-2 * nu * t))) / 2;
    sum += term;
  }
  return step * sum;
}
