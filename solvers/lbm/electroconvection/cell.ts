/**
 * One step of electroconvection: the charge streams, a direct Poisson solve gives its field, and the flow and
 * the charge collide in that field (Guan and Novosselov 2019).
 *
 * Δt = c h² keeps every relaxation rate fixed along a ladder, and the Mach number falls as h, which second order
 * needs. Nodes lie at cell centres, so that the electrodes are where bounce-back puts the walls.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { ScalarField, VectorField } from "../../../problems/fields.ts";
import { createPoissonSolver, type PoissonSolve } from "../../numerics/fast-poisson.ts";
import { createAxis } from "../../numerics/grid.ts";
import { velocityTerms, WEIGHTS } from "../directions.ts";
import { Channel, type Rates } from "./channel.ts";

export interface CellSetting {
  readonly C: number;
  readonly M: number;
  readonly Fe: number;
  readonly dt: number;
  /** Λ = (1/ω⁺ − ½)(1/ω⁻ − ½) of the flow. */
  readonly magic: number;
  /** The charge has a single rate, unless that would make its own Λ less than this. */
  readonly chargeMagic: number;
}

export interface LatticeOptions extends Pick<CellSetting, "magic" | "chargeMagic"> {
  /** c in Δt = c h². */
  readonly timeStep: number;
}

/** A lattice speed beyond which the step means nothing, if it has not already blown up. */
const FASTEST = 0.5;

function rateOf(excess: number): number {
  return 1 / (excess + 0.5);
}

export class Cell {
  readonly channel: Channel;
  readonly h: number;
  /** A velocity of 1 on the lattice. */
  readonly speedUnit: number;
  /** φ and f_φ, with no ghosts. */
  readonly potential: Float64Array;
  readonly potentialSource: Float64Array;
  /** A further force, laid out as the lattice's and in its units. */
  readonly push: Float64Array;
  /** Leaves out each row's mean electric force. The pressure alone would bear it, by squeezing the lattice. */
  isBuoyant = true;
  private flowRates: Rates | undefined;
  private readonly chargeRates: Rates;
  private readonly poisson: PoissonSolve;

  constructor(
    readonly setting: CellSetting,
    nx: number,
    ny: number,
  ) {
    this.channel = new Channel(nx, ny);
    this.h = 1 / ny;
    this.speedUnit = this.h / setting.dt;
    [this.potential, this.potentialSource] = [new Float64Array(nx * ny), new Float64Array(nx * ny)];
    this.push = new Float64Array(2 * this.channel.plane);
    this.poisson = createPoissonSolver({
      axes: [
        { cells: nx, h: this.h, ends: "periodic" },
        createAxis([0, 1], ny, "cell", ["dirichlet", "dirichlet"]),
      ],
    });
    // The odd rate sets the diffusivity.
    const excess = (3 * setting.dt) / (setting.Fe * this.h ** 2);
    this.chargeRates = {
      odd: rateOf(excess),
      even: rateOf(Math.max(excess, setting.chargeMagic / excess)),
    };
  }

  /** Until this is called the liquid is held at rest. The even rate sets the viscosity, M²/T. */
  setRayleigh(T: number): void {
    const { M, dt, magic } = this.setting;
    const excess = (3 * dt * M * M) / (T * this.h ** 2);
    this.flowRates = { even: rateOf(excess), odd: rateOf(magic / excess) };
  }

  /** Writes a field, times a factor, into one plane of a lattice array. */
  sample(field: ScalarField, t: number, factor: number, target: Float64Array, plane = 0): void {
    const { channel, h } = this;
    for (let j = 0; j < channel.ny; j++) {
      for (let i = 0, p = plane * channel.plane + channel.at(0, j); i < channel.nx; i++, p++)
        target[p] = factor * field((i + 0.5) * h, (j + 0.5) * h, 0, t);
    }
  }

  samplePush(force: VectorField, t: number): void {
    for (let axis = 0; axis < 2; axis++)
      this.sample(force[axis], t, this.setting.dt / this.speedUnit, this.push, axis);
  }

