/**
 * The field and the flow of a drop at one instant, from its shape and any charge that it carries:
 *
 *   f = ½[ε(Eₙ² − Eₜ²)] n + q Eₜ t,   q = Eₙ⁺ − Q Eₙ⁻,   [traction] = κn/Ca − f.
 */
import type { Point } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import { addScaled } from "../../numerics/vectors.ts";
import { ElectricEquation, type NormalField } from "./electric.ts";
import type { Mesh } from "./mesh.ts";
import { resolved, StokesEquation } from "./stokes.ts";

export interface Drop {
  readonly mesh: Mesh;
  /** q at the markers; none if the charge relaxes at once. */
  readonly charge?: Float64Array;
}

export interface ChargedDrop extends Drop {
  readonly electric: ElectricEquation;
  readonly En: NormalField;
  readonly Et: Float64Array;
  readonly q: Float64Array;
  /** f, as a surface vector. */
  readonly traction: Float64Array;
}

export interface FlowingDrop extends ChargedDrop {
  readonly stokes: StokesEquation;
  readonly load: Float64Array;
  readonly u: Float64Array;
}

export function appliedField({ geometry, appliedField: E }: DropProblem): Point {
  return geometry === "planar" ? [E, 0] : [0, E];
}

export function solveField(problem: DropProblem, { mesh, charge }: Drop): ChargedDrop {
  const { R, Q } = problem;
  const electric = new ElectricEquation(mesh, charge === undefined ? R : Q);
  const carried = charge === undefined ? new Float64Array(mesh.size) : mesh.interpolate(charge).value;
  const En = electric.solve(appliedField(problem), carried);
  const Et = electric.tangentialField(appliedField(problem), En.density);
  const q = mesh.map((node) => En.outside[node] - Q * En.inside[node]);
  const traction = new Float64Array(2 * mesh.size);
  for (let node = 0; node < mesh.size; node++) {
    traction[node] = (En.outside[node] ** 2 - Q * En.inside[node] ** 2 - (1 - Q) * Et[node] ** 2) / 2;
    traction[mesh.size + node] = q[node] * Et[node];
  }
  return { mesh, charge, electric, En, Et, q, traction };
}

export function solveFlow(problem: DropProblem, drop: Drop, time: number): FlowingDrop {
  const { mesh } = drop;
  const { Ca, lambda, surfaceForce } = problem;
  const charged = solveField(problem, drop);
  const load = charged.traction.map((f, k) => (k < mesh.size ? mesh.curvature[k] / Ca : 0) - f);
  if (surfaceForce !== undefined) {
    const [x0, y0] = mesh.bulk().centroid;
    const force = (node: number): number[] =>
      surfaceForce.map((f) => f(mesh.x[node] - x0, mesh.y[node] - y0, 0, time));
    addScaled(load, -1, resolved(mesh, force));
  }
  const stokes = new StokesEquation(mesh, lambda);
  return { ...charged, stokes, load, u: stokes.solve(load) };
}

/** ∮ (x − x̄)(u·n) dS over the volume. */
export function centroidVelocity({ mesh, u }: FlowingDrop): Point {
  const { volume, centroid } = mesh.bulk();
  const part = (x: Float64Array, axis: number): number =>
    (mesh.area * mesh.mean(mesh.map((node) => (x[node] - centroid[axis]) * u[node]))) / volume;
  return [mesh.geometry === "planar" ? part(mesh.x, 0) : 0, part(mesh.y, 1)];
}

/** The same drop, with u as seen from its centroid. Moving along as a whole changes neither shape nor charge. */
export function inOwnFrame(drop: FlowingDrop): FlowingDrop {
  const velocity = centroidVelocity(drop);
  const drift = resolved(drop.mesh, () => velocity);
  return { ...drop, u: drop.u.map((value, k) => value - drift[k]) };
}
