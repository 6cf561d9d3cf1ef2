/** The plain version of what mixing.ts states, a node at a time. */
export function mixShare(
  share: Float64Array,
  phi: Float64Array,
  chemical: Float64Array,
  slope: number,
  shift: number,
): void {
  for (let at = 0; at < phi.length; at++) {
    const H = 0.5 + slope * (phi[at] - shift * chemical[at]);
    share[at] = H < 0 ? 0 : H > 1 ? 1 : H;
  }
}

export function sharpenShare(sharp: Float64Array, share: Float64Array): void {
  for (let at = 0; at < share.length; at++) {
    const H = share[at];
    sharp[at] = (H * H) / (1 - 2 * H * (1 - H));
  }
}

export function mixViscosity(rate: Float64Array, share: Float64Array, first: number, second: number): void {
  const base = 1 / second;
  const rise = 1 / first - base;
  for (let at = 0; at < share.length; at++) {
    const fluidity = base + rise * share[at];
    rate[at] = fluidity / (3 + 0.5 * fluidity);
  }
}

export function mixPermittivity(
  epsilon: Float64Array,
  share: Float64Array,
  first: number,
  second: number,
  scale: number,
): void {
  const base = 1 / (second + 2);
  const rise = 1 / (first + 2) - base;
  for (let at = 0; at < share.length; at++) epsilon[at] = scale * (1 / (base + rise * share[at]) - 2);
}
