/**
 * The regularised entropy g_ν of a concentration ω, and the cut-off r (Metzger 2015, §3; Grün and Rumpf 2000).
 *
 * Its slope w = g_ν′(ω) is ln ω above ν and continues as a line below, so any ω has one, even a negative one. The
 * scheme's unknown is w, in which a concentration that spans many decades is smooth.
 */

const NU = 1e-8;
const LOG_NU = Math.log(NU);

export function entropySlope(omega: number): number {
  return omega >= NU ? Math.log(omega) : LOG_NU + (omega - NU) / NU;
}

export function concentrationOf(w: number): number {
  return w >= LOG_NU ? Math.exp(w) : NU * (1 + w - LOG_NU);
}

export function entropy(omega: number): number {
  return omega >= NU ? omega * (Math.log(omega) - 1) : omega * LOG_NU - NU + (omega - NU) ** 2 / (2 * NU);
}

export function cutOff(omega: number): number {
  return omega >= 0 ? omega : Math.expm1(omega);
}

export function cutOffSlope(omega: number): number {
  return omega >= 0 ? 1 : Math.exp(omega);
}

/** ξ = Δω/Δw between two nodes: a mean of ω that is positive, and that makes ξΔw = Δω exact. */
export function entropyMean(first: number, second: number): number {
  const [low, high] = [Math.min(first, second), Math.max(first, second)];
  if (high <= LOG_NU) return NU;
  if (low < LOG_NU) return (concentrationOf(high) - concentrationOf(low)) / (high - low);
  return low === high ? Math.exp(low) : (-Math.exp(high) * Math.expm1(low - high)) / (high - low);
}
