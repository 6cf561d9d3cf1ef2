/**
 * The finite volumes of Liu, Wang, Zhao and Zhou (2021, Eqs. 3.2–3.10 and 3.21–3.27) for ∂c/∂t = ∇·(D c∇ψ), with
 * ψ = 1 + ln c + U and U = z(K∗ρ + V_el) + W∗θ + V.
 *
 * Their flux is upwind in the velocity u = −∇ψ of the whole chemical potential, so there is no stencil for
 * diffusion, and it is first order. The flux of Scharfetter and Gummel (1969) has the same steady states, in
 * which ψ is the same in every cell, and is second order.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { Box, WallCondition } from "../../../problems/geometry.ts";
import type { Kernel } from "../../../problems/kinds/ionic-field.ts";
import { ConvolutionPair } from "../../numerics/convolution.ts";
import { bernoulli } from "../bernoulli.ts";
import { Cells } from "../cells.ts";

export type Flux = "upwind" | "scharfetter-gummel";

export interface Ion {
  readonly valence: number;
  readonly diffusivity: number;
  readonly initial: ScalarField;
  /** The ends of the first coordinate. Dirichlet data are c, and Neumann data the flux that leaves. */
  readonly ends: readonly WallCondition[];
}

export interface Medium {
  readonly box: Box;
  readonly ions: readonly Ion[];
  readonly kernels: readonly [Kernel, Kernel];
  readonly confinement: ScalarField;
  readonly applied: ScalarField;
}

/** Tails fall below any double; this stands in for them inside the logarithm only. */
const LEAST_CONCENTRATION = 1e-300;

export class Ions {
  readonly cells: Cells;
  readonly convolution: ConvolutionPair;
  /** By species: c, ∂c/∂t and ψ. */
  readonly c: readonly Float64Array[];
  readonly rates: readonly Float64Array[];
  readonly psi: readonly Float64Array[];
  readonly rho: Float64Array;
  readonly theta: Float64Array;
  /** K∗ρ and W∗θ. */
  readonly electric: Float64Array;
  readonly steric: Float64Array;
  /** V and V_el. */
  readonly confinement: Float64Array;
  readonly applied: Float64Array;
  /** The electric potential on the ends of the first coordinate, which a reservoir needs. */
  readonly onEnds = new Float64Array(2);

  /** After `findRates`: the largest D|u|/h, the largest step in U across a face, and Σ D u² min(c) × volume (Eq. 3.14). */
  fastest = 0;
  steepest = 0;
  dissipation = 0;

  private readonly U: Float64Array;

  constructor(
    readonly medium: Medium,
    n: number,
    readonly flux: Flux,
  ) {
    const cells = new Cells(medium.box, n);
    const field = (): Float64Array => new Float64Array(cells.size);
    this.cells = cells;
    this.convolution = new ConvolutionPair(cells.counts, cells.spacings, medium.kernels);
    this.c = medium.ions.map(({ initial }) => cells.sample(initial, 0));
    [this.rates, this.psi] = [medium.ions.map(field), medium.ions.map(field)];
    [this.rho, this.theta, this.electric, this.steric, this.U] = [
      field(),
      field(),
      field(),
      field(),
      field(),
    ];
    this.confinement = cells.sample(medium.confinement, 0);
    this.applied = cells.sample(medium.applied, 0);
  }

  findDensities(): void {
    const { rho, theta } = this;
    rho.fill(0);
    theta.fill(0);
    this.medium.ions.forEach(({ valence }, m) => {
      const c = this.c[m];
      for (let k = 0; k < c.length; k++) {
        rho[k] += valence * c[k];
        theta[k] += c[k];
      }
    });
  }

  convolve(): void {
    this.convolution.apply(this.rho, this.theta, this.electric, this.steric);
  }

  /** From the convolutions as they stand. */
  findRates(t: number): void {
    const { U, electric, steric, confinement, applied } = this;
    this.fastest = this.steepest = this.dissipation = 0;
    this.medium.ions.forEach(({ valence }, m) => {
      const [c, psi] = [this.c[m], this.psi[m]];
      for (let k = 0; k < c.length; k++) {
        U[k] = valence * (electric[k] + applied[k]) + steric[k] + confinement[k];
        psi[k] = 1 + Math.log(Math.max(c[k], LEAST_CONCENTRATION)) + U[k];
      }
      this.rates[m].fill(0);
      for (let axis = 0; axis < this.cells.counts.length; axis++) this.addFaces(m, axis);
      for (let end = 0; end < 2; end++) this.addEnd(m, end, t);
    });
  }

  /** The flux from one point to the next, times their distance, where ψ falls by `fall` and U rises by `rise`. */
  private carried(from: number, to: number, fall: number, rise: number): number {
    if (this.flux === "upwind") return fall * (fall > 0 ? from : to);
    return bernoulli(Math.abs(rise)) * (from - to) - rise * (rise > 0 ? to : from);
  }

  private addFaces(m: number, axis: number): void {
    const { U, cells } = this;
    const [c, psi, rate] = [this.c[m], this.psi[m], this.rates[m]];
    const [nx, ny = 1] = cells.counts;
    const stride = axis === 0 ? 1 : nx;
    const weight = this.medium.ions[m].diffusivity / cells.spacings[axis] ** 2;
    let largestFall = 0;
    let largestRise = 0;
    let dissipated = 0;
    for (let j = axis; j < ny; j++) {
      for (let to = nx * j + 1 - axis; to < nx * (j + 1); to++) {
        const from = to - stride;
        const fall = psi[from] - psi[to];
        const rise = U[to] - U[from];
        const moved = weight * this.carried(c[from], c[to], fall, rise);
        rate[from] -= moved;
        rate[to] += moved;
        if (Math.abs(fall) > largestFall) largestFall = Math.abs(fall);
        if (Math.abs(rise) > largestRise) largestRise = Math.abs(rise);
        dissipated += fall * fall * (c[from] < c[to] ? c[from] : c[to]);
      }
    }
    this.notice(weight, largestFall, largestRise);
    this.dissipation += weight * cells.volume * dissipated;
  }

  private addEnd(m: number, end: number, t: number): void {
    const { ends, diffusivity, valence } = this.medium.ions[m];
    const wall = ends[end];
    if (wall.type === "axis") return;
    const [nx] = this.cells.counts;
    const [h] = this.cells.spacings;
    const data = wall.data(this.medium.box[0][end], 0, 0, t);
    for (let at = end * (nx - 1); at < this.cells.size; at += nx) {
      if (wall.type === "neumann") {
        this.rates[m][at] -= data / h;
        continue;
      }
      // The reservoir lies half a cell away.
      const weight = (2 * diffusivity) / (h * h);
      const rise = valence * this.onEnds[end] - this.U[at];
      const fall = Math.log(this.c[m][at] / data) - rise;
      this.rates[m][at] -= weight * this.carried(this.c[m][at], data, fall, rise);
      this.notice(weight, Math.abs(fall), Math.abs(rise));
    }
  }

  private notice(weight: number, fall: number, rise: number): void {
    this.fastest = Math.max(this.fastest, weight * (this.flux === "upwind" ? fall : rise));
    this.steepest = Math.max(this.steepest, rise);
  }
}
