/**
 * Two ions at rest between electrodes. Then v = 0, εΦ″ = n₂ − n₁, and
 *
 *   ln n_i + Σ ξ_ij n_j + z_iΦ − s_i ln n_s = c_i,
 *
 * with s_i the ion's volume in the full model, its mass in EPNP, and 0 below that. So the full model's equilibrium
 * does not depend on the masses. Numerov's differences give Φ to fourth order, and the numbers of ions fix the c_i.
 */
import { BadReferenceError } from "../../problems/errors.ts";
import type { IonicFluid } from "../../problems/kinds/ionic-fluid.ts";
import { interpolant } from "../special/lagrange.ts";

/** Even, for Simpson's rule. Some 50 to a Debye length in the paper's cell, which leaves about 1e-9. */
const INTERVALS = 2000;
const SETTLED = 1e-12;
const MOST_ITERATIONS = 200;

type Pair = readonly [number, number];
export type Profiles = Record<"n_1" | "n_2" | "Phi", (x: number) => number>;

function solve2([[a, b], [c, d]]: readonly Pair[], [e, f]: Pair): Pair {
  return [(d * e - b * f) / (a * d - b * c), (a * f - c * e) / (a * d - b * c)];
}

function iterate(step: () => number, tolerance: number = SETTLED): void {
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) if (step() < tolerance) return;
  throw new BadReferenceError("The equilibrium of the ionic cell does not settle.");
}

class Cell {
  readonly Phi: Float64Array;
  readonly n: readonly Float64Array[];
  /** d(n₁ − n₂)/dΦ. */
  private readonly slope = new Float64Array(INTERVALS + 1);
  private readonly xi: IonicFluid["xi"];
  private readonly s: readonly number[];

  constructor(
    private readonly fluid: IonicFluid,
    private readonly h: number,
    n0: number,
  ) {
    const { level, ions } = fluid;
    this.Phi = new Float64Array(INTERVALS + 1);
    this.n = ions.map(() => this.Phi.map(() => n0));
    this.xi = fluid.xi.map((row) => row.map((entry) => (level === "opnp" ? 0 : entry)));
    this.s = ions.map(({ volume, mass }) => (level === "full" ? volume : level === "epnp" ? mass : 0));
  }

  solventAt(j: number): number {
    const { ions, r0 } = this.fluid;
    return this.s[0] === 0 ? 1 : r0 - ions[0].volume * this.n[0][j] - ions[1].volume * this.n[1][j];
  }

  /** The left side of ion i's condition at point j. */
  potential(i: number, j: number): number {
    const { n, xi } = this;
    return (
      Math.log(n[i][j]) +
      xi[i][0] * n[0][j] +
      xi[i][1] * n[1][j] +
      (1 - 2 * i) * this.Phi[j] -
      this.s[i] * Math.log(this.solventAt(j))
    );
  }

  /** The mean density of each ion. */
  settle(c: Pair): Pair {
    iterate(() => {
      for (let j = 0; j <= INTERVALS; j++) iterate(() => this.improveDensities(j, c));
      return this.improvePotential();
    }, 100 * SETTLED);
    const simpson = (j: number): number => (j === 0 || j === INTERVALS ? 1 : 2 + 2 * (j % 2));
    const mean = (i: number): number =>
      this.n[i].reduce((sum, value, j) => sum + simpson(j) * value, 0) / (3 * INTERVALS);
    return [mean(0), mean(1)];
  }

  private improveDensities(j: number, c: Pair): number {
    const { n, xi, s } = this;
    const { ions } = this.fluid;
    const solvent = this.solventAt(j);
    const entry = (i: number, k: number): number =>
      (i === k ? 1 / n[i][j] : 0) + xi[i][k] + (s[i] * ions[k].volume) / solvent;
    const jacobian = [0, 1].map((i): Pair => [entry(i, 0), entry(i, 1)]);
    const change = solve2(jacobian, [c[0] - this.potential(0, j), c[1] - this.potential(1, j)]);
    const [first, second] = solve2(jacobian, [-1, 1]);
    this.slope[j] = first - second;
    // No step takes more than half of any density.
    const taken = s[0] === 0 ? 0 : (ions[0].volume * change[0] + ions[1].volume * change[1]) / solvent;
    const share = Math.max(1, -2 * (change[0] / n[0][j]), -2 * (change[1] / n[1][j]), 2 * taken);
    for (const i of [0, 1]) n[i][j] += change[i] / share;
    return Math.max(Math.abs(change[0] / n[0][j]), Math.abs(change[1] / n[1][j]));
  }

  /** One step of Newton's method, by Thomas's algorithm. */
  private improvePotential(): number {
    const { Phi, n, slope } = this;
    const weight = (this.h * this.h) / (12 * this.fluid.permittivity);
    const charge = (j: number): number => n[0][j] - n[1][j];
    const [upper, change] = [new Float64Array(INTERVALS + 1), new Float64Array(INTERVALS + 1)];
    for (let j = 1; j < INTERVALS; j++) {
      const residual =
        Phi[j - 1] - 2 * Phi[j] + Phi[j + 1] + weight * (charge(j - 1) + 10 * charge(j) + charge(j + 1));
      const lower = 1 + weight * slope[j - 1];
      const pivot = 10 * weight * slope[j] - 2 - lower * upper[j - 1];
      upper[j] = (1 + weight * slope[j + 1]) / pivot;
      change[j] = (-residual - lower * change[j - 1]) / pivot;
    }
    for (let j = INTERVALS - 1; j > 0; j--) change[j] -= upper[j] * change[j + 1];
    const size = change.reduce((most, value) => Math.max(most, Math.abs(value)));
    change.forEach((value, j) => (Phi[j] += value / Math.max(1, size)));
    return size;
  }
}

/** Φ is 0 at x = 0 and `voltage` at x = `length`. */
export function cellEquilibrium(fluid: IonicFluid, n0: number, length: number, voltage: number): Profiles {
  const h = length / INTERVALS;
  const cell = new Cell(fluid, h, n0);
  cell.Phi.fill(voltage / 2);
  let c: Pair = [cell.potential(0, 0), cell.potential(1, 0)];
  [cell.Phi[0], cell.Phi[INTERVALS]] = [0, voltage];
  const nudge = 1e-5;
  iterate(() => {
    const nudged = [cell.settle([c[0] + nudge, c[1]]), cell.settle([c[0], c[1] + nudge])];
    const means = cell.settle(c);
    const jacobian = means.map(
      (mean, i): Pair => [(nudged[0][i] - mean) / nudge, (nudged[1][i] - mean) / nudge],
    );
    const change = solve2(jacobian, [n0 - means[0], n0 - means[1]]);
    const size = Math.max(...change.map(Math.abs));
    c = [c[0] + change[0] / Math.max(1, size), c[1] + change[1] / Math.max(1, size)];
    return size;
  }, 1e-9);
  return {
    n_1: interpolant(0, h, cell.n[0]),
    n_2: interpolant(0, h, cell.n[1]),
    Phi: interpolant(0, h, cell.Phi),
  };
}
