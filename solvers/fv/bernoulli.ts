/** B(d) = d/(e^d − 1), the weight in the flux of Scharfetter and Gummel (1969). B(−d) = B(d) + d. */
export function bernoulli(d: number): number {
  return d === 0 ? 1 : d / Math.expm1(d);
}
