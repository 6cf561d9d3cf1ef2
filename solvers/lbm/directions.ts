/** D2Q9 as the kernels of electroconvection and electrowetting order it: rest, E, W, N, S, NE, SW, NW, SE. */
export const CX = [0, 1, -1, 0, 0, 1, -1, -1, 1];
export const CY = [0, 0, 0, 1, -1, 1, -1, 1, -1];
export const WEIGHTS = [4 / 9, 1 / 9, 1 / 9, 1 / 9, 1 / 9, 1 / 36, 1 / 36, 1 / 36, 1 / 36];

/** The equilibrium's second-order polynomial in the velocity, less its constant term. */
export function velocityTerms(direction: number, u: number, v: number): number {
  const along = CX[direction] * u + CY[direction] * v;
  return 3 * along + 4.5 * along * along - 1.5 * (u * u + v * v);
}
