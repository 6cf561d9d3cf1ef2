/** A boundary with corners: one spline per side, given its tangent and curvature at each cut end. */
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import type { BoundarySide } from "../../../problems/kinds/boundary-laplace.ts";
import { lagrangeJet } from "../../numerics/lagrange.ts";
import { Curve } from "./curve.ts";
import { Mesh } from "./mesh.ts";
import type { End } from "./quintic.ts";

/** One-sided differences of eighth order, whose truncation and rounding are both near 1e-12. */
const STENCIL = { points: 9, step: 0.005 };

/** The first and second derivative in t at the end t = 0 or 1. */
function derivativesAt(end: number, f: (t: number) => number): number[] {
  const nodes = Array.from({ length: STENCIL.points }, (_, k) => Math.abs(end - k * STENCIL.step));
  const [, ...weights] = lagrangeJet(nodes, end);
  return weights.map((row) => row.reduce((sum, weight, k) => sum + weight * (f(nodes[k]) - f(end)), 0));
}

function frameAt({ at }: BoundarySide, end: number): { speed: number; tangent: number[]; bending: number } {
  const [[dx, ddx], [dy, ddy]] = [0, 1].map((axis) => derivativesAt(end, (t) => at(t)[axis]));
  const speed = Math.hypot(dx, dy);
  return { speed, tangent: [dx / speed, dy / speed], bending: (dy * ddx - dx * ddy) / speed ** 3 };
}

/** The derivative of a side's data in arc length, at the end t = 0 or 1. */
export function dataSlope(side: BoundarySide, end: number): number {
  return derivativesAt(end, (t) => side.data(...side.at(t), 0, 0))[0] / frameAt(side, end).speed;
}

/** The conditions on x and on y. The spline's parameter is the chord, which an arc exceeds by (κh)²/24. */
function cutEnd(side: BoundarySide, end: number, n: number): [End, End] {
  const {
    speed,
    tangent: [tx, ty],
    bending,
  } = frameAt(side, end);
  const stretch = 1 + ((bending * speed) / n) ** 2 / 24;
  return [
    [stretch * tx, stretch ** 2 * bending * ty],
    [stretch * ty, -(stretch ** 2) * bending * tx],
  ];
}

export function meshSides(geometry: PlaneGeometry, sides: readonly BoundarySide[], n: number): Mesh {
  const curves = sides.map((side, k) => {
    const points = Array.from({ length: n + 1 }, (_, j) => side.at(j / n));
    // Both nodes of a corner must be the very same point, which is how the quadrature knows them.
    const isOnAxis = [k === 0, k === sides.length - 1].map(
      (isOuter) => isOuter && geometry === "axisymmetric",
    );
    if (isOnAxis[0]) points[0] = [0, points[0][1]];
    points[n] = isOnAxis[1] ? [0, points[n][1]] : sides[(k + 1) % sides.length].at(0);
    const [start, end] = isOnAxis.map((isPole, t): [End, End] =>
      isPole ? ["odd", "even"] : cutEnd(side, t, n),
    );
    const [x, y] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
    return new Curve(geometry, x, y, [
      [start[0], end[0]],
      [start[1], end[1]],
    ]);
  });
  return new Mesh(curves);
}
