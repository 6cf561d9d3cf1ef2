/** Layers at points off the surface, however close to it, and the side that each point is on. */
import type { Point } from "../../../problems/geometry.ts";
import { Integrator, type Kernel } from "./layers.ts";
import type { Element, Mesh } from "./mesh.ts";
import { slopeAt, valueAt } from "./quintic.ts";

/** A point, with −1 if it is inside the mesh's body and +1 if it is outside. */
export interface Located {
  readonly x: number;
  readonly y: number;
  readonly side: -1 | 1;
}

/**
 * A point nearer than this share of the curve's length is moved out to it. The move costs about as much as
 * the rounding of coordinates does there, which is ε over the distance.
 */
const CLEARANCE = 1e-9;
const PROJECTION_STEPS = 8;

/** The point at the least distance that can be integrated, on one side of a point of the surface. */
export function beside(mesh: Mesh, [x, y, nx, ny]: Point, side: -1 | 1): Located {
  const distance = side * CLEARANCE * mesh.length;
  return { x: x + distance * nx, y: y + distance * ny, side };
}

/** x, y, n_x and n_y where an element comes nearest to a point, by the Gauss-Newton method. */
function foot({ curve, piece }: Element, x: number, y: number): Point {
  for (let step = 0, t = 0.5; ; step++) {
    const [px, py] = [valueAt(curve.xPieces, piece, t), valueAt(curve.yPieces, piece, t)];
    const [dx, dy] = [slopeAt(curve.xPieces, piece, t), slopeAt(curve.yPieces, piece, t)];
    const speed = Math.sqrt(dx * dx + dy * dy);
    if (step === PROJECTION_STEPS) return [px, py, -dy / speed, dx / speed];
    t = Math.max(0, Math.min(1, t + ((x - px) * dx + (y - py) * dy) / (speed * speed)));
  }
}

/** On a mesh of one body, by the normal at the nearest point. */
export function locate(mesh: Mesh, [x, y]: Point): Located {
  const gap = (px: number, py: number): number => Math.sqrt((x - px) ** 2 + (y - py) ** 2);
  const gaps = mesh.elements.map(({ nodes }) => gap(mesh.x[nodes[1]], mesh.y[nodes[1]]));
  const least = Math.min(...gaps);
  const nearest = mesh.elements
    .filter(({ length }, e) => gaps[e] - length / 2 <= least)
    .map((element) => foot(element, x, y))
    .reduce((a, b) => (gap(a[0], a[1]) <= gap(b[0], b[1]) ? a : b));
  const [px, py, nx, ny] = nearest;
  const side = (x - px) * nx + (y - py) * ny > 0 ? 1 : -1;
  return gap(px, py) < CLEARANCE * mesh.length ? beside(mesh, nearest, side) : { x, y, side };
}

/**
 * Gives, for a point, the weights of the nodes in each component of a kernel; the next call overwrites
 * them. The target's normal is the x direction, so its tangent is −y.
 */
export function weightsOffSurface(mesh: Mesh, kernel: Kernel): (point: Located) => readonly Float64Array[] {
  const { size } = mesh;
  const integrator = new Integrator(mesh, kernel);
  const entries = new Float64Array(kernel.signs.length * size);
  const rows = kernel.signs.map((_, c) => entries.subarray(c * size, (c + 1) * size));
  return ({ x, y }) => {
    integrator.addRow({ x, y, nx: 1, ny: 0 }, entries.fill(0), 0, size);
    return rows;
  };
}
