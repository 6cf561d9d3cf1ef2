/**
 * Charge in flux form (López-Herrera, Popinet and Herrada 2011, Eqs. 21, 22 and 33), by the θ-method:
 *
 *   ρ* = advected(ρₑ + (1 − θ)Δt (g − ∇·KE)) + θΔt g⁺,   ∇·((ε + θΔt K)∇φ⁺) = −ρ*,   ρₑ⁺ = ρ* − θΔt ∇·KE⁺.
 *
 * The currents are those of the Poisson operator's own faces, so charge is kept however roughly φ is solved.
 * θ = 0 is the paper's explicit step, θ = ½ is second order, and θ = 1 takes any step.
 */
import { SolveStopped } from "../../problems/errors.ts";
import type { Sided } from "../../problems/fields.ts";
import type { Electric } from "../../problems/kinds/two-fluid.ts";
import { extrapolate } from "../numerics/staggered/flow.ts";
import { addScaled, dot } from "../numerics/vectors.ts";
import type { VolumeFraction } from "./interface/fraction.ts";
import type { Cargo } from "./interface/transport.ts";
import { Potential } from "./potential.ts";
import { FaceProperty, inCells, rangeOf } from "./properties.ts";
import type { Scheme } from "./scheme.ts";

/**
 * By how much a solve reduces the residual of its first guess. While the interface moves, that guess is
 * extrapolated and errs by O(Δt²) only, once the first solves have given it a history.
 */
const REDUCTION = { tight: 1e-11, moving: 1e-3 };
const FIRST_SOLVES = 3;
/** In units of the shortest ε/K. In a longer step, Crank-Nicolson rings and the explicit step blows up. */
const LONGEST_SMOOTH_STEP = 2;
/** A fluid that conducts this much less than the other is an insulator beside it. */
export const INSULATING = 1e-3;
/** An insulator's capacity: not 0, so that charge far inside it still moves with it. */
const TRACE = 1e-30;

function capacityOf({ conductivity: K }: Electric): Sided<number> {
  if (typeof K === "function") return { inside: 1, outside: 1 };
  const of = (own: number, other: number): number => (own < INSULATING * other ? TRACE : 1);
  return { inside: of(K.inside, K.outside), outside: of(K.outside, K.inside) };
}

export class Charge implements Cargo {
  /** ρₑ. */
  readonly charge: Float64Array;
  readonly capacity: Sided<number>;
  readonly potential: Potential;
  readonly permittivity: FaceProperty;
  /** What currents through the sides and the source have brought so far. */
  supplied = 0;
  private readonly conductivity: FaceProperty;
  private readonly beta: readonly Float64Array[];
  private readonly older: Float64Array;
  private readonly work: Float64Array;
  /** The largest K/ε. */
  private readonly fastestRate: number;
  private time = 0;
  private lastStep = Number.POSITIVE_INFINITY;
  private solves = 0;

  constructor(
    private readonly electric: Electric,
    private readonly fraction: VolumeFraction,
    private readonly scheme: Scheme,
  ) {
    const { mac, values: c } = fraction;
    const { permittivity: eps, conductivity: K } = electric;
    this.capacity = capacityOf(electric);
    this.potential = new Potential(mac, electric.boundaries);
    this.permittivity = new FaceProperty(eps, scheme.mean, fraction, this.potential.faces);
    this.conductivity = new FaceProperty(K, scheme.mean, fraction, this.potential.faces);
    this.beta = mac.axes.map(() => mac.createPadded());
    this.older = new Float64Array(c.length);
    this.work = new Float64Array(c.length);
    this.fastestRate =
      typeof K === "function" || typeof eps === "function"
        ? rangeOf(K, mac)[1] / rangeOf(eps, mac)[0]
        : Math.max(K.inside / eps.inside, K.outside / eps.outside);

    const [inside, outside] = (["inside", "outside"] as const).map((side) =>
      electric.charge === undefined ? this.work : mac.cellBlock.sample(electric.charge[side], 0),
    );
    this.charge = c.map((share, cell) => share * inside[cell] + (1 - share) * outside[cell]);
    this.potential.solve(this.permittivity.values, this.charge, 0, REDUCTION.tight);
  }

  /** The net charge, and that of either sign together. */
  totals(): { readonly net: number; readonly gross: number } {
    const { volumes } = this.fraction;
    return { net: dot(this.charge, volumes), gross: dot(this.charge.map(Math.abs), volumes) };
  }

