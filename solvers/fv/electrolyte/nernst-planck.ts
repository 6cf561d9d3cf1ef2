/**
 * One implicit step of the Poisson-Nernst-Planck equations, all species and ψ together:
 *
 *   volume·(C − past) + τ (Σ N·area − known) = 0,    ∇²ψ + ΣzC/2 = f.
 *
 * Euler's step has τ = Δt and past = Cⁿ; BDF2 has τ = 2Δt/3 and past = (4Cⁿ − Cⁿ⁻¹)/3. The flux along an edge is
 * that of Scharfetter and Gummel (1969), exact when ψ is linear there, and zero for Boltzmann's distribution:
 *
 *   N·length = D (B(d) C_from − B(−d) C_to),    d = z(ψ_to − ψ_from),    B(d) = d/(e^d − 1).
 *
 * Node k holds ψ in x[k·stride], and after it the concentrations.
 */
import type { ElectrolyteProblem, TransportClosure } from "../../../problems/kinds/electrolyte.ts";
import { BandedMatrix } from "../../numerics/banded.ts";
import { bernoulli } from "../bernoulli.ts";
import { type Balance, balanceOf } from "./balance.ts";
import type { Mesh } from "./mesh.ts";
import { addLaplacian, poissonResidual, solvePoisson } from "./poisson.ts";

/** Below this |d| two terms of B′'s series are better than its closed form, and good to 1e-11. */
const SERIES_BELOW = 1e-3;

function bernoulliSlope(d: number, value: number): number {
  return Math.abs(d) < SERIES_BELOW ? d / 6 - 0.5 : value * ((1 - value) / d - 1);
}

/** Each node meets its neighbours' ψ and their concentration of the same species. */
export function transportBand(reach: number, speciesCount: number): [lower: number, upper: number] {
  return [reach * (speciesCount + 1) + speciesCount, reach * (speciesCount + 1)];
}

export class NernstPlanck {
  readonly stride: number;
  private readonly potential: Balance;
  private readonly ions: readonly (Balance & { readonly valence: number; readonly diffusivity: number })[];
  private readonly matrix: BandedMatrix;
  private readonly halfRho: Float64Array;
  /** With no Dirichlet wall, the node at which ψ = 0 replaces a balance that the others imply. */
  private readonly grounded?: number;

  constructor(
    problem: ElectrolyteProblem,
    private readonly closure: TransportClosure,
    private readonly mesh: Mesh,
  ) {
    this.stride = problem.species.length + 1;
    this.potential = balanceOf(mesh, problem.walls, problem.source);
    if (!this.potential.isFixed.includes(1)) {
      this.grounded = mesh.patches(0, problem.chargedWall === "lower" ? 0 : 1)[0].node;
      this.potential.isFixed[this.grounded] = 1;
    }
    this.ions = closure.transport.map(({ walls, source, diffusivity }, i) => ({
      ...balanceOf(mesh, walls, source),
      valence: problem.species[i].valence,
      diffusivity,
    }));
    this.matrix = new BandedMatrix(mesh.size * this.stride, ...transportBand(mesh.reach, this.ions.length));
    this.halfRho = new Float64Array(mesh.size);
  }

  /** Reads the walls' data and the sources at time t. */
  load(t: number): void {
    for (const balance of [this.potential, ...this.ions]) balance.load(t);
    if (this.grounded !== undefined) this.potential.known[this.grounded] = 0;
  }

  /** True if, at the time last loaded, nothing adds or removes any ion. */
  isClosed(): boolean {
    return this.ions.every(
      ({ isFixed, known }) => !isFixed.includes(1) && known.every((value) => value === 0),
    );
  }

  /** The initial concentrations, and the potential that they make. */
  start(): Float64Array {
    const { mesh, stride } = this;
    const x = new Float64Array(mesh.size * stride);
    this.closure.transport.forEach(({ initial }, i) => {
      for (let k = 0; k < mesh.size; k++) x[k * stride + i + 1] = initial(mesh.x[k], mesh.y[k], 0, 0);
    });
    this.load(0);
    solvePoisson(mesh, this.potential, this.halfCharge(x)).forEach((psi, k) => {
      x[k * stride] = psi;
    });
    return x;
  }

  /** ρ/2 at the nodes, in a buffer that the next call overwrites. */
  halfCharge(x: Float64Array): Float64Array {
    const { halfRho, stride, ions } = this;
    halfRho.fill(0);
    for (let i = 0; i < ions.length; i++) {
      for (let k = 0; k < halfRho.length; k++) halfRho[k] += (ions[i].valence * x[k * stride + i + 1]) / 2;
    }
    return halfRho;
  }

  residual(x: Float64Array, past: Float64Array, tau: number, out: Float64Array): void {
    const { mesh, stride } = this;
    const { from, to, conductance, volumes } = mesh;
    poissonResidual(mesh, this.potential, x, stride, this.halfCharge(x), out);
    this.ions.forEach(({ valence, diffusivity, isFixed, known }, i) => {
      const c = i + 1;
      for (let k = 0; k < mesh.size; k++) out[k * stride + c] = -known[k];
      for (let e = 0; e < from.length; e++) {
        const a = from[e] * stride;
        const b = to[e] * stride;
        const d = valence * (x[b] - x[a]);
        // B(−d) = B(d) + d turns the flux into diffusion plus upwind drift, which spares a weak layer's digits.
        const flux =
          diffusivity *
          conductance[e] *
          (bernoulli(Math.abs(d)) * (x[a + c] - x[b + c]) - d * x[(d > 0 ? b : a) + c]);
        out[a + c] += flux;
        out[b + c] -= flux;
      }
      for (let k = 0, at = c; k < mesh.size; k++, at += stride) {
        out[at] = isFixed[k] ? x[at] - known[k] : volumes[k] * (x[at] - past[at]) + tau * out[at];
      }
    });
  }

  /** Factors the residual's Jacobian, for `solve`. */
  factor(x: Float64Array, tau: number): void {
    const { mesh, stride, matrix } = this;
    const { from, to, conductance, volumes } = mesh;
    matrix.clear();
    addLaplacian(matrix, mesh, this.potential, stride);
    this.ions.forEach(({ valence, diffusivity, isFixed }, i) => {
      const c = i + 1;
      for (let k = 0; k < mesh.size; k++) {
        if (!this.potential.isFixed[k]) matrix.add(k * stride, k * stride + c, (volumes[k] * valence) / 2);
        matrix.add(k * stride + c, k * stride + c, isFixed[k] ? 1 : volumes[k]);
      }
      /** The flux out of `node` along one edge, differentiated. */
      const addEnd = (node: number, neighbour: number, weight: number): void => {
        if (isFixed[node]) return;
        const a = node * stride;
        const b = neighbour * stride;
        const d = valence * (x[b] - x[a]);
        const forward = bernoulli(d);
        const slope = bernoulliSlope(d, forward);
        const byPsi = weight * valence * (slope * x[a + c] - (1 + slope) * x[b + c]);
        matrix.add(a + c, a + c, weight * forward);
        matrix.add(a + c, b + c, -weight * bernoulli(-d));
        matrix.add(a + c, a, -byPsi);
        matrix.add(a + c, b, byPsi);
      };
      for (let e = 0; e < from.length; e++) {
        addEnd(from[e], to[e], tau * diffusivity * conductance[e]);
        addEnd(to[e], from[e], tau * diffusivity * conductance[e]);
      }
    });
    matrix.factor();
  }

  readonly solve = (b: Float64Array): void => this.matrix.solve(b);
}
