/** The drop's surface, which is the contour half-way between the two densities, and its angles with the floor. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { ScalarField } from "../../../problems/fields.ts";
import { type IsoLine, isoLines } from "../../numerics/iso-lines.ts";
import { LeastSquares } from "../../numerics/least-squares.ts";
import type { Fluid } from "./fluid.ts";

/** From 0 in the vapour to 1 in the liquid, as the paper starts (Xu et al. 2023, Eq. 37). */
export function startingProfile({ cells, phases }: Fluid, distance: ScalarField): Float64Array {
  return cells.sample(distance).map((d) => (1 - Math.tanh((2 * d) / phases.width)) / 2);
}

export function densityOf({ phases: { vapour, liquid } }: Fluid, profile: Float64Array): Float64Array {
  return profile.map((c) => vapour + (liquid - vapour) * c);
}

export function surfaceOf({ cells, phases }: Fluid, rho: Float64Array): IsoLine[] {
  const middle = (phases.liquid + phases.vapour) / 2;
  return isoLines(
    rho.map((value) => value - middle),
    cells.xs,
    cells.ys,
  );
}

export function verticesOf(lines: readonly IsoLine[]): [x: number, y: number][] {
  return lines.flatMap(({ points }) =>
    Array.from({ length: points.length / 2 }, (_, k): [number, number] => [points[2 * k], points[2 * k + 1]]),
  );
}

export interface Cap {
  readonly radius: number;
  /** Of the angle at which the circle meets the floor. */
  readonly cosine: number;
  /** The largest distance of the surface from the circle. */
  readonly error: number;
}

const FEWEST_VERTICES = 8;

/** The circle x² + y² = 2by + c nearest to the surface above a height, for a drop that is centred on x = 0. */
export function fitCap(lines: readonly IsoLine[], above: number): Cap {
  const points = verticesOf(lines).filter(([, y]) => y > above);
  const rows = points.length;
  if (rows < FEWEST_VERTICES) {
    throw new SolveStopped(
      "no-steady-state",
      `Too little of the drop stands above y = ${above.toPrecision(3)}, where its angle is measured. Use a larger drop, a thinner double layer or less voltage.`,
    );
  }
  const fit = new LeastSquares(rows, 2);
  fit.matrix.set([...points.map(([, y]) => 2 * y), ...points.map(() => 1)]);
  fit.factor(rows, 2);
  const solved = Float64Array.from(points, ([x, y]) => x * x + y * y);
  fit.solve(2, solved);
  const [b, c] = solved;
  const radius = Math.sqrt(c + b * b);
  const error = Math.max(...points.map(([x, y]) => Math.abs(Math.hypot(x, y - b) - radius)));
  return { radius, cosine: -b / radius, error };
}

/** In degrees, from where the surface last crosses the two lowest rows of nodes. It is 180 if it misses one. */
export function wallAngle({ cells }: Fluid, lines: readonly IsoLine[]): number {
  const points = verticesOf(lines);
  const [first, second] = [0, 1].map((j) =>
    Math.max(...points.filter(([, y]) => y === cells.ys[j]).map(([x]) => x)),
  );
  return Number.isFinite(first - second) ? (180 / Math.PI) * Math.atan2(cells.h, first - second) : 180;
}
