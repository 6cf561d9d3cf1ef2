/** Means of manufactured fields, for answers that are integrals: an energy, a flux, a force. */
import type { Box } from "../problems/geometry.ts";

/** Simpson's rule on this many parts leaves about 1e-9 of a smooth function, and round-off of a periodic one. */
const PARTS = 128;

/** The mean of f over a range. */
function averageAlong([lower, upper]: Box[number], f: (x: number) => number): number {
  let sum = f(lower) + f(upper);
  for (let k = 1; k < PARTS; k++) sum += (k % 2 === 1 ? 4 : 2) * f(lower + ((upper - lower) * k) / PARTS);
  return sum / (3 * PARTS);
}

/** The integral of f over a box of one or two coordinates; y is 0 on a line. */
export function integralOver(box: Box, f: (x: number, y: number) => number): number {
  const volume = box.reduce((all, [lower, upper]) => all * (upper - lower), 1);
  const acrossAt = (x: number): number => (box.length === 1 ? f(x, 0) : averageAlong(box[1], (y) => f(x, y)));
  return volume * averageAlong(box[0], acrossAt);
}
