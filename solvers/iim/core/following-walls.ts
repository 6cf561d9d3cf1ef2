/** Walls whose values follow a solver's own estimate of the outer solution. */
import type { ScalarField } from "../../../problems/fields.ts";
import type { WallCondition, Walls } from "../../../problems/geometry.ts";

/** The Dirichlet walls read `latest()`, and keep their own data while it gives nothing. */
export function followingWalls(walls: Walls, latest: () => ScalarField | undefined): Walls {
  const following = (wall: WallCondition): WallCondition =>
    wall.type === "dirichlet" ? { ...wall, data: (x, y, z, t) => (latest() ?? wall.data)(x, y, z, t) } : wall;
  return walls.map(([lower, upper]) => [following(lower), following(upper)]);
}
