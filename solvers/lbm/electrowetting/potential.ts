/**
 * −∇·(ε∇φ) + Sφ = q on the nine-point links, each with the mean ε of its ends. Equations are multiplied by h².
 *
 * Conjugate gradients start from the last φ, preconditioned by a multigrid cycle for the five-point stencil.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { conjugateGradient, type IterativeSolve } from "../../numerics/conjugate-gradient.ts";
import { Multigrid } from "../../numerics/multigrid/multigrid.ts";
import { norm } from "../../numerics/vectors.ts";
import type { Cells } from "./grid.ts";
import type { Links } from "./links.ts";

/** The residual, over the right-hand side, for a potential that is solved once. */
export const TIGHT = 1e-11;
/** Some thirty reach `TIGHT`. */
const MOST_ITERATIONS = 500;
/** The paper's stopping rule (Xu et al. 2023, §III A). */
const JACOBI_CHANGE = 1e-7;
const MOST_SWEEPS = 5e6;

export type Iteration = "multigrid" | "jacobi";

export class Potential {
  readonly phi: Float64Array;
  /** ε, S and q at the nodes. Fill them in, then call `assemble`. */
  readonly permittivity: Float64Array;
  readonly screening: Float64Array;
  readonly charge: Float64Array;
  readonly rightSide: Float64Array;
  iterations = 0;
  private readonly conductance: Float64Array;
  private readonly multigrid: Multigrid;
  private readonly iterate: IterativeSolve;

  constructor(
    readonly cells: Cells,
    private readonly links: Links,
  ) {
    const field = (): Float64Array => new Float64Array(cells.size);
    [this.phi, this.permittivity, this.screening, this.charge, this.rightSide] = [0, 1, 2, 3, 4].map(field);
    this.conductance = new Float64Array(links.weight.length);
    this.multigrid = new Multigrid([cells.nx, cells.ny]);
    this.iterate = conjugateGradient(
      cells.size,
      (x, out) => this.apply(x, out),
      (r, z) => this.multigrid.approximate(r, z),
    );
  }

  assemble(): void {
    const { permittivity: eps, conductance, rightSide, screening, charge } = this;
    const { from, to, weight, wallWeight, wallSum, inflow, below } = this.links;
    const { faces, wall, mass } = this.multigrid.network;
    const area = this.cells.h ** 2;
    for (let k = 0; k < weight.length; k++) conductance[k] = (weight[k] * (eps[from[k]] + eps[to[k]])) / 2;
    for (let p = 0; p < eps.length; p++) {
      wall[p] = eps[p] * wallWeight[p];
      mass[p] = area * screening[p];
      rightSide[p] = eps[p] * wallSum[p] + inflow[p] + area * charge[p];
    }
    below.forEach((neighbour, axis) => {
      const face = faces[axis];
      for (let p = 0; p < eps.length; p++) face[p] = neighbour[p] < 0 ? 0 : (eps[p] + eps[neighbour[p]]) / 2;
    });
    this.multigrid.update();
  }

  apply(x: Float64Array, out: Float64Array): void {
    const { conductance } = this;
    const { from, to } = this.links;
    const { wall, mass } = this.multigrid.network;
    for (let p = 0; p < x.length; p++) out[p] = (wall[p] + mass[p]) * x[p];
    for (let k = 0; k < conductance.length; k++) {
      const flow = conductance[k] * (x[from[k]] - x[to[k]]);
      out[from[k]] += flow;
      out[to[k]] -= flow;
    }
  }

  /** Improves x until the residual is below this share of b. */
  invert(b: Float64Array, x: Float64Array, tolerance: number): void {
    const result = this.iterate(b, x, { tolerance: tolerance * norm(b), maxIterations: MOST_ITERATIONS });
    this.iterations += result.iterations;
    if (!result.converged || !Number.isFinite(result.residual))
      throw new SolveStopped(
        "not-converged",
        `The potential did not converge in ${result.iterations} iterations.`,
      );
  }

  solve(iteration: Iteration, tolerance: number): void {
    this.assemble();
    if (iteration === "jacobi") this.sweepUntilStill();
    else this.invert(this.rightSide, this.phi, tolerance);
  }

  /** |∇φ|², as each node's share of the squared differences along its links: the discrete energy's slope in ε. */
  fieldSquared(out: Float64Array): void {
    const { phi } = this;
    const { from, to, weight, wallWeight, wallSum, wallSquares } = this.links;
    const perArea = this.cells.h ** -2;
    for (let p = 0; p < phi.length; p++)
      out[p] = perArea * (phi[p] * (wallWeight[p] * phi[p] - 2 * wallSum[p]) + wallSquares[p]);
    for (let k = 0; k < weight.length; k++) {
      const half = (perArea * weight[k] * (phi[from[k]] - phi[to[k]]) ** 2) / 2;
      out[from[k]] += half;
      out[to[k]] += half;
    }
  }

  /** Jacobi's iteration (Eq. 30). Its test is on the change, so it leaves an error that grows as n². */
  private sweepUntilStill(): void {
    const { phi, rightSide, conductance } = this;
    const { wall, mass } = this.multigrid.network;
    const diagonal = wall.map((value, p) => value + mass[p]);
    conductance.forEach((c, k) => {
      diagonal[this.links.from[k]] += c;
      diagonal[this.links.to[k]] += c;
    });
    const product = new Float64Array(phi.length);
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      this.apply(phi, product);
      this.iterations++;
      let largest = 0;
      for (let p = 0; p < phi.length; p++) {
        const change = (rightSide[p] - product[p]) / diagonal[p];
        phi[p] += change;
        largest = Math.max(largest, Math.abs(change));
      }
      if (largest < JACOBI_CHANGE) return;
    }
    throw new SolveStopped("not-converged", `Jacobi's iteration did not settle in ${MOST_SWEEPS} sweeps.`);
  }
}
