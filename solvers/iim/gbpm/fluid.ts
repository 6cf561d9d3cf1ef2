/**
 * The flow that the surface drives (Hsu, Hu and Lai 2019, §4, steps 3 and 4), with d the distance to it:
 *
 *   Re Du/Dt = −∇p + ∇·μ(∇u + ∇uᵀ) + P ∇H(d) + f_t δ(d),   ∇·u = 0,   P = f·n − κ/Ca,   1/μ = H + (1 − H)/λ.
 *
 * H is the sine-smoothed step over the band and δ its slope. A cell takes f and κ from its particle. ∇H is the
 * difference that the pressure takes, so a uniform P drives no flow. The smoothing makes the flow first order.
 */
import { lagrangeWeights } from "../../numerics/interpolation.ts";
import { smoothedDelta, smoothedStep } from "../../numerics/level-set/measures.ts";
import type { Grid } from "../../numerics/grid.ts";
import { GHOSTS } from "../../numerics/staggered/axis.ts";
import { StaggeredFlow } from "../../numerics/staggered/flow.ts";
import { MacGrid, type Viscosity } from "../../numerics/staggered/mac-grid.ts";
import { BAND, type ParticleSurface } from "./particles.ts";
import type { Foot } from "./patches.ts";
import type { ChargedSetting } from "./setting.ts";

/** Writes a vector at a point. */
export type Velocity = (x: number, y: number, z: number, out: Float64Array) => void;
export type SurfaceLoad = (foot: Foot, out: Float64Array) => void;

export interface FluidOptions {
  readonly viscous: "converged" | "split" | "lagged";
  readonly tolerance: number;
}

/** One projection needs some inertia. This is Re/Ca, the inverse square of the Ohnesorge number, as a 0.25 mm drop has it. */
const SPLIT_INERTIA = 2e-3;

export class Fluid {
  readonly flow: StaggeredFlow;
  readonly Re: number;
  private readonly force: Float64Array;
  private readonly viscosity?: Viscosity;
  /** At the cell centres: H, δ, Pδ and f_t δ. */
  private readonly step: Float64Array;
  private readonly delta: Float64Array;
  private readonly push: Float64Array;
  private readonly shear: readonly Float64Array[];
  /** The mean of P. It is left out of the force, where at small Ca it would swamp the tolerance of the flow. */
  private meanPush = 0;

  constructor(
    private readonly setting: ChargedSetting,
    private readonly grid: Grid,
    { viscous, tolerance }: FluidOptions,
  ) {
    const { box, mirrors, lambda, Ca, Re, velocityWalls } = setting;
    const cells = grid.axes.map((axis) => axis.cells);
    const mac = new MacGrid(box, cells, {
      sides: mirrors.map((parity) => [parity === 0 ? "wall" : "slip", "wall"]),
    });
    this.Re = viscous !== "converged" && Re === 0 ? SPLIT_INERTIA * Ca : Re;
    this.flow = new StaggeredFlow(mac, {
      density: this.Re,
      viscosity: Math.max(1, lambda),
      walls: velocityWalls,
      projections: viscous,
      tolerance,
    });
    this.force = new Float64Array(mac.size);
    this.viscosity = lambda === 1 ? undefined : mac.uniformViscosity(1);
    [this.step, this.delta, this.push, ...this.shear] = Array.from(
      { length: 6 },
      () => new Float64Array(grid.size),
    );
  }

  /** Advances the flow by dt under this load; with no dt, finds the Stokes flow that it drives now. */
  drive(surface: ParticleSurface, load: SurfaceLoad, dt?: number): void {
    this.spread(surface, load);
    this.averageToFaces();
    this.mixViscosities();
    if (dt === undefined) this.flow.settle(this.force, this.viscosity);
    else this.flow.advance(dt, this.force, this.viscosity);
  }

  pressure(): Float64Array {
    return this.flow.pressure.map((p, cell) => p + this.meanPush * this.step[cell]);
  }

