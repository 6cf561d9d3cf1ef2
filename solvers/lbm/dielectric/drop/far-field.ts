/**
 * The potential on the walls of a drop in all of space, from the solver's own potential.
 *
 * A problem's wall data belong to a round drop, and bias a steady D by a share of about 3D/halfWidth² on any
 * lattice, most of it through the potential. But between the drop and the walls
 *
 *   V = Re Σ (aₘ z⁻ᵐ + bₘ zᵐ),   z = (x − x₀) + i(y − y₀),
 *
 * and two rings tell the aₘ, which the drop sends out, from the bₘ, which the walls send back. The walls then
 * carry the applied field and the aₘ alone.
 */
import { dirichletWalls, type Point, type Walls } from "../../../../problems/geometry.ts";
import type { DropProblem } from "../../../../problems/kinds/drop.ts";

/** A drop's higher harmonics have faded by the walls. */
const HIGHEST_HARMONIC = 5;
const POINTS_PER_RING = 32;
/** The rings' radii, as shares of the distance to the nearest wall. */
const RINGS = [0.8, 0.95];

/** The drop must lie within the first. */
export function ringRadii({ box, centre }: DropProblem): number[] {
  const room = Math.min(
    ...box.flatMap(([lower, upper], axis) => [centre[axis] - lower, upper - centre[axis]]),
  );
  return RINGS.map((share) => share * room);
}

export function farFieldWalls(problem: DropProblem, potentialAt: (point: Point) => number): Walls {
  const [x0, y0] = problem.centre;
  const [inner, outer] = ringRadii(problem);
  const angles = Array.from({ length: POINTS_PER_RING }, (_, k) => (2 * Math.PI * k) / POINTS_PER_RING);
  const [near, far] = [inner, outer].map((r) =>
    angles.map((theta) => potentialAt([x0 + r * Math.cos(theta), y0 + r * Math.sin(theta)])),
  );
  const outgoing = Array.from({ length: HIGHEST_HARMONIC }, (_, k) => k + 1).flatMap((m) =>
    [Math.cos, Math.sin].map((wave) => {
      const onRing = (values: number[]): number =>
        (2 / POINTS_PER_RING) * values.reduce((sum, value, k) => sum + value * wave(m * angles[k]), 0);
      const amplitude =
        (onRing(near) * outer ** m - onRing(far) * inner ** m) /
        ((outer / inner) ** m - (inner / outer) ** m);
      return { m, wave, amplitude };
    }),
  );
  return dirichletWalls(problem.box, (x, y) => {
    const [r, theta] = [Math.hypot(x - x0, y - y0), Math.atan2(y - y0, x - x0)];
    return outgoing.reduce((sum, { m, wave, amplitude }) => sum + (amplitude * wave(m * theta)) / r ** m, -x);
  });
}
