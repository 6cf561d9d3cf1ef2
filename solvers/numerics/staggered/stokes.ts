/**
 * The implicit part of a flow step (system.ts) for a fluid of one density, by solves with uniform coefficients.
 *
 * A pressure-increment projection (Goda 1979), in rotational form (Timmermans et al. 1996), corrects a guess
 * whose momentum residual is r, with one Helmholtz solve for each component and one Poisson solve:
 *
 *   (α − μ₀Δ) δu* = r,   Δψ = ∇·(u + δu*),   δu = δu* − ∇ψ,   δp = αψ − μΔψ.
 *
 * One projection is the classical scheme. Its splitting error is small only for short steps and a uniform
 * viscosity, so otherwise the projection serves as the preconditioner of GMRES (Griffith 2009), which
 * removes that error and reaches α = 0.
 */
import type { PoissonSolve } from "../fast-poisson.ts";
import { addScaled, norm } from "../vectors.ts";
import { BorderedVelocity } from "./bordered-velocity.ts";
import { Inverse } from "./inverses.ts";
import type { MacGrid } from "./mac-grid.ts";
import { type FlowState, iterate, momentum, type StokesSystem } from "./system.ts";
import { STILL_WALLS, type WallVelocity } from "./walls.ts";

/** Steps that differ by round-off share their factors. */
const SAME_ALPHA = 1e-9;

export class StokesSolver {
  private readonly bordered: BorderedVelocity;
  private readonly inverses: readonly Inverse[];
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
    this.inverses = mac.faceBlocks.map((block) => new Inverse(mac, block));
    this.poisson = new Inverse(mac, mac.cellBlock).uniform(0);
    this.correction = {
      velocity: new Float64Array(mac.size),
      pressure: new Float64Array(mac.cellBlock.size),
    };
    this.psi = new Float64Array(mac.cellBlock.size);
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
    const { correction, residual, unknown, workspace } = this;
    this.findResidual(system, this.clearedCorrection());
    const scale = norm(residual) || norm(state.velocity);
    this.project(system, state);
    this.findResidual(system, state);
    const apply = (r: Float64Array, result: Float64Array): void => {
      this.addProjection(system, r, this.clearedCorrection(), STILL_WALLS);
      momentum(this.bordered, system, correction, STILL_WALLS, result);
    };
    const iterations = iterate(apply, residual, unknown, { tolerance: tolerance * scale, workspace });
    if (iterations === 0) return 1;
    this.addProjection(system, unknown, state, system.walls);
    return iterations + 2;
  }

  /** Takes the gradient part out of a velocity. */
  removeDivergence(velocity: Float64Array, walls: WallVelocity): void {
    const { mac, psi } = this;
    this.bordered.load(velocity, walls).divergence(psi);
    this.poisson(psi);
    mac.subtractGradient(psi, velocity);
  }

  private clearedCorrection(): FlowState {
    this.correction.velocity.fill(0);
    this.correction.pressure.fill(0);
    return this.correction;
  }

  private findResidual(system: StokesSystem, state: FlowState): void {
    const { residual } = this;
    momentum(this.bordered, system, state, system.walls, residual);
    for (let i = 0; i < residual.length; i++) residual[i] = system.source[i] - residual[i];
  }

  private addProjection(system: StokesSystem, r: Float64Array, state: FlowState, walls: WallVelocity): void {
    const { mac, psi, mu0 } = this;
    const solves = this.helmholtzFor(system.alpha);
    const { velocity, pressure } = state;
    const [steps, targets] = [mac.components(r), mac.components(velocity)];
    for (let k = 0; k < steps.length; k++) {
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
      this.helmholtz = { alpha, solves: this.inverses.map((inverse) => inverse.uniform(alpha / this.mu0)) };
    }
    return this.helmholtz.solves;
  }
}
