/** What methods that smear an interface need of a problem of kind `interface-poisson`, to solve it as Gauss's law. */
import type { ScalarField } from "../../problems/fields.ts";
import type { ClosedCurve, WallCondition } from "../../problems/geometry.ts";
import type { ElectricBoundary } from "../../problems/kinds/electrostatics.ts";

/** A jump below this is the round-off of a generated zero. */
const NO_JUMP = 1e-9;
const SAMPLES = 64;

/** Whether any of these given jumps differs from zero on the curve. */
export function hasJump(curve: ClosedCurve, ...jumps: ScalarField[]): boolean {
  const points = Array.from({ length: SAMPLES }, (_, k) => curve.at((2 * Math.PI * k) / SAMPLES));
  return points.some(([x, y]) => jumps.some((jump) => Math.abs(jump(x, y, 0, 0)) > NO_JUMP));
}

export function electricBoundaryOf(wall: WallCondition): ElectricBoundary {
  if (wall.type === "axis") return { type: "even" };
  return { type: wall.type === "dirichlet" ? "potential" : "slope", data: wall.data };
}
