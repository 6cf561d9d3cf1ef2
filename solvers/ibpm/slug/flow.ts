/**
 * The projection method on a staggered grid, with centred differences and explicit Euler steps (Young 2011, §2.4):
 *
 *   u* = u + Δt (∇·ν(∇u + ∇uᵀ) − ∇·(uu) + a),   Δψ = ∇·u*,   u⁺ = u* − ∇ψ,   p/ρ = ψ/Δt.
 *
 * Stability ties Δt to h², so the first order in time is second order in h.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { ScalarField } from "../../../problems/fields.ts";
import type { Point, Walls } from "../../../problems/geometry.ts";
import type { NavierStokesProblem } from "../../../problems/kinds/navier-stokes.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import type { PoissonSolve } from "../../numerics/fast-poisson.ts";
import { cellsAcross } from "../../numerics/grid.ts";
import { pointSamples } from "../../numerics/samples.ts";
import { BorderedVelocity } from "../../numerics/staggered/bordered-velocity.ts";
import { Inverse } from "../../numerics/staggered/inverses.ts";
import { MacGrid, type Viscosity } from "../../numerics/staggered/mac-grid.ts";
import { cellSamples, interpolatePadded } from "../../numerics/staggered/sampling.ts";
import type { WallVelocity } from "../../numerics/staggered/walls.ts";
import { addScaled, maxAbs, norm } from "../../numerics/vectors.ts";

/** The share of the stability limit that a step takes. */
export const SAFETY = 0.9;
/** In viscous times of the box's shorter side. The slowest Stokes mode has by then fallen by e⁻⁷⁰. */
const PATIENCE = 2;
/** Steps between two looks at the residual and the stability limit, on the way to a steady state. */
const STEPS_PER_LOOK = 10;

export class ExplicitFlow {
  readonly velocity: Float64Array;
  steps = 0;
  private walls: WallVelocity;
  private dt = Number.NaN;
  private readonly viscosity: Viscosity;
  private readonly leastViscosity: number;
  private readonly diffusiveLimit: number;
  private readonly bordered: BorderedVelocity;
  private readonly poisson: PoissonSolve;
  private readonly rate: Float64Array;
  private readonly psi: Float64Array;

  constructor(
    readonly mac: MacGrid,
    nu: ScalarField,
    private readonly velocityWalls: readonly Walls[],
  ) {
    this.velocity = new Float64Array(mac.size);
    this.rate = new Float64Array(mac.size);
    this.psi = new Float64Array(mac.cellBlock.size);
    this.bordered = new BorderedVelocity(mac);
    this.walls = this.bordered.sides.sample(velocityWalls, 0);
    this.poisson = new Inverse(mac, mac.cellBlock).uniform(0);
    this.viscosity = mac.sampleViscosity(nu, 0);
    const { centres, corners } = this.viscosity;
    this.leastViscosity = centres.reduce((least, value) => Math.min(least, value));
    const stiffness = mac.axes.reduce((sum, { perWidth }) => sum + perWidth[0] ** 2, 0);
    this.diffusiveLimit = 1 / (2 * Math.max(maxAbs(centres), maxAbs(corners)) * stiffness);
  }

  /** The limits of diffusion, and of centred convection, which only viscosity keeps stable: Δt ≤ 2ν/u². */
  longestStep(): number {
    const speed = Math.max(maxAbs(this.velocity), ...this.walls.map(maxAbs));
    const limit = Math.min(this.diffusiveLimit, (2 * this.leastViscosity) / speed ** 2);
    if (limit > Number.EPSILON * this.diffusiveLimit) return limit;
    throw new SolveStopped("diverged", "The velocity grew without bound. Raise n.");
  }

  /** `acceleration` is that at the start of the step. The walls move on to `end`, if it is given. */
  advance(dt: number, acceleration: Float64Array, end?: number): void {
    const { velocity, rate, psi, bordered } = this;
    bordered.load(velocity, this.walls).addConvection(rate.fill(0));
    bordered.addStressTerm(psi.fill(0), this.viscosity, rate);
    for (let face = 0; face < rate.length; face++) velocity[face] += dt * (acceleration[face] - rate[face]);
    if (end !== undefined) this.walls = bordered.sides.sample(this.velocityWalls, end);
    this.project();
    this.dt = dt;
    this.steps++;
  }

  project(): void {
    this.bordered.load(this.velocity, this.walls).divergence(this.psi);
    this.poisson(this.psi);
    this.mac.subtractGradient(this.psi, this.velocity);
  }

  /** Marches until the root mean square of ∂u/∂t is below `tolerance`. The thesis's Eq. 2.16 leaves out the 1/Δt. */
  settle(acceleration: Float64Array, tolerance: number): void {
    const side = Math.min(...this.mac.box.map(([lower, upper]) => upper - lower));
    const change = new Float64Array(this.velocity.length);
    for (let t = 0; t < (PATIENCE * side * side) / this.leastViscosity; ) {
      const dt = SAFETY * this.longestStep();
      for (let k = 1; k < STEPS_PER_LOOK; k++) this.advance(dt, acceleration);
      change.set(this.velocity);
      this.advance(dt, acceleration);
      addScaled(change, -1, this.velocity);
      if (norm(change) <= tolerance * dt * Math.sqrt(change.length)) return;
      t += STEPS_PER_LOOK * dt;
    }
    throw new SolveStopped(
      "no-steady-state",
      `The flow still changes after ${this.steps} steps. Lower Re, or raise n.`,
    );
  }

  atCentres(): Float64Array[] {
    return this.bordered.load(this.velocity, this.walls).atCentres();
  }

  samples(probes: readonly Point[], density: number): Record<string, Samples> {
    const { mac } = this;
    const { parts } = this.bordered.load(this.velocity, this.walls, 2);
    const probed = probes.map((point) =>
      parts.map((part, k) => interpolatePadded(mac, mac.faceBlocks[k], part, point)),
    );
    return {
      ...(probes.length > 0 && { u: pointSamples(probes, probed) }),
      u_grid: cellSamples(mac, this.atCentres()),
      p_grid: cellSamples(mac, [this.psi.map((psi) => (density * psi) / this.dt)]),
    };
  }
}

export function tooFewSteps(steps: number, needed: number): SolveStopped {
  return new SolveStopped(
    "diverged",
    `${steps} explicit steps are too few to be stable. Take ${Math.ceil(needed)} or more.`,
  );
}

export function solveUnsteadyFlow(problem: NavierStokesProblem, { n, steps }: Resolution): Solution {
  const { box, density, viscosity, force, endTime } = problem;
  const mac = new MacGrid(box, cellsAcross(box, n));
  const nu: ScalarField = (x, y) =>
    (typeof viscosity === "number" ? viscosity : viscosity(x, y, 0, 0)) / density;
  const flow = new ExplicitFlow(mac, nu, problem.velocityWalls);
  flow.velocity.set(mac.sample(problem.initialVelocity, 0));
  flow.project();
  for (let t = 0, left = Number.POSITIVE_INFINITY; left > 1; ) {
    const longest = flow.longestStep();
    if (steps !== undefined && endTime / steps > longest) throw tooFewSteps(steps, endTime / longest);
    left = steps === undefined ? Math.ceil((endTime - t) / (SAFETY * longest)) : steps - flow.steps;
    const dt = (endTime - t) / left;
    const acceleration = mac.sample(force, t);
    for (let face = 0; face < acceleration.length; face++) acceleration[face] /= density;
    t += dt;
    flow.advance(dt, acceleration, t);
  }
  return { fields: flow.samples(problem.probes, density), values: {}, diagnostics: { steps: flow.steps } };
}
