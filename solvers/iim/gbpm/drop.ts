/** A drop at one time: its particles, their charge, the field round them, and the velocity that they are given. */
import { InputError } from "../../../problems/errors.ts";
import { ORIGIN, vectorOf } from "../../../problems/space.ts";
import { cellsAtSpacing, gridInBox } from "../../numerics/grid.ts";
import { type Field, FieldSolver } from "./electric.ts";
import { Fluid, type FluidOptions, type SurfaceLoad, type Velocity } from "./fluid.ts";
import { centroidOf, gapToWalls, integral } from "./measures.ts";
import { BAND, ParticleSurface } from "./particles.ts";
import { type Foot, fittedAt } from "./patches.ts";
import { seedCloud } from "./seeding.ts";
import type { ChargedSetting } from "./setting.ts";
import { moved, surfaceDivergence } from "./transport.ts";

export interface DropOptions {
  /** Of the potential's iterations. */
  readonly tolerance: number;
  readonly flow: FluidOptions;
}

export class Drop {
  time = 0;
  surface: ParticleSurface;
  /** Fitted over the patches; left out if it relaxes at once. */
  charge?: Float64Array;
  field?: Field;
  readonly fluid?: Fluid;
  readonly fieldSolver?: FieldSolver;

  constructor(
    readonly setting: ChargedSetting,
    n: number,
    options: DropOptions,
  ) {
    const { box, potentialWalls, levelSet, mirrors, stage, electricRe, initialCharge } = setting;
    const grid = gridInBox(box, cellsAtSpacing(box, 1 / n), potentialWalls);
    this.surface = new ParticleSurface(seedCloud(levelSet, grid), grid, mirrors);
    if (this.isAtWall) {
      throw new InputError(
        `At n = ${n} the drop starts within ${BAND} cells of a wall. Raise n or widen the box.`,
      );
    }
    if (electricRe > 0) {
      const atNodes = Float64Array.from(
        this.surface.nodes(),
        ({ x, y, z }) => initialCharge?.(x, y, z, 0) ?? 0,
      );
      this.charge = this.surface.patches.fit(atNodes, mirrors);
    }
    if (setting.hasField) this.fieldSolver = new FieldSolver(setting, grid, options.tolerance);
    if (!["field", "carried", "rigid"].includes(stage.type))
      this.fluid = new Fluid(setting, grid, options.flow);
    this.field = this.fieldSolver?.solve(this.surface, 0, this.charge);
    // With inertia of the problem's own, the fluid starts from rest.
    if (setting.Re === 0 || stage.type === "frozen-flow") this.fluid?.drive(this.surface, this.load());
  }

  /** The delta function must not reach a wall. */
  get isAtWall(): boolean {
    return !(gapToWalls(this.surface) >= BAND * this.surface.h);
  }

  /** Steps 5 and 6: moves the carriers with their charge, and resamples both. */
  move(velocity: Velocity, dt: number, swell: number): void {
    const { surface, charge, field, time } = this;
    const { electricRe, chargeSource, mirrors } = this.setting;
    const carriers = surface.carriers();
    const dilation = surfaceDivergence(velocity, surface.h);
    const gain = (foot: Foot): number =>
      (chargeSource?.(foot.x, foot.y, foot.z, time) ?? 0) -
      (field ? fittedAt(field.current, foot) / electricRe : 0);
    const carried =
      charge &&
      Float64Array.from(
        carriers,
        (foot) => (fittedAt(charge, foot) + dt * gain(foot)) / (1 + dt * dilation(foot)),
      );
    this.surface = new ParticleSurface(moved(carriers, velocity, dt, swell), surface.grid, mirrors);
    this.charge = carried && this.surface.patches.fit(carried, mirrors);
    this.time += dt;
  }

  /** Steps 1 to 4, once the surface has moved for dt: the field, and then the flow. */
  respond(dt: number): void {
    this.field = this.fieldSolver?.solve(this.surface, this.time, this.charge);
    this.fluid?.drive(this.surface, this.load(), dt);
  }

  /** That of the fluid, or the one that the stage prescribes. It holds until the drop next responds. */
  velocity(): Velocity {
    const { stage, centre } = this.setting;
    if (this.fluid !== undefined) return this.fluid.velocity();
    if (stage.type === "carried") {
      const { time } = this;
      return (x, y, z, out) => {
        for (let axis = 0; axis < 3; axis++) out[axis] = stage.velocity[axis](x, y, z, time);
      };
    }
    const [a, b, c] = this.rigidRotation();
    return (x, y, z, out) => {
      out[0] = b * (z - centre[2]) - c * (y - centre[1]);
      out[1] = c * (x - centre[0]) - a * (z - centre[2]);
      out[2] = a * (y - centre[1]) - b * (x - centre[0]);
    };
  }

  /** The electric traction, with any further force. */
  private load(): SurfaceLoad {
    const { field, time } = this;
    const { surfaceForce } = this.setting;
    const [x0, y0, z0] = surfaceForce === undefined ? ORIGIN : centroidOf(this.surface);
    return (foot, out) => {
      for (let axis = 0; axis < 3; axis++) {
        const further = surfaceForce?.[axis](foot.x - x0, foot.y - y0, foot.z - z0, time) ?? 0;
        out[axis] = further + (field ? fittedAt(field.traction[axis], foot) : 0);
      }
    };
  }

  /** Ω = ∮ (x − centre) × f dS/8π. A mirror leaves only the part about its own normal. */
  private rigidRotation(): readonly number[] {
    const { centre, mirrors } = this.setting;
    const load = this.load();
    const f = new Float64Array(3);
    return vectorOf((axis) => {
      const [j, k] = [(axis + 1) % 3, (axis + 2) % 3];
      if (mirrors[j] !== 0 || mirrors[k] !== 0) return 0;
      const torque = integral(this.surface, (particle) => {
        const position = [particle.x, particle.y, particle.z];
        load(particle, f);
        return (position[j] - centre[j]) * f[k] - (position[k] - centre[k]) * f[j];
      });
      return torque / (8 * Math.PI);
    });
  }
}
