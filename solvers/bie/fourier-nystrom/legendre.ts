/**
 * Legendre functions of half-integer degree, Qₙ for Q₍ₙ₋½₎(χ), and their slopes (Young, §5.5.3).
 *
 * With x = χ − 1 and gₙ = (2n − 1)(Qₙ − Qₙ₋₁), the three-term recurrence has no cancellation as χ → 1:
 *
 *   gₙ₊₁ = gₙ + 4n x Qₙ,   Q′ₙ = ((2n − 1) x Qₙ + gₙ)/(2x(x + 2)),
 *   Q₀ = μK,   g₀ = g₁ = x μK − 2E/μ,   μ² = 2/(x + 2).
 *
 * Qₙ falls as e^(−nη), with η = acosh χ, and the other solution grows as fast. So the recurrence runs forward
 * only while nη is small, and otherwise backward from an arbitrary start (Miller's algorithm).
 */
import { ellipticIntegrals } from "../../numerics/elliptic.ts";

/** Up to this nη, running forward magnifies round-off by at most e³. */
const FORWARD_LIMIT = 3;
/** Beyond this nη a mode is below 1e-17 of the first. */
const NEGLIGIBLE = 40;
/** An error in the start falls as e^(−2nη), so this many e-folds of lead leave 1e-16. */
const LEAD = 18.5;

const elliptic = new Float64Array(2);

/** Fills `values` and `slopes`, which have one length, from n = 0. */
export function legendreQ(x: number, values: Float64Array, slopes: Float64Array): void {
  const count = values.length;
  const mu = Math.sqrt(2 / (x + 2));
  const sinhSquared = x * (x + 2);
  const eta = Math.log1p(x + Math.sqrt(sinhSquared));
  const perSinh = 0.5 / sinhSquared;
  ellipticIntegrals(x / (x + 2), elliptic);
  const first = mu * elliptic[0];

  if (count * eta < FORWARD_LIMIT) {
    let q = first;
    let g = x * first - (2 * elliptic[1]) / mu;
    for (let n = 0; n < count; n++) {
      values[n] = q;
      slopes[n] = ((2 * n - 1) * x * q + g) * perSinh;
      g += 4 * n * x * q;
      q += g * (1 / (2 * n + 1));
    }
    return;
  }
  const kept = Math.min(count, Math.ceil(NEGLIGIBLE / eta));
  let q = 0;
  let g = -1;
  for (let n = kept - 1 + Math.ceil(LEAD / eta); n >= 0; n--) {
    // The reciprocal keeps the division out of the chain of dependent steps.
    q -= g * (1 / (2 * n + 1));
    g -= 4 * n * x * q;
    if (n >= kept) continue;
    values[n] = q;
    slopes[n] = ((2 * n - 1) * x * q + g) * perSinh;
  }
  const scale = first / q;
  for (let n = 0; n < count; n++) {
    values[n] = n < kept ? scale * values[n] : 0;
    slopes[n] = n < kept ? scale * slopes[n] : 0;
  }
}
