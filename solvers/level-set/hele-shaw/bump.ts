/**
 * Wendland's (1995) bump at the distance r, in units of its radius. Its Fourier transform is positive, so
 * a mean weighted by it never turns a ripple's velocity round, which would make tension feed that ripple.
 */
export function bump(r: number): number {
  const left = Math.max(0, 1 - r);
  return left * left * left * left * (4 * r + 1);
}
