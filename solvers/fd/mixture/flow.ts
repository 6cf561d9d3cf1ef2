/**
 * The flow step (Boyer 2002, Eq. 3.8). Stress and pressure are implicit, inertia is explicit, and φ and μ are new:
 *
 *   ρ(u⁺ − u)/δt − ∇·(2ηDu⁺)/Re + ∇p = −ρu·∇u + Kμ∇φ + εK(1 − φ²)∇(μ/ρ)/4 + ρg,   ∇·u⁺ = 0.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { Walls } from "../../../problems/geometry.ts";
import type { MixtureProblem } from "../../../problems/kinds/mixture.ts";
import { BorderedVelocity } from "../../numerics/staggered/bordered-velocity.ts";
import type { MacGrid, Viscosity } from "../../numerics/staggered/mac-grid.ts";
import type { FlowState } from "../../numerics/staggered/system.ts";
import type { WallVelocity } from "../../numerics/staggered/walls.ts";
import { addScaled, maxAbs } from "../../numerics/vectors.ts";
import { AugmentedLagrangian } from "./lagrangian.ts";
import { densityAt, mixedness, spacingOf, viscosityAt, wallsOf } from "./model.ts";

export interface FlowSettings {
  readonly inertia: "upwind" | "centred";
  readonly r?: number;
}

export class Flow implements FlowState {
  readonly velocity: Float64Array;
  readonly pressure: Float64Array;
  /** The present velocity, with its ghosts. */
  readonly bordered: BorderedVelocity;
  readonly lagrangian: AugmentedLagrangian;
  wallSpeed = 0;
  private readonly walls: readonly Walls[];
  private readonly cellDensity: Float64Array;
  private readonly density: Float64Array;
  private readonly viscosity: Viscosity;
  private readonly source: Float64Array;
  private readonly psi: Float64Array;

  constructor(
    private readonly mac: MacGrid,
    private readonly problem: MixtureProblem,
    private readonly settings: FlowSettings,
  ) {
    this.velocity = new Float64Array(mac.size);
    this.pressure = new Float64Array(mac.cellBlock.size);
    this.bordered = new BorderedVelocity(mac);
    this.lagrangian = new AugmentedLagrangian(mac, settings.r);
    this.walls = wallsOf(problem);
    this.cellDensity = new Float64Array(mac.cellBlock.size);
    this.density = new Float64Array(mac.size);
    this.viscosity = mac.uniformViscosity(0);
    this.source = new Float64Array(mac.size);
    this.psi = mac.createPadded();

    const walls = this.wallsAt(0);
    if (problem.initialVelocity !== undefined) this.project(mac.sample(problem.initialVelocity, 0), walls);
    this.bordered.load(this.velocity, walls);
  }

  /** Takes the differences of a stream function, which have no divergence. */
  prescribe(streamFunction: ScalarField, t: number): void {
    const { mac, psi } = this;
    const [corners] = mac.edgeBlocks;
    const [dx, dy] = spacingOf(mac);
    const [u, v] = mac.components(this.velocity);
    const [uFaces, vFaces] = mac.faceBlocks.map(({ padded }) => padded);
    const up = mac.padding.strides[1];
    corners.scatter(corners.sample(streamFunction, t, this.viscosity.corners), psi);
    for (let k = 0; k < u.length; k++) u[k] = (psi[uFaces[k] + up] - psi[uFaces[k]]) / dy;
    for (let k = 0; k < v.length; k++) v[k] = (psi[vFaces[k]] - psi[vFaces[k] + 1]) / dx;
    this.bordered.load(this.velocity, this.wallsAt(t));
  }

  /** One step, which ends at time t. */
  advance(phi: Float64Array, mu: Float64Array, t: number, dt: number): void {
    const { mac, problem, velocity, source, density, viscosity } = this;
    this.findProperties(phi);
    source.fill(0);
    if (this.settings.inertia === "centred") this.bordered.addConvection(source);
    else this.addUpwindConvection(source);
    mac.offsets.slice(1).forEach((end, axis) => {
      const g = problem.gravity[axis];
      for (let face = mac.offsets[axis]; face < end; face++)
        source[face] = density[face] * (velocity[face] / dt - source[face] + g);
    });
    this.addCapillaryForce(phi, mu, source);
    if (problem.sources !== undefined) addScaled(source, 1, mac.sample(problem.sources.force, t));

    const walls = this.wallsAt(t);
    this.lagrangian.solve({ alpha: 1 / dt, density, viscosity, source, walls }, this);
    this.bordered.load(velocity, walls);
  }

  private wallsAt(t: number): WallVelocity {
    const walls = this.bordered.sides.sample(this.walls, t);
    this.wallSpeed = Math.max(0, ...walls.map(maxAbs));
    return walls;
  }

  /** Starts from this velocity, less the divergence that sampling leaves, which would cost the first step mass. */
  private project(source: Float64Array, walls: WallVelocity): void {
    const { mac, velocity, viscosity, density } = this;
    const system = { alpha: 1, density: density.fill(1), viscosity, source, walls };
    new AugmentedLagrangian(mac).solve(system, { velocity, pressure: this.pressure.slice() });
  }

  private findProperties(phi: Float64Array): void {
    const { problem, cellDensity, viscosity, mac } = this;
    for (let cell = 0; cell < phi.length; cell++) {
      cellDensity[cell] = densityAt(problem, phi[cell]);
      viscosity.centres[cell] = viscosityAt(problem, phi[cell]);
    }
    mac.averageToFaces(cellDensity, this.density);
    mac.averageToCorners(viscosity);
  }

  /** result += u·∇u, by one-sided differences. The other component is the mean of the four round a face. */
  private addUpwindConvection(result: Float64Array): void {
    const { mac } = this;
    const spacing = spacingOf(mac);
    mac.faceBlocks.forEach(({ padded }, axis) => {
      const [own, other] = [this.bordered.parts[axis], this.bordered.parts[1 - axis]];
      const [along, across] = [mac.padding.strides[axis], mac.padding.strides[1 - axis]];
      for (let k = 0, face = mac.offsets[axis]; k < padded.length; k++, face++) {
        const p = padded[k];
        const sideways = (other[p] + other[p - along] + other[p + across] + other[p + across - along]) / 4;
        const forward = own[p] > 0 ? own[p] - own[p - along] : own[p + along] - own[p];
        const lateral = sideways > 0 ? own[p] - own[p - across] : own[p + across] - own[p];
        result[face] += (own[p] * forward) / spacing[axis] + (sideways * lateral) / spacing[1 - axis];
      }
    });
  }

  /** Where μ is uniform the first term is a discrete gradient, so a drop at equilibrium drives no flow. */
  private addCapillaryForce(phi: Float64Array, mu: Float64Array, result: Float64Array): void {
    const { capillarity, contrast } = this.problem;
    const { lower, upper, perGap } = this.mac.links;
    const rho = this.cellDensity;
    for (let face = 0; face < result.length; face++) {
      const below = lower[face];
      const above = upper[face];
      const tension = ((mu[below] + mu[above]) / 2) * (phi[above] - phi[below]);
      const exchange =
        (mixedness((phi[below] + phi[above]) / 2) / 4) * (mu[above] / rho[above] - mu[below] / rho[below]);
      result[face] += capillarity * (tension + contrast * exchange) * perGap[face];
    }
  }
}
