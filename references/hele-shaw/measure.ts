/** Integrals over the polygon that a solver gives as a drop's outline. */
import type { Outline } from "../../problems/solution.ts";

/** ∫ Re (z − z₀)ⁿ dA, by Green's theorem as ∮ Re (z − z₀)ⁿ⁺¹ dy/(n + 1), with Simpson's rule on each side. */
export function moment({ points }: Outline, n: number, [x0, y0]: readonly number[]): number {
  const power = (x: number, y: number): number =>
    Math.hypot(x - x0, y - y0) ** (n + 1) * Math.cos((n + 1) * Math.atan2(y - y0, x - x0));
  let sum = 0;
  for (let k = 0; k < points.length; k += 2) {
    const next = (k + 2) % points.length;
    const [x1, y1, x2, y2] = [points[k], points[k + 1], points[next], points[next + 1]];
    sum += ((y2 - y1) * (power(x1, y1) + 4 * power((x1 + x2) / 2, (y1 + y2) / 2) + power(x2, y2))) / 6;
  }
  return sum / (n + 1);
}

export function areaOf(outline: Outline): number {
  return moment(outline, 0, [0, 0]);
}