  /** Puts both lattices in equilibrium with the velocity and the charge that the channel holds. */
  equilibrate(): void {
    const { flow, carriers, velocity, drift, charge, plane } = this.channel;
    this.solveField();
    for (let direction = 0; direction < 9; direction++) {
      for (let p = 0; p < plane; p++) {
        // The flow's populations leave out the uniform density, which would only cost digits.
        flow[direction * plane + p] =
          WEIGHTS[direction] * velocityTerms(direction, velocity[p], velocity[plane + p]);
        const moving = velocityTerms(
          direction,
          velocity[p] + drift[p],
          velocity[plane + p] + drift[plane + p],
        );
        carriers[direction * plane + p] = WEIGHTS[direction] * charge[p] * (1 + moving);
      }
    }
  }

  step(): void {
    this.channel.streamCharge();
    this.solveField();
    if (this.flowRates !== undefined) {
      this.formForce();
      this.channel.stepFlow(this.flowRates);
    }
    this.channel.collideCharge(this.chargeRates);
  }

  /** Steps for about this long, and returns how long it was. */
  run(duration: number): number {
    const steps = Math.max(1, Math.round(duration / this.setting.dt));
    for (let step = 0; step < steps; step++) this.step();
    this.checkStable();
    return steps * this.setting.dt;
  }

  checkStable(): void {
    if (!(this.largest(this.channel.velocity) + this.largest(this.channel.drift) < FASTEST)) {
      throw new SolveStopped(
        "diverged",
        "The flow or the drift has outrun the lattice. Raise n, or lower the option timeStep.",
      );
    }
  }

  /** The largest length of a lattice vector; NaN if any is. */
  largest(vector: Float64Array): number {
    const { channel } = this;
    let square = 0;
    for (let j = 0; j < channel.ny; j++) {
      for (let p = channel.at(0, j); p < channel.at(channel.nx, j); p++)
        square = Math.max(square, vector[p] ** 2 + vector[channel.plane + p] ** 2);
    }
    return Math.sqrt(square);
  }

  /** The mean current into the collector. */
  current(): number {
    const { channel } = this;
    const flux = channel.ceilingDrift.reduce(
      (sum, drift, i) => sum + drift * channel.charge[channel.at(i, channel.ny - 1)],
      0,
    );
    return (this.setting.C * flux * this.speedUnit) / channel.nx;
  }

  /** φ from the charge, and the drift by central differences. A wall's ghost is 2φ_wall − φ. */
  private solveField(): void {
    const { channel, potential: phi, potentialSource, h } = this;
    const { charge, drift, plane, nx, ny } = channel;
    const { C } = this.setting;
    for (let j = 0, k = 0; j < ny; j++) {
      const wallTerm = j === 0 ? 2 / (h * h) : 0;
      for (let p = channel.at(0, j), end = p + nx; p < end; p++, k++)
        phi[k] = -C * charge[p] - potentialSource[k] - wallTerm;
    }
    this.poisson(phi);

    const scale = 1 / (2 * h * this.speedUnit);
    for (let j = 0, k = 0; j < ny; j++) {
      for (let i = 0, p = channel.at(0, j); i < nx; i++, p++, k++) {
        drift[p] = scale * (phi[i > 0 ? k - 1 : k + nx - 1] - phi[i < nx - 1 ? k + 1 : k - i]);
        drift[plane + p] =
          scale * ((j > 0 ? phi[k - nx] : 2 - phi[k]) - (j < ny - 1 ? phi[k + nx] : -phi[k]));
      }
    }
    for (let i = 0; i < nx; i++) {
      channel.floorDrift[i] = 4 * scale * (1 - phi[i]);
      channel.ceilingDrift[i] = 4 * scale * phi[(ny - 1) * nx + i];
    }
  }

  private formForce(): void {
    const { channel, push } = this;
    const { force, charge, drift, plane, nx, ny } = channel;
    const strength = this.setting.M ** 2 * this.setting.C * this.setting.dt;
    for (let j = 0; j < ny; j++) {
      const first = channel.at(0, j);
      let mean = 0;
      if (this.isBuoyant) for (let p = first; p < first + nx; p++) mean += charge[p] * drift[plane + p];
      mean /= nx;
      for (let p = first; p < first + nx; p++) {
        force[p] = strength * charge[p] * drift[p] + push[p];
        force[plane + p] = strength * (charge[p] * drift[plane + p] - mean) + push[plane + p];
      }
    }
  }
}