  /** By cubics along each axis, up to a cell from the walls. It holds until the flow is next used. */
  velocity(): Velocity {
    const { parts, mac } = this.flow.bordered();
    const { axes } = this.grid;
    const [, strideY, strideZ] = mac.padding.strides;
    // For each axis, from the cell centres and then from the faces across it.
    const weights = Array.from({ length: 6 }, () => new Float64Array(4));
    const firsts = new Int32Array(6);
    const aim = (axis: number, coordinate: number): void => {
      for (let k = 0; k < 2; k++) {
        const position = (coordinate - axes[axis].range[0]) / axes[axis].h - (1 - k) / 2;
        const below = Math.floor(position);
        lagrangeWeights(position - below, weights[2 * axis + k]);
        firsts[2 * axis + k] = below - 1 + GHOSTS;
      }
    };
    return (x, y, z, out) => {
      aim(0, x);
      aim(1, y);
      aim(2, z);
      for (let component = 0; component < 3; component++) {
        const a = component === 0 ? 1 : 0;
        const b = component === 1 ? 3 : 2;
        const c = component === 2 ? 5 : 4;
        const values = parts[component];
        const w = weights[a];
        let sum = 0;
        for (let k = 0; k < 4; k++) {
          let at = firsts[a] + firsts[b] * strideY + (firsts[c] + k) * strideZ;
          for (let j = 0; j < 4; j++, at += strideY) {
            const line =
              w[0] * values[at] + w[1] * values[at + 1] + w[2] * values[at + 2] + w[3] * values[at + 3];
            sum += weights[c][k] * weights[b][j] * line;
          }
        }
        out[component] = sum;
      }
    };
  }

  private spread(surface: ParticleSurface, load: SurfaceLoad): void {
    const { step, delta, push, shear } = this;
    const { distance, particles } = surface;
    const band = BAND * surface.h;
    const f = new Float64Array(3);
    for (const values of [delta, push, ...shear]) values.fill(0);
    for (let cell = 0; cell < step.length; cell++) step[cell] = smoothedStep(distance[cell], band);
    let area = 0;
    let total = 0;
    for (const particle of particles) {
      const { cell, nx, ny, nz } = particle;
      load(particle, f);
      const normal = f[0] * nx + f[1] * ny + f[2] * nz;
      delta[cell] = smoothedDelta(particle.distance, band);
      push[cell] = delta[cell] * (normal - particle.curvature / this.setting.Ca);
      shear[0][cell] = delta[cell] * (f[0] - normal * nx);
      shear[1][cell] = delta[cell] * (f[1] - normal * ny);
      shear[2][cell] = delta[cell] * (f[2] - normal * nz);
      area += delta[cell];
      total += push[cell];
    }
    this.meanPush = total / area;
  }

  /** P is weighted by δ, since at the rim of the band only one of a face's two cells has a particle. */
  private averageToFaces(): void {
    const { force, step, delta, push, meanPush } = this;
    const { offsets, links } = this.flow.mac;
    const { lower, upper, perGap } = links;
    this.shear.forEach((shear, axis) => {
      for (let face = offsets[axis], end = offsets[axis + 1]; face < end; face++) {
        const a = lower[face];
        const b = upper[face];
        const weight = delta[a] + delta[b];
        const excess = weight > 0 ? (push[a] + push[b]) / weight - meanPush : 0;
        force[face] = excess * (step[b] - step[a]) * perGap[face] + (shear[a] + shear[b]) / 2;
      }
    });
  }

  /** The harmonic mean, on the edges as well as across the band. */
  private mixViscosities(): void {
    const { viscosity, step } = this;
    if (viscosity === undefined) return;
    const { centres, corners } = viscosity;
    const inner = 1 / this.setting.lambda;
    for (let cell = 0; cell < step.length; cell++) centres[cell] = inner + (1 - inner) * step[cell];
    this.flow.mac.averageToCorners(viscosity);
    for (const mu of [centres, corners]) for (let at = 0; at < mu.length; at++) mu[at] = 1 / mu[at];
  }
}
