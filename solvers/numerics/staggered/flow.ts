/**
 * Incompressible flow on a staggered grid, second order in space and time:
 *
 *   ρ(∂u/∂t + ∇·(uu)) = −∇p + ∇·μ(∇u + ∇uᵀ) + f,   ∇·u = 0.
 *
 * Viscosity and pressure are implicit (stokes.ts, contrast.ts), and convection is explicit. A step is a backward difference
 * (BDF2, of any step ratio, from one Euler step) with convection at the velocity extrapolated from the last two
 * steps; or it is a θ-step, for methods that keep their scalars at half steps. With ρ = 0 each step is a Stokes
 * problem.
 */
import type { Point, Walls } from "../../../problems/geometry.ts";
import type { Samples } from "../../../problems/solution.ts";
import { pointSamples } from "../samples.ts";
import { mean } from "../vectors.ts";
import { GHOSTS } from "./axis.ts";
import { BorderedVelocity } from "./bordered-velocity.ts";
import { ContrastSolver } from "./contrast.ts";
import type { MacGrid, Viscosity } from "./mac-grid.ts";
import { cellSamples, interpolatePadded } from "./sampling.ts";
import { StokesSolver } from "./stokes.ts";
import { type FlowState, STOKES_RESTART, type StokesSystem } from "./system.ts";
import type { WallVelocity } from "./walls.ts";

/**
 * Adds u·∇u to `result`, which is laid out as a velocity and starts at zero. `velocity` has all its ghosts.
 * The term is wanted `lead` later than that velocity: 0 in a backward difference, and Δt/2 in a θ-step.
 */
export type Convection = (velocity: BorderedVelocity, result: Float64Array, lead: number) => void;

export interface FlowSettings {
  /** ρ, for steps that do not bring their own. */
  readonly density: number;
  /** μ; if steps bring their own, a typical one. */
  readonly viscosity: number;
  /** One set per component, read on the grid's walls only. They are at rest if left out. */
  readonly walls?: readonly Walls[];
  /**
   * How a backward difference with inertia is solved. "converged": to `tolerance`. "one": by one projection if
   * the viscosity is uniform. "split": by one projection even if it is not, with the difference from `viscosity`
   * explicit (Dong and Shen 2012); `viscosity` must then be the largest. "lagged": the same, with that difference
   * taken at the last velocity and not extrapolated, which is first order.
   */
  readonly projections: "one" | "split" | "lagged" | "converged";
  readonly tolerance: number;
  /** Whether the preconditioner follows μ, which pays above a contrast of about 10. It always follows ρ. */
  readonly multigrid?: boolean;
  /** Centred differences if left out. */
  readonly convection?: Convection;
}

/** In a plane: two velocities' worth for each Krylov vector, and about 60 other numbers. */
export const FLOW_BYTES_PER_CELL: number = 8 * (2 * (STOKES_RESTART + 2) + 60);

export class StaggeredFlow implements FlowState {
  /** At rest to begin with; set it before the first step for another start. */
  readonly velocity: Float64Array;
  readonly pressure: Float64Array;
  time = 0;
  /** The share of ρ ∂u/∂t that a θ-step keeps. Less than 1 hastens a steady state, and does not move it. */
  memory = 1;
  /** Used so far. */
  projections = 0;

  private readonly older: FlowState;
  private lastStep = Number.POSITIVE_INFINITY;
  private walls: WallVelocity;
  private readonly uniform: Viscosity;
  private readonly source: Float64Array;
  private readonly inertia: Float64Array;
  private readonly padded: BorderedVelocity;
  private readonly stokes: StokesSolver;
  private contrast?: ContrastSolver;

  constructor(
    readonly mac: MacGrid,
    private readonly settings: FlowSettings,
  ) {
    const { cellBlock, size } = mac;
    this.velocity = new Float64Array(size);
    this.pressure = new Float64Array(cellBlock.size);
    this.older = { velocity: new Float64Array(size), pressure: new Float64Array(cellBlock.size) };
    this.uniform = mac.uniformViscosity(settings.viscosity);
    this.source = new Float64Array(size);
    this.inertia = new Float64Array(size);
    this.padded = new BorderedVelocity(mac);
    this.walls = this.padded.sides.sample(settings.walls, 0);
    this.stokes = new StokesSolver(mac, settings.viscosity);
  }

  /** The present velocity with `depth` layers of ghosts. It holds until the next call or step. */
  bordered(depth: number = GHOSTS): BorderedVelocity {
    return this.padded.load(this.velocity, this.walls, depth);
  }

  /** Starts from this velocity, less the divergence that sampling leaves, which a θ-step would never damp. */
  start(velocity: Float64Array): void {
    this.velocity.set(velocity);
    this.stokes.removeDivergence(this.velocity, this.walls);
  }

  /** The Stokes flow at the present time, with inertia left out. */
  settle(force: Float64Array, viscosity: Viscosity = this.uniform): void {
    this.solve({ alpha: 0, viscosity, source: force, walls: this.walls });
  }

