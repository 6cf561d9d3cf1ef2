/**
 * The implicit part of a flow step (system.ts) where ρ varies, or μ varies much.
 *
 * A projection would carry the errors of the thin fluid into the thick one. So GMRES takes velocity and pressure
 * together, with the triangular preconditioner of Cai et al. (2014). For residuals r of momentum and s of mass,
 *
 *   (αρ − ∇·μ∇ − ∂ₖμ∂ₖ) δuₖ = rₖ,   d = ∇·δu − s,   ∇·(∇ψ/ρ) = d,   δp = αψ − 2μd,
 *
 * each by one multigrid cycle. One exact projection at the end removes what is left of the divergence.
 *
 * It takes 20 to 50 iterations at any contrast, provided that no edge is far more viscous than a cell beside it.
 * Such an edge can turn freely, which the preconditioner does not see: use the `cap` of `averageToCorners`.
 */
import type { PoissonSolve } from "../fast-poisson.ts";
import { addScaled, mean, norm, setScaled } from "../vectors.ts";
import { BorderedVelocity } from "./bordered-velocity.ts";
import { Inverse } from "./inverses.ts";
import { type MacGrid, PAIRS, type Viscosity } from "./mac-grid.ts";
import { type FlowState, iterate, momentum, type StokesSystem } from "./system.ts";
import { STILL_WALLS, type WallVelocity } from "./walls.ts";

export class ContrastSolver {
  private readonly bordered: BorderedVelocity;
  private readonly components: readonly Inverse[];
  private readonly pressure: Inverse;
  /** Padded: 2μ at the centres, μ on the edges, and 1/ρ on the faces. */
  private readonly centres: Float64Array;
  private readonly edges: readonly Float64Array[];
  private readonly faces: readonly Float64Array[];
  /** The least width of each cell, and the weight that turns its divergence into a force. */
  private readonly widths: Float64Array;
  private readonly weights: Float64Array;
  private readonly psi: Float64Array;
  /** These hold a velocity and then a pressure. */
  private readonly residual: Float64Array;
  private readonly unknown: Float64Array;
  private readonly workspace: Float64Array[] = [];

  /** `mu0` is a typical viscosity. */
  constructor(
    private readonly mac: MacGrid,
    private readonly mu0: number,
  ) {
    const { cellBlock, axes } = mac;
    this.bordered = new BorderedVelocity(mac);
    this.components = mac.faceBlocks.map((block) => new Inverse(mac, block));
    this.pressure = new Inverse(mac, cellBlock);
    this.centres = mac.createPadded();
    this.edges = mac.edgeBlocks.map(() => mac.createPadded());
    this.faces = mac.faceBlocks.map(() => mac.createPadded());
    const ones: Float64Array[] = axes.map(({ widths }) => widths.map(() => 1));
    this.widths = axes
      .map(({ widths }, axis) => cellBlock.product(ones.with(axis, widths)))
      .reduce((least, widths) => least.map((width, cell) => Math.min(width, widths[cell])));
    this.weights = new Float64Array(cellBlock.size);
    this.psi = new Float64Array(cellBlock.size);
    this.residual = new Float64Array(mac.size + cellBlock.size);
    this.unknown = new Float64Array(mac.size + cellBlock.size);
  }

  /** Solves until the residual is `tolerance` times that of a fluid at rest. Returns the iterations used. */
  solve(system: StokesSystem, state: FlowState, tolerance: number): number {
    const { mac, residual, unknown, workspace, widths, psi } = this;
    const { alpha, density, walls } = system;
    const inertia = alpha * (density === undefined ? 1 : mean(density));
    for (let cell = 0; cell < widths.length; cell++)
      this.weights[cell] = this.mu0 / widths[cell] + inertia * widths[cell];
    const findResidual = (at: FlowState): number => {
      this.apply(system, at, walls, residual);
      setScaled(residual, -1, residual);
      addScaled(this.split(residual).velocity, 1, system.source);
      return norm(residual);
    };
    const scale = findResidual(this.split(unknown.fill(0))) || norm(state.velocity);
    findResidual(state);

    const mobility = this.mobilityOf(density);
    const iterations = iterate(
      (x, result) => this.apply(system, this.split(x), STILL_WALLS, result),
      residual,
      unknown,
      { tolerance: tolerance * scale, precondition: this.preconditionerOf(system, mobility), workspace },
    );
    addScaled(state.velocity, 1, this.split(unknown).velocity);
    addScaled(state.pressure, 1, this.split(unknown).pressure);

    this.bordered.load(state.velocity, walls).divergence(psi);
    this.pressure.varying(true, mobility, 0)(psi);
    mac.subtractGradient(psi, state.velocity, density);
    addScaled(state.pressure, alpha, psi);
    return iterations + 1;
  }

  private split(both: Float64Array): FlowState {
    return { velocity: both.subarray(0, this.mac.size), pressure: both.subarray(this.mac.size) };
  }

  private apply(system: StokesSystem, state: FlowState, walls: WallVelocity, result: Float64Array): void {
    const { velocity: force, pressure: mass } = this.split(result);
    momentum(this.bordered, system, state, walls, force);
    this.bordered.divergence(mass);
    for (let cell = 0; cell < mass.length; cell++) mass[cell] *= this.weights[cell];
  }

  private preconditionerOf(
    system: StokesSystem,
    mobility: readonly Float64Array[],
  ): (residual: Float64Array, correction: Float64Array) => void {
    const { mac, psi, weights } = this;
    const { alpha, viscosity } = system;
    const helmholtz = this.helmholtzOf(system);
    const poisson = alpha > 0 ? this.pressure.varying(false, mobility, 0) : undefined;
    return (residual, correction) => {
      const { velocity, pressure } = this.split(correction);
      setScaled(velocity, -1, residual);
      mac.components(velocity).forEach((part, axis) => helmholtz[axis](part));
      this.bordered.load(velocity).divergence(psi);
      for (let cell = 0; cell < psi.length; cell++) {
        const divergence = psi[cell];
        psi[cell] -= residual[mac.size + cell] / weights[cell];
        // The stress is written with −μ(∇·u)I, which acts as a pressure too.
        pressure[cell] = -viscosity.centres[cell] * (2 * psi[cell] + divergence);
      }
      poisson?.(psi);
      addScaled(pressure, alpha, psi);
    };
  }

  private helmholtzOf({ alpha, density, viscosity }: StokesSystem): PoissonSolve[] {
    const { mac } = this;
    this.padViscosity(viscosity);
    const between = (a: number, b: number): Float64Array =>
      a === b ? this.centres : this.edges[PAIRS.findIndex((pair) => pair.includes(a) && pair.includes(b))];
    return this.components.map((inverse, component) => {
      const beta = mac.axes.map((_, axis) => between(component, axis));
      return inverse.varying(false, beta, alpha, density && mac.components(density)[component]);
    });
  }

  private padViscosity({ centres, corners }: Viscosity): void {
    setScaled(this.centres, 2, this.mac.pad(centres, this.centres));
    let offset = 0;
    this.mac.edgeBlocks.forEach((block, pair) => {
      block.scatter(corners, this.edges[pair], offset);
      offset += block.size;
    });
  }

  private mobilityOf(density?: Float64Array): readonly Float64Array[] {
    const { faceBlocks, offsets } = this.mac;
    faceBlocks.forEach(({ padded }, axis) => {
      const values = this.faces[axis];
      for (let k = 0; k < padded.length; k++)
        values[padded[k]] = density === undefined ? 1 : 1 / density[offsets[axis] + k];
    });
    return this.faces;
  }
}
