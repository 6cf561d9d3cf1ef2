/** The implicit part of a flow step:   αρ u − ∇·μ(∇u + ∇uᵀ) + ∇p = b,   ∇·u = 0. */
import { SolveStopped } from "../../../problems/errors.ts";
import { gmres, type GmresOptions, type LinearMap } from "../gmres.ts";
import { norm, setScaled } from "../vectors.ts";
import type { BorderedVelocity } from "./bordered-velocity.ts";
import type { Viscosity } from "./mac-grid.ts";
import type { WallVelocity } from "./walls.ts";

export interface FlowState {
  readonly velocity: Float64Array;
  readonly pressure: Float64Array;
}

export interface StokesSystem {
  readonly alpha: number;
  /** ρ on the faces; 1 if left out. */
  readonly density?: Float64Array;
  readonly viscosity: Viscosity;
  readonly source: Float64Array;
  readonly walls: WallVelocity;
}

/** A uniform viscosity takes about 10 iterations; with uniform solves, a contrast c in it takes about 10√c. */
const MAX_ITERATIONS = 2000;
export const STOKES_RESTART = 30;

/** The left side of the momentum equation. It leaves the state's velocity in `bordered`. */
export function momentum(
  bordered: BorderedVelocity,
  { alpha, density, viscosity }: StokesSystem,
  state: FlowState,
  walls: WallVelocity,
  result: Float64Array,
): void {
  if (alpha === 0) result.fill(0);
  else setScaled(result, alpha, state.velocity);
  if (density !== undefined) for (let face = 0; face < result.length; face++) result[face] *= density[face];
  bordered.load(state.velocity, walls).addStressTerm(state.pressure, viscosity, result);
}

/** GMRES from zero. Returns its iterations, and stops the solve if they do not converge. */
export function iterate(
  apply: LinearMap,
  residual: Float64Array,
  unknown: Float64Array,
  options: Pick<GmresOptions, "tolerance" | "precondition" | "workspace">,
): number {
  const { converged, iterations } = gmres(apply, residual, unknown.fill(0), {
    ...options,
    maxIterations: MAX_ITERATIONS,
    restart: STOKES_RESTART,
  });
  if (converged) return iterations;
  const status = Number.isFinite(norm(residual)) ? "not-converged" : "diverged";
  throw new SolveStopped(status, `The flow equations were not solved in ${iterations} iterations.`);
}
