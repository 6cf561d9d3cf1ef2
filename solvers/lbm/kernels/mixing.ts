/** Properties of a mixture, node by node, from the share H of its first fluid. */

/** H = ½ + slope·(φ − shift·ϑ), held to [0, 1]. */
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

/** H²/(H² + (1 − H)²): for a tanh profile, the same profile at half the width. */
export function sharpenShare(sharp: Float64Array, share: Float64Array): void {
  for (let at = 0; at < share.length; at++) {
    const H = share[at];
    sharp[at] = (H * H) / (1 - 2 * H * (1 - H));
  }
}

/** The flow's relaxation rate 1/(3μ + ½), for 1/μ linear in H. */
export function mixViscosity(rate: Float64Array, share: Float64Array, first: number, second: number): void {
  const base = 1 / second;
  const rise = 1 / first - base;
  for (let at = 0; at < share.length; at++) {
    const fluidity = base + rise * share[at];
    rate[at] = fluidity / (3 + 0.5 * fluidity);
  }
}

/** `scale` times the relative permittivity ε, for (ε − 1)/(ε + 2) linear in H (Clausius and Mossotti). */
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