  /** A backward difference. `force`, `viscosity` and `density` (on the faces) are those at the end of the step. */
  advance(
    dt: number,
    force: Float64Array,
    viscosity: Viscosity = this.uniform,
    density?: Float64Array,
  ): void {
    const { velocity, pressure, older, inertia, settings } = this;
    const ratio = dt / this.lastStep;
    const maySplit =
      settings.projections === "one" ? viscosity === this.uniform : settings.projections !== "converged";
    // One projection needs the pressure of the step before, which the first step lacks.
    const isSplit = maySplit && settings.density > 0 && density === undefined && ratio > 0;
    this.moveClock(dt);

    const present = (1 + ratio) / dt;
    const past = (ratio * ratio) / ((1 + ratio) * dt);
    const reach = settings.projections === "lagged" ? 0 : ratio;
    const before = older.velocity;
    for (let face = 0; face < inertia.length; face++) {
      const value = velocity[face];
      inertia[face] = present * value - past * before[face];
      velocity[face] = value + reach * (value - before[face]);
      before[face] = value;
    }
    if (isSplit) older.pressure.set(pressure);
    else extrapolate(pressure, older.pressure, ratio);
    this.findSource(force, density, 0);

    const system = this.systemOf((1 + 2 * ratio) / ((1 + ratio) * dt), viscosity, density, this.walls);
    if (!isSplit) return this.solve(system);
    this.stokes.project(system, this);
    this.projections++;
  }

  /**
   * A θ-step, solved to `tolerance`: Crank-Nicolson at θ = ½ and backward Euler at 1. The arguments, and the
   * pressure found, are those at the middle of the step.
   */
  advanceWeighted(
    dt: number,
    theta: number,
    force: Float64Array,
    viscosity: Viscosity = this.uniform,
    density?: Float64Array,
  ): void {
    const { velocity, pressure, older, inertia, walls: before } = this;
    const ratio = dt / this.lastStep;
    const rate = this.memory / (theta * dt);
    for (let face = 0; face < inertia.length; face++) inertia[face] = rate * velocity[face];
    this.findSource(force, density, dt / 2);
    this.moveClock(dt);

    // The unknown is θ u⁺ + (1 − θ) u.
    extrapolate(velocity, older.velocity, theta * ratio);
    extrapolate(pressure, older.pressure, ratio);
    const walls = this.walls.map((after, k) =>
      after.map((value, i) => theta * value + (1 - theta) * before[k][i]),
    );
    this.solve(this.systemOf(rate, viscosity, density, walls));
    for (let face = 0; face < velocity.length; face++)
      velocity[face] += ((1 - theta) / theta) * (velocity[face] - older.velocity[face]);
  }

  /** The velocity at points in the box, by cubics. */
  velocitiesAt(points: readonly Point[]): number[][] {
    const { mac } = this;
    const { parts } = this.bordered(2);
    return points.map((point) =>
      parts.map((part, k) => interpolatePadded(mac, mac.faceBlocks[k], part, point)),
    );
  }

  /** `u` at the probes; `u_grid`, and `p_grid` with no mean, at the cell centres. */
  samples(probes: readonly Point[], pressure: Float64Array = this.pressure): Record<string, Samples> {
    const level = mean(pressure);
    return {
      u: pointSamples(probes, this.velocitiesAt(probes)),
      u_grid: cellSamples(this.mac, this.bordered(1).atCentres()),
      p_grid: cellSamples(this.mac, [pressure.map((p) => p - level)]),
    };
  }

  private moveClock(dt: number): void {
    this.time += dt;
    this.lastStep = dt;
    this.walls = this.padded.sides.sample(this.settings.walls, this.time);
  }

  /** source = force + ρ(inertia − u·∇u). */
  private findSource(force: Float64Array, density: Float64Array | undefined, lead: number): void {
    const { source, inertia } = this;
    const { convection, density: uniform } = this.settings;
    if (density === undefined && uniform === 0) return source.set(force);
    if (convection === undefined) this.bordered(1).addConvection(source.fill(0));
    else convection(this.bordered(), source.fill(0), lead);
    for (let face = 0; face < source.length; face++)
      source[face] =
        force[face] + (density === undefined ? uniform : density[face]) * (inertia[face] - source[face]);
  }

  private systemOf(
    rate: number,
    viscosity: Viscosity,
    density: Float64Array | undefined,
    walls: WallVelocity,
  ): StokesSystem {
    const alpha = density === undefined ? rate * this.settings.density : rate;
    return { alpha, density, viscosity, source: this.source, walls };
  }

  private solve(system: StokesSystem): void {
    const { multigrid = false, viscosity, tolerance } = this.settings;
    const isUniform = !multigrid && system.density === undefined;
    const solver = isUniform ? this.stokes : (this.contrast ??= new ContrastSolver(this.mac, viscosity));
    this.projections += solver.solve(system, this, tolerance);
  }
}

/** Carries `present` on by `ratio` of its last change, and leaves its former value in `older`. */
export function extrapolate(present: Float64Array, older: Float64Array, ratio: number): void {
  for (let i = 0; i < present.length; i++) {
    const value = present[i];
    present[i] += ratio * (value - older[i]);
    older[i] = value;
  }
}
