/**
 * The implicit part of a flow step:   α u − ∇·μ(∇u + ∇uᵀ) + ∇p = b,   ∇·u = 0.
 *
 * A pressure-increment projection (Goda 1979), in rotational form (Timmermans et al. 1996), corrects a guess
 * whose momentum residual is r, with two fast Helmholtz solves and one fast Poisson solve:
 *
 *   (α − μ₀Δ) δu* = r,   Δψ = ∇·(u + δu*),   δu = δu* − ∇ψ,   δp = αψ − μΔψ.
 *
 * One projection is the classical scheme. Its splitting error is small only for short steps and a uniform
 * viscosity, so otherwise the projection serves as the preconditioner of GMRES (Griffith 2009), which
 * removes that error and reaches α = 0.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { createPoissonSolver, type PoissonSolve } from "../fast-poisson.ts";
import { gmres } from "../gmres.ts";
import { addScaled, norm, setScaled } from "../vectors.ts";
import { BorderedVelocity, type Viscosity, type WallVelocity, wallVelocity } from "./bordered-velocity.ts";
import type { MacGrid } from "./mac-grid.ts";

export interface FlowState {
  readonly velocity: Float64Array;
  readonly pressure: Float64Array;
}

export interface StokesSystem {
  readonly alpha: number;
  readonly viscosity: Viscosity;
  readonly source: Float64Array;
  readonly walls: WallVelocity;
}

/** A uniform viscosity takes about 10 iterations; a contrast c in it, about 10√c. */
const MAX_ITERATIONS = 2000;
export const STOKES_RESTART = 30;
/** Steps that differ by round-off share their factors. */
const SAME_ALPHA = 1e-9;

export class StokesSolver {
  private readonly bordered: BorderedVelocity;
  private readonly stillWalls: WallVelocity;
  private readonly poisson: PoissonSolve;
  private helmholtz?: { readonly alpha: number; readonly solves: readonly PoissonSolve[] };
  private readonly correction: FlowState;
  private readonly psi: Float64Array;
  private readonly residual: Float64Array;
  private readonly unknown: Float64Array;
  private readonly workspace: Float64Array[] = [];

  /** `mu0` is the viscosity of the fast solves: the uniform one, or that at the walls. */
  constructor(
    private readonly mac: MacGrid,
    private readonly mu0: number,
  ) {
    this.bordered = new BorderedVelocity(mac);
    this.stillWalls = wallVelocity(mac);
    this.poisson = createPoissonSolver(mac.centres);
    this.correction = { velocity: new Float64Array(mac.size), pressure: new Float64Array(mac.centres.size) };
    this.psi = new Float64Array(mac.centres.size);
    this.residual = new Float64Array(mac.size);
    this.unknown = new Float64Array(mac.size);
  }

  /** Corrects `state` by one projection, which leaves it free of divergence. */
  project(system: StokesSystem, state: FlowState): void {
    this.findResidual(system, state);
    this.addProjection(system, this.residual, state, system.walls);
  }

  /** Solves until the residual is `tolerance` times that of a fluid at rest. Returns the projections used. */
  solve(system: StokesSystem, state: FlowState, tolerance: number): number {
    const { correction, residual, unknown, stillWalls, workspace } = this;
    this.findResidual(system, this.clearedCorrection());
    const scale = norm(residual) || norm(state.velocity);
    this.project(system, state);
    this.findResidual(system, state);
    const apply = (r: Float64Array, result: Float64Array): void => {
      this.addProjection(system, r, this.clearedCorrection(), stillWalls);
      this.momentum(system, correction, stillWalls, result);
    };
    const { converged, iterations } = gmres(apply, residual, unknown.fill(0), {
      tolerance: tolerance * scale,
      maxIterations: MAX_ITERATIONS,
      restart: STOKES_RESTART,
      workspace,
    });
    if (!converged) {
      const status = Number.isFinite(norm(residual)) ? "not-converged" : "diverged";
      throw new SolveStopped(status, `The flow equations were not solved in ${iterations} iterations.`);
    }
    if (iterations === 0) return 1;
    this.addProjection(system, unknown, state, system.walls);
    return iterations + 2;
  }

  private clearedCorrection(): FlowState {
    this.correction.velocity.fill(0);
    this.correction.pressure.fill(0);
    return this.correction;
  }

  private momentum(system: StokesSystem, state: FlowState, walls: WallVelocity, result: Float64Array): void {
    setScaled(result, system.alpha, state.velocity);
    this.bordered.load(state.velocity, walls).addStressTerm(state.pressure, system.viscosity, result);
  }

  private findResidual(system: StokesSystem, state: FlowState): void {
    const { residual } = this;
    this.momentum(system, state, system.walls, residual);
    for (let i = 0; i < residual.length; i++) residual[i] = system.source[i] - residual[i];
  }

  private addProjection(system: StokesSystem, r: Float64Array, state: FlowState, walls: WallVelocity): void {
    const { mac, psi, mu0 } = this;
    const { velocity, pressure } = state;
    const solves = this.helmholtzFor(system.alpha);
    const [steps, targets] = [mac.components(r), mac.components(velocity)];
    for (const k of [0, 1]) {
      const step = psi.subarray(0, steps[k].length);
      step.set(steps[k]);
      solves[k](step);
      addScaled(targets[k], -1 / mu0, step);
    }
    this.bordered.load(velocity, walls).divergence(psi);
    const mu = system.viscosity.centres;
    for (let cell = 0; cell < psi.length; cell++) pressure[cell] -= mu[cell] * psi[cell];
    this.poisson(psi);
    mac.subtractGradient(psi, velocity);
    if (system.alpha > 0) addScaled(pressure, system.alpha, psi);
  }

  private helmholtzFor(alpha: number): readonly PoissonSolve[] {
    if (this.helmholtz === undefined || Math.abs(alpha - this.helmholtz.alpha) > SAME_ALPHA * alpha) {
      this.helmholtz = {
        alpha,
        solves: this.mac.faces.map((grid) => createPoissonSolver(grid, alpha / this.mu0)),
      };
    }
    return this.helmholtz.solves;
  }
}
