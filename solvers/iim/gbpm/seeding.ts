/** The first particles. This is the only use of a problem's level set: normals and curvature come from the fits. */
import { InputError } from "../../../problems/errors.ts";
import type { ScalarField } from "../../../problems/fields.ts";
import { inner, shifted, unit, type Vector, vectorOf } from "../../../problems/space.ts";
import { type Grid, sampleOnGrid } from "../../numerics/grid.ts";
import { Lattice } from "../../numerics/level-set/lattice.ts";
import type { Cloud } from "./cloud.ts";
import { CARRIED } from "./particles.ts";

/** In cells: the step of the differences for the gradient, and the last move of Newton's method. */
const DIFFERENCE = 1e-4;
const LAST_MOVE = 1e-7;
const NEWTON_STEPS = 20;

/** Newton's method along the gradient. The point need not be the closest one, since it is only fitted through. */
function slideOnto(levelSet: ScalarField, start: Vector, h: number): { point: Vector; normal: Vector } {
  const step = DIFFERENCE * h;
  for (let point = start, count = 1; ; count++) {
    const [x, y, z] = point;
    const value = levelSet(x, y, z, 0);
    const ahead = [levelSet(x + step, y, z, 0), levelSet(x, y + step, z, 0), levelSet(x, y, z + step, 0)];
    const behind = [levelSet(x - step, y, z, 0), levelSet(x, y - step, z, 0), levelSet(x, y, z - step, 0)];
    const gradient = vectorOf((axis) => (ahead[axis] - behind[axis]) / (2 * step));
    const squared = inner(gradient, gradient);
    point = shifted(point, -value / squared, gradient);
    const hasArrived = Math.abs(value) < LAST_MOVE * h * Math.sqrt(squared);
    if (hasArrived || count === NEWTON_STEPS) return { point, normal: unit(gradient) };
  }
}

export function seedCloud(levelSet: ScalarField, grid: Grid): Cloud {
  const lattice = new Lattice(grid.axes);
  const values = sampleOnGrid(grid, levelSet, 0);
  const positions: number[] = [];
  const normals: number[] = [];
  for (let cell = 0; cell < grid.size; cell++) {
    if (!lattice.isBesideFront(values, cell)) continue;
    const start = vectorOf((axis) => lattice.coordinate(axis));
    const { point, normal } = slideOnto(levelSet, start, lattice.h);
    if (!(Math.hypot(...shifted(point, -1, start)) < CARRIED * lattice.h)) continue;
    positions.push(...point);
    normals.push(...normal);
  }
  if (positions.length === 0) throw new InputError("No cell centre lies inside the surface. Raise n.");
  return { positions: Float64Array.from(positions), normals: Float64Array.from(normals) };
}
