/**
 * Injection laws that tie ρ on the emitter to its field E_n, in a form that Newton's method can follow.
 *
 * Kaptsov's law (ρ ≥ 0, E_n ≤ E_on, one of them an equality) and its smoothing ρ = ρ_ref exp((E_n − E_on)/E_ref)
 * are both monotone graphs. Each is the same as
 *
 *   ρ = P(ρ + E_n − E_on),
 *
 * where P(z) = max(z, 0) for the first, and for the second P solves P + E_ref ln(P/ρ_ref) = z. P has a slope
 * between 0 and 1, so neither a tiny E_ref nor a dark patch of the wire makes the equation stiff.
 */

const MOST_ITERATIONS = 100;

/** Wright's ω, the root of ω + ln ω = z. Newton's method on ln ω falls to it from above. */
function wrightOmega(z: number): number {
  let log = z < 1 ? z : Math.log(z);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const step = (Math.exp(log) + log - z) / (Math.exp(log) + 1);
    log -= step;
    if (!(Math.abs(step) > 1e-13)) break;
  }
  return Math.exp(log);
}

/** P(z); `referenceField` is 0 for Kaptsov's law. */
export function injected(z: number, referenceDensity: number, referenceField: number): number {
  if (referenceField === 0) return Math.max(z, 0);
  if (referenceDensity === 0) return 0;
  return referenceField * wrightOmega(z / referenceField + Math.log(referenceDensity / referenceField));
}

/** P′, from P itself. */
export function injectedSlope(density: number, referenceField: number): number {
  return density > 0 ? density / (density + referenceField) : 0;
}
