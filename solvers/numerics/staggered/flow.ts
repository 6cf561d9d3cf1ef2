/**
 * Incompressible flow on a staggered grid, second order in space and time:
 *
 *   ρ(∂u/∂t + ∇·(uu)) = −∇p + ∇·μ(∇u + ∇uᵀ) + f,   ∇·u = 0.
 *
 * Time steps are backward differences (BDF2, of any step ratio, from one Euler step). Viscosity and pressure
 * are implicit (stokes.ts); convection is centred, and taken at the velocity extrapolated from the last two
 * steps. With ρ = 0 each step is a Stokes problem.
 */
import type { Point, Walls } from "../../../problems/geometry.ts";
import type { Samples } from "../../../problems/solution.ts";
import { interpolateCubic } from "../interpolation.ts";
import { gridSamples, pointSamples } from "../samples.ts";
import { addScaled, mean } from "../vectors.ts";
import { BorderedVelocity, type Viscosity, type WallVelocity, wallVelocity } from "./bordered-velocity.ts";
import type { MacGrid } from "./mac-grid.ts";
import { type FlowState, STOKES_RESTART, StokesSolver } from "./stokes.ts";

export interface FlowSettings {
  readonly density: number;
  /** μ; if steps bring their own, a typical one. */
  readonly viscosity: number;
  readonly walls: readonly Walls[];
  /** Whether a step with inertia and a uniform viscosity is one projection, or is solved to `tolerance`. */
  readonly projections: "one" | "converged";
  readonly tolerance: number;
}

/** Two velocities' worth for each Krylov vector, and about 50 other numbers. */
export const FLOW_BYTES_PER_CELL: number = 8 * (2 * (STOKES_RESTART + 2) + 50);

export class StaggeredFlow implements FlowState {
  /** At rest to begin with; set it before the first step for another start. */
  readonly velocity: Float64Array;
  readonly pressure: Float64Array;
  time = 0;
  /** Used so far. */
  projections = 0;

  private readonly older: FlowState;
  private lastStep = Number.POSITIVE_INFINITY;
  private walls: WallVelocity;
  private readonly uniform: Viscosity;
  private readonly source: Float64Array;
  private readonly bordered: BorderedVelocity;
  private readonly stokes: StokesSolver;

  constructor(
    readonly mac: MacGrid,
    private readonly settings: FlowSettings,
  ) {
    const { centres, corners, size } = mac;
    const { viscosity } = settings;
    this.velocity = new Float64Array(size);
    this.pressure = new Float64Array(centres.size);
    this.older = { velocity: new Float64Array(size), pressure: new Float64Array(centres.size) };
    this.walls = wallVelocity(mac, settings.walls, 0);
    this.uniform = {
      centres: new Float64Array(centres.size).fill(viscosity),
      corners: new Float64Array(corners.size).fill(viscosity),
    };
    this.source = new Float64Array(size);
    this.bordered = new BorderedVelocity(mac);
    this.stokes = new StokesSolver(mac, viscosity);
  }

  /** The Stokes flow at the present time, with inertia left out. */
  settle(force: Float64Array, viscosity: Viscosity = this.uniform): void {
    const system = { alpha: 0, viscosity, source: force, walls: this.walls };
    this.projections += this.stokes.solve(system, this, this.settings.tolerance);
  }

  /** `force` and `viscosity` are those at the end of the step. */
  advance(dt: number, force: Float64Array, viscosity: Viscosity = this.uniform): void {
    const { velocity, pressure, older, source, settings } = this;
    const { density } = settings;
    const ratio = dt / this.lastStep;
    // One projection needs the pressure of the step before, which the first step lacks.
    const isSplit = settings.projections === "one" && density > 0 && viscosity === this.uniform && ratio > 0;
    this.time += dt;
    this.lastStep = dt;
    this.walls = wallVelocity(this.mac, settings.walls, this.time);

    source.set(force);
    addScaled(source, (density * (1 + ratio)) / dt, velocity);
    addScaled(source, (-density * ratio * ratio) / ((1 + ratio) * dt), older.velocity);
    extrapolate(velocity, older.velocity, ratio);
    extrapolate(pressure, older.pressure, isSplit ? 0 : ratio);
    if (density > 0) this.bordered.load(velocity, this.walls).addConvection(-density, source);

    const alpha = (density * (1 + 2 * ratio)) / ((1 + ratio) * dt);
    const system = { alpha, viscosity, source, walls: this.walls };
    if (isSplit) this.stokes.project(system, this);
    this.projections += isSplit ? 1 : this.stokes.solve(system, this, settings.tolerance);
  }

  /** `u` at the probes; `u_grid`, and `p_grid` with no mean, at the cell centres. */
  samples(probes: readonly Point[], pressure: Float64Array = this.pressure): Record<string, Samples> {
    const { mac, velocity } = this;
    const parts = mac.components(velocity);
    const probed = probes.map(([x, y]) => parts.map((part, k) => interpolateCubic(mac.faces[k], part, x, y)));
    const level = mean(pressure);
    return {
      u: pointSamples(probes, probed),
      u_grid: gridSamples(mac.centres, this.bordered.load(velocity, this.walls).atCentres()),
      p_grid: gridSamples(mac.centres, [pressure.map((p) => p - level)]),
    };
  }
}

/** Carries `present` on by `ratio` of its last change, and leaves its former value in `older`. */
function extrapolate(present: Float64Array, older: Float64Array, ratio: number): void {
  for (let i = 0; i < present.length; i++) {
    const value = present[i];
    present[i] += ratio * (value - older[i]);
    older[i] = value;
  }
}