  /** `advect` moves the interface and the charge by the same step, if they move. */
  advance(dt: number, advect?: () => void): void {
    const { potential, beta, scheme } = this;
    const theta = this.thetaFor(dt);
    if (scheme.charge === "bulk-relaxation") this.relaxInBulk(dt);
    else this.conduct((1 - theta) * dt);
    this.addSource((1 - theta) * dt);
    if (advect !== undefined) {
      this.withdrawFromInsulator();
      advect();
    }
    this.time += dt;
    this.addSource(theta * dt);

    this.permittivity.update(this.time);
    this.conductivity.update(this.time);
    beta.forEach((values, axis) => {
      values.set(this.permittivity.values[axis]);
      addScaled(values, theta * dt, this.conductivity.values[axis]);
    });
    extrapolate(potential.phi, this.older, dt / this.lastStep);
    this.lastStep = dt;
    const isLoose = advect !== undefined && this.solves++ >= FIRST_SOLVES;
    potential.solve(beta, this.charge, this.time, isLoose ? REDUCTION.moving : REDUCTION.tight);
    this.conduct(theta * dt);
  }

  private thetaFor(dt: number): number {
    const stiffness = (dt * this.fastestRate) / LONGEST_SMOOTH_STEP;
    const chosen = this.scheme.theta ?? (stiffness > 1 ? 1 : 0.5);
    const theta = this.scheme.charge === "bulk-relaxation" ? 0 : chosen;
    if ((1 - 2 * theta) * stiffness <= 1) return theta;
    throw new SolveStopped(
      "diverged",
      `With theta = ${theta}, a step of ${dt.toPrecision(3)} is too long for the charge to relax stably. ` +
        "Take more steps, or a theta of 0.5 or more.",
    );
  }

  /** ρₑ −= dt ∇·KE. */
  private conduct(dt: number): void {
    if (dt === 0) return;
    const { charge, potential } = this;
    const { mac, volumes } = this.fraction;
    const { starts, indices, shape } = mac.cellBlock;
    mac.axes.forEach(({ lowerShare, upperShare }, axis) => {
      const [K, E, stride] = [this.conductivity.values[axis], potential.E[axis], mac.padding.strides[axis]];
      const step = axis === 0 ? 1 : 0;
      for (let row = 0, cell = 0; row < starts.length; row++) {
        for (let p = starts[row], m = indices[axis][row], end = p + shape[0]; p < end; p++, m += step)
          charge[cell++] +=
            dt * (lowerShare[m] * K[p] * E[p] - upperShare[m] * K[p + stride] * E[p + stride]);
      }
    });
    for (const { links, faces } of potential.sides) {
      const { axis, end, points } = links;
      const { lowerShare, upperShare } = mac.axes[axis];
      const m = faces.indices[axis][0] - end;
      const inward = end === 0 ? lowerShare[m] : -upperShare[m];
      const [K, E] = [this.conductivity.values[axis], potential.E[axis]];
      faces.padded.forEach((p, k) => {
        this.supplied += dt * inward * volumes[points[k]] * K[p] * E[p];
      });
    }
  }

  private addSource(dt: number): void {
    const { source } = this.electric;
    if (source === undefined) return;
    const { mac, volumes } = this.fraction;
    addScaled(this.charge, dt, mac.cellBlock.sample(source, this.time, this.work));
    this.supplied += dt * dot(this.work, volumes);
  }

  /** The paper's Eq. 34, ∂ρₑ/∂t = −(K/ε)ρₑ, which holds only where K and ε are uniform. */
  private relaxInBulk(dt: number): void {
    const { charge, fraction, electric, time, work } = this;
    const K = inCells(electric.conductivity, fraction, time, work).slice();
    const eps = inCells(electric.permittivity, fraction, time, work);
    for (let cell = 0; cell < charge.length; cell++) charge[cell] *= 1 - (dt * K[cell]) / eps[cell];
  }

  /**
   * A face beside a cut cell conducts, so charge reaches the first cell of pure insulator. Carried on from there
   * it would be lost for good. So it goes back to the neighbour with the most conductor before anything moves.
   */
  private withdrawFromInsulator(): void {
    const { charge, capacity } = this;
    if (capacity.inside === capacity.outside) return;
    const { values: c, volumes, mac } = this.fraction;
    const { lower, upper } = mac.links;
    const insulator = capacity.inside === TRACE ? 1 : 0;
    const homes = new Map<number, number>();
    for (let face = 0; face < lower.length; face++) {
      if ((c[lower[face]] === insulator) === (c[upper[face]] === insulator)) continue;
      const [cell, neighbour] =
        c[lower[face]] === insulator ? [lower[face], upper[face]] : [upper[face], lower[face]];
      const best = homes.get(cell) ?? cell;
      if (Math.abs(c[neighbour] - insulator) > Math.abs(c[best] - insulator)) homes.set(cell, neighbour);
    }
    for (const [cell, home] of homes) {
      charge[home] += (charge[cell] * volumes[cell]) / volumes[home];
      charge[cell] = 0;
    }
  }
}
