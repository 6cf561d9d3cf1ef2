/**
 * The force along x on whatever lies where a weight g is 1, from the Maxwell stress T = ε(EE − ½E²I):
 *
 *   F = −∫ (T_xx ∂g/∂x + T_xy ∂g/∂y) dA.
 *
 * This is the stress on a contour round it, averaged over all the level lines of g. It equals the integral of the
 * density −½E²∇ε, or of the traction ½εE²n on a conductor (Young 2011, Eqs. 3.2 and 3.8), and needs E only where g varies,
 * away from the singular points that slow those integrals down.
 *
 * The lines may end on an electrode, an insulating gap or a flat part of a conductor, since T_xy vanishes there.
 */
import type { GaussLaw } from "./gauss-law.ts";

/** g stays flat over this share of the way at each end. */
const MARGIN = 0.25;

/** 1 near what is to be enclosed and 0 near what is not, from the distances to each. */
export function contourWeight(toEnclosed: number, toExcluded: number): number {
  const share = toExcluded / (toEnclosed + toExcluded);
  const s = Math.max(0, Math.min(1, (share - MARGIN) / (1 - 2 * MARGIN)));
  return s * s * (3 - 2 * s);
}

export function stressForce(
  { mesh, permittivity }: GaussLaw,
  [Ex, Ey]: readonly Float64Array[],
  weight: (x: number, y: number) => number,
): number {
  const [[xs, ys], [widths, heights]] = [mesh.edges, mesh.widths];
  const g = Array.from(ys, (y) => xs.map((x) => weight(x, y)));
  let force = 0;
  for (let j = 0, cell = 0; j < heights.length; j++) {
    const [below, above] = [g[j], g[j + 1]];
    for (let i = 0; i < widths.length; i++, cell++) {
      const alongX = (below[i + 1] - below[i] + above[i + 1] - above[i]) / 2;
      const alongY = (above[i] - below[i] + above[i + 1] - below[i + 1]) / 2;
      const normal = (Ex[cell] ** 2 - Ey[cell] ** 2) / 2;
      force -= permittivity[cell] * (normal * alongX * heights[j] + Ex[cell] * Ey[cell] * alongY * widths[i]);
    }
  }
  return force;
}
