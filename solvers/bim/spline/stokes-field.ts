/**
 * Velocity and pressure off the surface.
 *
 * On each side the flow is a single layer, u = Sg and p = μ Pg, whose density reproduces the velocity on the
 * surface. Green's formula would instead divide its errors by λ inside, and need a hypersingular kernel for
 * the pressure. The constant in the inner pressure follows from the normal stress,
 *
 *   [f]·n = −[p] − 2[μ ∇ₛ·u],   in the mean, where ∮∇ₛ·u dS = ∮κ u·n dS.
 */
import { dot } from "../../numerics/vectors.ts";
import { beside, type Located, weightsOffSurface } from "./off-surface.ts";
import { halves, type StokesEquation, withFluxTerm } from "./stokes.ts";
import { EXTRA, stokesKernel } from "./stokes-kernel.ts";

export interface FlowField {
  readonly velocity: (point: Located) => [number, number];
  /** Zero far away. */
  readonly pressure: (point: Located) => number;
}

/** Solves Sg = u. S takes the normal to zero, and on the axis every tangential density as well. */
function densitySolver({ mesh, single }: StokesEquation): (u: Float64Array) => Float64Array {
  const matrix = withFluxTerm(mesh, 1, single);
  for (let node = 0; node < mesh.size; node++) {
    if (mesh.isOnAxis(node)) matrix.entries[(mesh.size + node) * (matrix.size + 1)] += 1;
  }
  matrix.factor();
  return (u) => matrix.solve(u.slice());
}

/** `inner` is the u⁻ that `equation` gave for `load`. */
export function flowField(equation: StokesEquation, load: Float64Array, inner: Float64Array): FlowField {
  const { mesh, lambda, velocityJump } = equation;
  const outer = inner.map((value, k) => value + (velocityJump?.[k] ?? 0));
  const [inside, outside] = [inner, outer].map(densitySolver(equation)).map(halves);
  const weightsAt = weightsOffSurface(mesh, stokesKernel(mesh, "pressure"));
  const layer = (rows: readonly Float64Array[], c: number, { side }: Located): number => {
    const [normal, tangential] = side < 0 ? inside : outside;
    return dot(rows[c], normal) + dot(rows[c + 1], tangential);
  };
  const layerPressure = (point: Located): number =>
    (point.side < 0 ? lambda : 1) * layer(weightsAt(point), EXTRA, point);

  const missingPressure = (node: number): number => {
    const place = [mesh.x[node], mesh.y[node], mesh.nx[node], mesh.ny[node]];
    const jump = layerPressure(beside(mesh, place, 1)) - layerPressure(beside(mesh, place, -1));
    return load[node] + jump + 2 * mesh.curvature[node] * (outer[node] - lambda * inner[node]);
  };
  let innerConstant: number | undefined;
  return {
    velocity: (point) => {
      const rows = weightsAt(point);
      return [layer(rows, 0, point), -layer(rows, 2, point)];
    },
    pressure: (point) => {
      innerConstant ??= mesh.mean(mesh.map(missingPressure));
      return layerPressure(point) + (point.side < 0 ? innerConstant : 0);
    },
  };
}
