/**
 * Free drops. Each step carries φ with the velocity extrapolated from the last two, reinitialises it, finds the
 * field and the force on the moved interface, and advances the flow under that force: second order in time, with one
 * solve of each. Nothing here knows of merging or breaking.
 */
import { InputError, SolveStopped } from "../../../problems/errors.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { relaxationTime } from "../../numerics/drop-measures.ts";
import { bulkOf, SMOOTHING } from "../../numerics/level-set/measures.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { DropClock, type Measured, type StepLimits } from "../core/clock.ts";
import { safeStep } from "../core/safe-step.ts";
import { Calipers } from "./calipers.ts";
import { DrivenFluid, type ElectrifiedFront } from "./coupled.ts";

export interface MarchOptions {
  readonly tolerance: number;
  /** With inertia: the longest step, in cells per √(ρa³/γ)/a. */
  readonly step: number;
  readonly volumeCorrection: boolean;
}

/**
 * In μh/γ. Seen through the delta function the fastest ripple decays at about 0.43γ/(μh), so extrapolated steps are
 * stable up to 2.3, and the Euler steps that serve on the way to a steady state up to twice that.
 */
const VISCOUS_STEP = { transient: 1.9, steady: 3.8, limit: 2.3 };
/** Beyond this Ohnesorge number, √(Ca/Re), inertia is too brief to follow, and each step is solved in full. */
const LARGEST_OHNESORGE = 3;
/** They carry the distance 2.4 cells, which is four times as far as a step moves the interface. */
const PSEUDO_STEPS = 4;
/** In cells: the delta function must not reach a wall. */
const WALL_CLEARANCE = SMOOTHING + 0.5;
/** Of the volume, before correction. A break-up costs a few per cent; beyond this the shapes mean nothing. */
const LARGEST_DRIFT = 0.25;
/** The flow's tolerance over the potential's. Every step projects at least once, so its error does not build up. */
const FLOW_SLACK = 100;

export function requireRoom({ front, setting }: ElectrifiedFront, n: number): void {
  if (!front.phi.some((value) => value <= 0))
    throw new InputError(`At n = ${n} no cell lies in a drop. Raise n.`);
  if (new Calipers(front, setting).gapToWalls() >= WALL_CLEARANCE * front.lattice.h) return;
  throw new InputError(
    `At n = ${n} a drop starts within ${WALL_CLEARANCE} cells of a wall. Raise n or widen the box.`,
  );
}

export class March {
  readonly fluid: DrivenFluid;
  readonly clock: DropClock;
  readonly calipers: Calipers;
  /** The largest shift that a volume correction has made. */
  largestCorrection = 0;
  private readonly isSettling: boolean;
  private readonly followsInertia: boolean;
  private readonly firstVolume: number;
  private volume: number;
  /** What the corrections have put back so far. */
  private restored = 0;
  /** At the cell centres: now, a step ago, and within a step. */
  private velocity: readonly Float64Array[];
  private earlier: readonly Float64Array[];
  private readonly carrying: readonly Float64Array[];

  constructor(
    readonly drops: ElectrifiedFront,
    resolution: Resolution,
    private readonly options: MarchOptions,
  ) {
    const { setting, front } = drops;
    this.isSettling = setting.stage.type === "steady";
    this.followsInertia = !this.isSettling && setting.Re * LARGEST_OHNESORGE ** 2 >= setting.Ca;
    this.fluid = new DrivenFluid(drops, {
      projections: this.followsInertia ? "one" : "converged",
      tolerance: FLOW_SLACK * options.tolerance,
    });
    this.calipers = new Calipers(front, setting);
    const { volume, area } = bulkOf(front);
    this.firstVolume = this.volume = volume;
    this.clock = new DropClock(setting, resolution, relaxationTime(setting), this.measured(area));
    drops.electrify(0);
    if (setting.Re === 0) this.fluid.drive();
    this.velocity = this.earlier = this.fluid.flow.bordered(1).atCentres();
    this.carrying = this.velocity.map((part) => part.slice());
  }

  /** Relative, and as it would be with no correction. */
  get volumeDrift(): number {
    return Math.abs((this.volume - this.restored) / this.firstVolume - 1);
  }

  get isAtWall(): boolean {
    return this.calipers.gapToWalls() < WALL_CLEARANCE * this.drops.front.lattice.h;
  }

  step(): void {
    const { drops, clock, fluid } = this;
    const { dt, ratio } = clock.nextStep(this.limits());
    drops.front.advect(dt, (share) => this.extrapolated(this.isSettling ? 0 : share * ratio));
    drops.front.reinitialise(PSEUDO_STEPS);
    clock.advance(dt, this.measured(this.keepVolume()));
    drops.electrify(clock.time);
    fluid.drive(dt);
    this.earlier = this.velocity;
    this.velocity = fluid.flow.bordered(1).atCentres();
  }

  private measured(area: number): Measured {
    return { D: this.calipers.deformation(), perimeter: area };
  }

  private extrapolated(steps: number): readonly Float64Array[] {
    const { points, count } = this.drops.front.tube;
    this.carrying.forEach((part, axis) => {
      const [now, before] = [this.velocity[axis], this.earlier[axis]];
      for (let k = 0; k < count; k++)
        part[points[k]] = now[points[k]] + steps * (now[points[k]] - before[points[k]]);
    });
    return this.carrying;
  }

  /** Eq. 51, which is global and so moves fluid between drops. Returns the area of the interface. */
  private keepVolume(): number {
    const { front } = this.drops;
    const { volume, area } = bulkOf(front);
    if (!(Math.abs((volume - this.restored) / this.firstVolume - 1) < LARGEST_DRIFT)) {
      const reason = `By t = ${this.clock.time.toPrecision(4)} the grid has changed the drops' volume by over ${100 * LARGEST_DRIFT}%.`;
      throw new SolveStopped("diverged", `${reason} Raise n.`);
    }
    const lost = this.options.volumeCorrection ? this.firstVolume - volume : 0;
    front.swell(lost / area);
    this.volume = volume + lost;
    this.restored += lost;
    this.largestCorrection = Math.max(this.largestCorrection, Math.abs(lost / area));
    return area;
  }

  private limits(): StepLimits {
    const { setting, front, traction } = this.drops;
    const { phi, tube, lattice } = front;
    const extremes = { traction: 0, markerSpeed: 0, fluidSpeed: maxAbs(this.fluid.flow.velocity) };
    for (let k = 0; k < tube.count; k++) {
      const at = tube.points[k];
      let speed = 0;
      let pull = 0;
      for (let axis = 0; axis < lattice.dimension; axis++) {
        speed += Math.abs(this.velocity[axis][at]);
        pull += traction.field[axis][at] ** 2;
      }
      // Runge–Kutta steps allow twice the Courant number of markers.
      extremes.markerSpeed = Math.max(extremes.markerSpeed, (tube.cutOff(phi[at]) * speed) / 2);
      if (Math.abs(phi[at]) < lattice.h) extremes.traction = Math.max(extremes.traction, Math.sqrt(pull));
    }
    const safe = safeStep(
      setting,
      lattice.h,
      extremes,
      VISCOUS_STEP[this.isSettling ? "steady" : "transient"],
    );
    const chosen = this.options.step * lattice.h * Math.sqrt(setting.Re * setting.Ca);
    return {
      preferred: this.followsInertia ? Math.min(safe, chosen) : safe,
      stable: (safe * VISCOUS_STEP.limit) / VISCOUS_STEP.transient,
    };
  }
}
