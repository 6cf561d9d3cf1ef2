/**
 * The velocity of the surface (Firouznia, Bryngelson and Saintillan 2023, equation 25). With S the Stokeslet
 * and T the stress of kernels.ts, the inner velocity u under the jumps f = [σ]·n and v = [u] satisfies
 *
 *   u − 2κ T u = F,   κ = (1 − λ)/(1 + λ),   F = 2(T v − v/2 − S f)/(1 + λ).
 *
 * The operator is singular for rigid motions at λ = ∞ and for a change of volume at λ = 0. Wielandt's deflation
 * moves those eigenvalues to 1: with P the projection on the rigid motions and V that on the flux of volume,
 *
 *   w − 2κ T w + κ(V − P) w = F,   u = w + ½(λ − 1) P w.
 */
import { addScaled, dot, norm, setScaled } from "../../numerics/vectors.ts";
import { type Geometry, innerAt } from "./geometry.ts";
import { AXES, type Triple } from "./harmonics.ts";
import type { Layers } from "./layers.ts";
import { joined, split, type WarmSolver } from "./solve.ts";

function orthonormal(vectors: Float64Array[]): Float64Array[] {
  vectors.forEach((vector, k) => {
    for (const earlier of vectors.slice(0, k)) addScaled(vector, -dot(earlier, vector), earlier);
    setScaled(vector, 1 / norm(vector), vector);
  });
  return vectors;
}

/** The series of the three translations and the three rotations. */
function rigidMotions(shape: Triple): Float64Array[] {
  const zero = new Float64Array(shape[0].length);
  const translation = (axis: number): Triple => AXES.map((k) => (k === axis ? zero.with(0, 1) : zero));
  const rotation = (axis: number): Triple => {
    const [i, j] = [(axis + 1) % 3, (axis + 2) % 3];
    return AXES.map((k) => (k === i ? shape[j].map((c) => -c) : k === j ? shape[i] : zero));
  };
  return orthonormal([...AXES.map(translation), ...AXES.map(rotation)].map(joined));
}

/** Solves u − 2κ T u = F. */
export function solveSecondKind(
  geometry: Geometry,
  layers: Layers,
  lambda: number,
  F: Triple,
  solver: WarmSolver,
): Triple {
  if (lambda === 1) return F;
  const { grid, areas, shape } = geometry;
  const kappa = (1 - lambda) / (1 + lambda);
  const rigid = rigidMotions(shape);
  const [flux] = orthonormal([joined(geometry.alongNormal(grid.map((k) => areas[k] / grid.weights[k])))]);
  const w = solver.solve((x, result) => {
    setScaled(result, -2 * kappa, joined(layers.vector("stress", split(x, 3))));
    addScaled(result, 1, x);
    addScaled(result, kappa * dot(flux, x), flux);
    for (const motion of rigid) addScaled(result, -kappa * dot(motion, x), motion);
  }, joined(F));
  const u = w.slice();
  for (const motion of rigid) addScaled(u, ((lambda - 1) / 2) * dot(motion, w), motion);
  return split(u, 3);
}

export interface Flow {
  readonly lambda: number;
  /** The series of f, less a uniform pressure. */
  readonly load: Triple;
  /** Of the inner velocity u, and of v if there is one. */
  readonly u: Triple;
  readonly jump?: Triple;
}

/** `traction` is f at the nodes. */
export function solveFlow(
  geometry: Geometry,
  layers: Layers,
  { lambda, jump }: Pick<Flow, "lambda" | "jump">,
  traction: Triple,
  solver: WarmSolver,
): Flow {
  const { grid, normal, area } = geometry;
  // A uniform pressure drives no flow, but at small Ca the error of its quadrature would.
  const pressure = geometry.integrate((k) => innerAt(traction, normal, k)) / area;
  const load = AXES.map((axis) =>
    grid.analyse(grid.map((k) => traction[axis][k] - pressure * normal[axis][k])),
  );
  const F = joined(layers.vector("stokeslet", load));
  if (jump !== undefined) {
    addScaled(F, 0.5, joined(jump));
    addScaled(F, -1, joined(layers.vector("stress", jump)));
  }
  setScaled(F, -2 / (1 + lambda), F);
  return { lambda, load, jump, u: solveSecondKind(geometry, layers, lambda, split(F, 3), solver) };
}
