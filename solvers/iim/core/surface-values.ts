/** The solution of an interface problem on the interface itself. */
import type { Sided } from "../../../problems/fields.ts";
import type { AugmentedSolution } from "./augmented.ts";
import { closureSide } from "./closure.ts";
import type { SurfacePoint } from "./interface.ts";

export interface SurfaceValues {
  /** φ on the inner side. */
  readonly value: number;
  /** The part of the inner gradient that lies in the surface. */
  readonly tangential: readonly number[];
  readonly normal: Sided<number>;
}

function along({ nx, ny, nz = 0 }: SurfacePoint, [, slopeX, slopeY, slopeZ = 0]: readonly number[]): number {
  return slopeX * nx + slopeY * ny + slopeZ * nz;
}

/**
 * One normal slope is fitted and [β φ_n] = w gives the other. Fitting both would multiply the error of the
 * smaller by the contrast in β. With no `points` they are the projections of the irregular points, where the solve
 * has fitted that slope already.
 */
export function surfaceValues(
  { cut, fits, values, fittedSlopes }: AugmentedSolution,
  coefficient: Sided<number>,
  points?: readonly SurfacePoint[],
  fluxJump: (x: number, y: number, z: number) => number = () => 0,
): SurfaceValues[] {
  const isOuter = closureSide(coefficient) === 1;
  return (points ?? cut.irregular.map(({ foot }) => foot)).map((point, k) => {
    const inner = fits.evaluate(-1, point, values);
    const innerSlope = along(point, inner);
    const fitted =
      points === undefined
        ? fittedSlopes[k]
        : along(point, isOuter ? fits.evaluate(1, point, values) : inner);
    const w = fluxJump(point.x, point.y, point.z ?? 0);
    const normal = [point.nx, point.ny, point.nz ?? 0];
    return {
      value: inner[0],
      tangential: cut.grid.axes.map((_, axis) => inner[1 + axis] - innerSlope * normal[axis]),
      normal: isOuter
        ? { inside: (coefficient.outside * fitted - w) / coefficient.inside, outside: fitted }
        : { inside: fitted, outside: (coefficient.inside * fitted + w) / coefficient.outside },
    };
  });
}
