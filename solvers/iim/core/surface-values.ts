/** The solution of an interface problem on the interface itself. */
import type { Sided } from "../../../problems/fields.ts";
import { type AugmentedSolution, closureSide } from "./augmented.ts";
import type { SurfacePoint } from "./interface.ts";

export interface SurfaceValues {
  /** φ on the inner side. */
  readonly value: number;
  /** The inner slope along the anticlockwise tangent (−n_y, n_x). */
  readonly tangential: number;
  readonly normal: Sided<number>;
}

/**
 * One normal slope is fitted and [β φ_n] = w gives the other. Fitting both would multiply the error of the
 * smaller by the contrast in β.
 */
export function surfaceValues(
  { fits, values }: AugmentedSolution,
  coefficient: Sided<number>,
  points: readonly SurfacePoint[],
  fluxJump: (x: number, y: number) => number = () => 0,
): SurfaceValues[] {
  const isOuter = closureSide(coefficient) === 1;
  return points.map(({ x, y, nx, ny }) => {
    const inner = fits.evaluate(-1, x, y, values);
    const [, slopeX, slopeY] = isOuter ? fits.evaluate(1, x, y, values) : inner;
    const fitted = slopeX * nx + slopeY * ny;
    const w = fluxJump(x, y);
    return {
      value: inner[0],
      tangential: inner[2] * nx - inner[1] * ny,
      normal: isOuter
        ? { inside: (coefficient.outside * fitted - w) / coefficient.inside, outside: fitted }
        : { inside: fitted, outside: (coefficient.inside * fitted + w) / coefficient.outside },
    };
  });
}
