/**
 * The potential lattice h, in lattice units (Ruiz-Gutiérrez et al., Eqs. 31–38):
 *
 *   ∇·(ε∇V) − cV = −ρ,   E = 6(1 + ε)⁻¹ Σ c h,   h* = w[V + ½ c·(ε − 1)E].
 *
 * The first moment relaxes at 2/(1 + ε) and all others at rate 1, so a sweep is a step of diffusion with
 * diffusivity ε/6. V is Σh once the sources (ρ − cV)/6 are in. In the plane ε may be a tensor.
 *
 * Sweeps alone need O(L²) of them on L nodes a side. `settle` reaches the same fixed point in O(L).
 */
import { SolveStopped } from "../../problems/errors.ts";
import { addScaled, norm } from "../numerics/vectors.ts";
import { FixedPoint } from "./fixed-point.ts";
import { potentialD2Q9 } from "./kernels/d2q9.ts";
import { potentialD3Q15 } from "./kernels/d3q15-potential.ts";
import type { Lattice } from "./lattice.ts";
import type { Links } from "./links.ts";

/** The geometric mean of the lattice's two ε. A larger one relaxes sooner, but errs more at an interface. */
const MEAN_COEFFICIENT = 1.5;

/** What multiplies a problem's coefficients, and its sources with them, to give the lattice's. */
export function coefficientScale(one: number, other: number): number {
  return MEAN_COEFFICIENT / Math.sqrt(one * other);
}

/** Sweeps in each Krylov step. They damp the oscillating moments, and outweigh the step's vector work. */
const SWEEPS_PER_STEP = 8;
/** A change per step below this share of the populations is round-off. */
const ROUND_OFF = 2e-15;

export class PotentialLattice {
  /** 6(1 + ε)⁻¹: its xx, yy and xy parts in the plane, and one scalar in space. */
  readonly response: Float64Array;
  /** ρ/6, and 1/(1 + c/6). */
  readonly source: Float64Array;
  readonly retention: Float64Array;
  /** V and E, as the last sweep left them. */
  readonly potential: Float64Array;
  readonly field: Float64Array;
  sweeps = 0;
  private readonly before: Float64Array;
  private populations: Float64Array;
  private spare: Float64Array;
  private readonly work: readonly [Float64Array, Float64Array];
  private readonly fixedPoint: FixedPoint;
  /** Steps in which the slowest error falls by e, at worst (Eq. 42). */
  private readonly slowest: number;

  /** `leastCoefficient` is the smallest ε that the lattice will hold. */
  constructor(
    private readonly lattice: Lattice,
    public links: Links,
    leastCoefficient: number,
  ) {
    const directions = lattice.stencil.weights.length;
    this.response = lattice.planes(lattice.dimension === 2 ? 3 : 1);
    this.source = lattice.planes(1);
    this.retention = lattice.planes(1).fill(1);
    this.potential = lattice.planes(1);
    this.before = lattice.planes(1);
    this.field = lattice.planes(lattice.dimension);
    this.populations = lattice.planes(directions);
    this.spare = lattice.planes(directions);
    this.work = [lattice.planes(directions), lattice.planes(directions)];
    this.fixedPoint = new FixedPoint(
      () => lattice.planes(directions),
      (from, to, drive) => this.leap(from, to, drive),
    );
    this.slowest =
      1 + (6 * (Math.max(...lattice.counts) / Math.PI) ** 2) / leastCoefficient / SWEEPS_PER_STEP;
  }

  /** A scalar ε for each node. */
  setCoefficient(epsilon: Float64Array): void {
    const { size, dimension } = this.lattice;
    for (let at = 0; at < size; at++) this.response[at] = 6 / (1 + epsilon[at]);
    if (dimension === 2) this.response.copyWithin(size, 0, size);
  }

  /** Starts from a guess at V. */
  start(guess: Float64Array): void {
    const { size, stencil } = this.lattice;
    stencil.weights.forEach((weight, q) => {
      for (let at = 0; at < size; at++) this.populations[q * size + at] = weight * guess[at];
    });
  }

  sweep(): void {
    const { populations, spare } = this;
    this.sweepBetween(populations, spare, 1);
    this.populations = spare;
    this.spare = populations;
  }

  /** One sweep, and `settle` only if that moves V enough to show an error above `tolerance` of it. */
  track(tolerance: number): void {
    const change = this.before;
    change.set(this.potential);
    this.sweep();
    addScaled(change, -1, this.potential);
    if (norm(change) * SWEEPS_PER_STEP * this.slowest > tolerance * norm(this.potential))
      this.settle(tolerance / 10);
  }

  /**
   * The residual test, and as many sweeps as it then takes for the error left to be about `tolerance` of V, or
   * for the residual to fall to `reduction` of what it was.
   */
  settle(tolerance: number, reduction: number = 0): void {
    const relative = Math.max(tolerance / this.slowest, ROUND_OFF);
    const limit = Math.ceil(200 + 100 * Math.sqrt(this.slowest));
    // The Krylov vectors must have no ghost entries, and a leap leaves none.
    this.leap(this.populations, this.fixedPoint.x, 1);
    const outcome = this.fixedPoint.solve(relative, reduction, limit);
    if (outcome === "diverged") throw new SolveStopped(outcome, "The potential is no longer finite.");
    if (outcome === "not-converged") {
      throw new SolveStopped(outcome, `The potential has not settled after ${this.sweeps} sweeps.`);
    }
    this.populations.set(this.fixedPoint.x);
    this.sweep();
  }

  private leap(from: Float64Array, to: Float64Array, drive: number): void {
    const { work } = this;
    work[0].set(from);
    for (let k = 0; k < SWEEPS_PER_STEP; k++) {
      this.sweepBetween(work[k % 2], k === SWEEPS_PER_STEP - 1 ? to : work[1 - (k % 2)], drive);
    }
  }

  private sweepBetween(from: Float64Array, to: Float64Array, drive: number): void {
    const { nx, ny, nz, dimension } = this.lattice;
    const { response, source, retention, potential, field } = this;
    this.links.apply(from, drive);
    if (dimension === 2)
      potentialD2Q9(from, to, response, source, retention, potential, field, drive, nx, ny);
    else potentialD3Q15(from, to, response, source, retention, potential, field, drive, nx, ny, nz);
    this.sweeps++;
  }
}
