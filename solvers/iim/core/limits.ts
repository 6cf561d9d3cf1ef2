/** What the methods on a Cartesian grid share in saying which problems they take, and at what size. */

export function cellCount(cells: readonly number[]): number {
  return cells.reduce((all, count) => all * count);
}

/** Smoothing spreads one fluid over the band round the interface, which beyond this outweighs the other. */
const LARGEST_CONTRAST = 100;

export function whyNotThisViscosity({
  lambda,
  stage,
}: {
  readonly lambda: number;
  readonly stage?: { readonly type: string };
}): string | undefined {
  if (stage?.type === "field" || Math.max(lambda, 1 / lambda) <= LARGEST_CONTRAST) return undefined;
  return `its smoothed viscosity takes lambda from ${1 / LARGEST_CONTRAST} to ${LARGEST_CONTRAST} only`;
}
