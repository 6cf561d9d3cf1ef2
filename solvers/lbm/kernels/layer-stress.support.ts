/** The plain version of what mixing.ts states, a node at a time. */
export function layerStress(
  stress: Float64Array,
  field: Float64Array,
  layer: Float64Array,
  sigmaIn: number,
  sigmaOut: number,
  epsilonIn: number,
  epsilonOut: number,
  laminar: number,
  size: number,
): void {
  const resistIn = 1 / sigmaIn;
  const resistOut = 1 / sigmaOut;
  for (let at = 0; at < size; at++) {
    const Ex = field[at];
    const Ey = field[size + at];
    const across = layer[size + at];
    const nxx = layer[2 * size + at];
    const nxy = layer[3 * size + at];
    const normalX = laminar * (nxx * Ex + nxy * Ey);
    const normalY = laminar * (nxy * Ex + (1 - nxx) * Ey);
    const inX = Ex + (across * resistIn - 1) * normalX;
    const inY = Ey + (across * resistIn - 1) * normalY;
    const outX = Ex + (across * resistOut - 1) * normalX;
    const outY = Ey + (across * resistOut - 1) * normalY;
    const inner = layer[at] * epsilonIn;
    const outer = (1 - layer[at]) * epsilonOut;
    const xx = 0.5 * (inner * (inX * inX - inY * inY) + outer * (outX * outX - outY * outY));
    stress[at] = xx;
    stress[size + at] = -xx;
    stress[2 * size + at] = inner * inX * inY + outer * outX * outY;
  }
}
