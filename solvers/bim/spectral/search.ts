/** Points of a surface that are nearest, furthest or on a ray, by Newton's method over the unit sphere. */
import { inner, perpendiculars, shifted, unit, type Vector, vectorOf } from "../../../problems/space.ts";
import { dot } from "../../numerics/vectors.ts";
import { type Geometry, vectorAt } from "./geometry.ts";

/** Central differences over this angle leave 1e-10 in the gradient, and 1e-5 in the Hessian. */
const DIFFERENCE = 1e-5;
/** Newton's method converges quadratically, so what a step this short leaves is below that of the gradient. */
const SETTLED = 1e-6;
const LONGEST_STEP = 0.2;
const MOST_STEPS = 30;
/** Keeps the Hessian positive definite where a whole ring of points is equally good. */
const LEAST_CURVATURE = 1e-3;

/** A point of the unit sphere, and the point of the surface that it maps to. */
export interface Found {
  readonly p: Vector;
  readonly x: Vector;
}

/** The point of the surface with the least cost, sought from the best of the nodes. */
export function minimiseOver({ grid, shape, x: nodes }: Geometry, cost: (x: Vector) => number): Found {
  const positionAt = (p: Vector): Vector => {
    const Y = grid.harmonics.at(p);
    return vectorOf((axis) => dot(Y, shape[axis]));
  };
  const costs = grid.map((k) => cost(vectorAt(nodes, k)));
  let p = grid.points[costs.reduce((best, value, k) => (value < costs[best] ? k : best), 0)];
  for (let steps = 0, length = 1; steps < MOST_STEPS && length > SETTLED; steps++) {
    const [from, [e1, e2], h] = [p, perpendiculars(p), DIFFERENCE];
    const moved = (a: number, b: number): Vector => unit(shifted(shifted(from, a, e1), b, e2));
    const f = (a: number, b: number): number => cost(positionAt(moved(a, b)));
    const [here, east, west, north, south] = [f(0, 0), f(h, 0), f(-h, 0), f(0, h), f(0, -h)];
    const [ga, gb] = [(east - west) / (2 * h), (north - south) / (2 * h)];
    const [aa, bb] = [(east - 2 * here + west) / h ** 2, (north - 2 * here + south) / h ** 2];
    const ab = (f(h, h) - east - north + here) / h ** 2;
    const lift = Math.max(0, LEAST_CURVATURE - (aa + bb - Math.hypot(aa - bb, 2 * ab)) / 2);
    const determinant = (aa + lift) * (bb + lift) - ab * ab;
    const [a, b] = [(ab * gb - (bb + lift) * ga) / determinant, (ab * ga - (aa + lift) * gb) / determinant];
    const full = Math.hypot(a, b);
    let share = Math.min(1, LONGEST_STEP / full);
    while (share * full > SETTLED && f(share * a, share * b) > here) share /= 2;
    [p, length] = [moved(share * a, share * b), share * full];
  }
  return { p, x: positionAt(p) };
}

/** Where the ray from `centre` meets the surface: the point whose direction is nearest to the ray's. */
export function alongRay(geometry: Geometry, centre: Vector, ray: Vector): Found {
  return minimiseOver(geometry, (x) => {
    const miss = shifted(unit(shifted(x, -1, centre)), -1, ray);
    return inner(miss, miss);
  });
}

/** D = (L − B)/(L + B), from the extent along `axis` and the mean of two across it. */
export function deformationOf(geometry: Geometry, axis: Vector): number {
  const reach = (e: Vector, sign: number): number =>
    sign * inner(e, minimiseOver(geometry, (x) => -sign * inner(e, x)).x);
  const [L, first, second] = [axis, ...perpendiculars(axis)].map((e) => reach(e, 1) + reach(e, -1));
  const B = (first + second) / 2;
  return (L - B) / (L + B);
}
