/**
 * The Cahn-Hilliard step, without transport: a θ-scheme with B and ρ frozen (Boyer 2002, Eqs. 3.1-3.4).
 * For Φ = θφ⁺ + (1 − θ)φ and ω = θδt/Pe,
 *
 *   Φ − ω∇·((B/ρ)∇(M/ρ)) = φ + θδt S,   M = −α²ΔΦ + Φ³ − Φ.
 *
 * M is eliminated, which leaves 13 points in Φ. Newton's method has the slope 3Φ² − 1 of the double well in its
 * matrix, and the paper's fixed point is the same iteration with that slope left out. Every such matrix keeps
 * the sum of a vector, so mass is conserved however roughly the linear systems are solved.
 */
import type { MixtureProblem } from "../../../problems/kinds/mixture.ts";
import { gmres, type LinearMap } from "../../numerics/gmres.ts";
import { iterationsOrStop, newton } from "../../numerics/newton.ts";
import { type Analysis, analyse } from "../../numerics/sparse/analysis.ts";
import { factorSparseLU } from "../../numerics/sparse/lu.ts";
import { multiply, SparseBuilder, type SparseMatrix } from "../../numerics/sparse/matrix.ts";
import type { MacGrid } from "../../numerics/staggered/mac-grid.ts";
import { addScaled, maxAbs, norm } from "../../numerics/vectors.ts";
import { densityAt, mixedness } from "./model.ts";

export interface PhaseSettings {
  readonly theta: number;
  readonly iteration: "newton" | "fixed-point";
}

/** On the last correction of Φ, which is applied too. */
const TOLERANCE = 1e-9;
/** Of each linear solve: relative, and at the round-off of φ. The outer iteration removes what is left. */
const [LINEAR_TOLERANCE, ROUND_OFF] = [1e-4, 1e-13];
/** More GMRES iterations than these cost about as much as new factors. */
const [MOST_WITHOUT_FACTORS, MOST_WITH_FACTORS] = [30, 6];
/** A fixed point that contracts more slowly is handed to Newton's method, as in the paper. */
const SLOWEST_CONTRACTION = 0.5;
/** Newton's matrix is kept while it gains a digit per iteration. */
const KEEP_SLOPE_BELOW = 0.1;

export class CahnHilliard {
  /** Steps that Newton's method solved. */
  newtonSteps = 0;
  private readonly builder: SparseBuilder;
  /** −α²Δ. */
  private readonly stiffness: SparseMatrix;
  /** ωB/(ρh²) on each face. */
  private readonly conductance: Float64Array;
  private readonly perDensity: Float64Array;
  private readonly slope: Float64Array;
  private readonly target: Float64Array;
  private readonly weighted: Float64Array;
  private readonly potential: Float64Array;
  private readonly correction: Float64Array;
  private readonly workspace: Float64Array[] = [];
  private analysis?: Analysis;
  private byFactors?: LinearMap;

  constructor(
    private readonly mac: MacGrid,
    private readonly problem: MixtureProblem,
    private readonly settings: PhaseSettings,
  ) {
    const { size } = mac.cellBlock;
    const { lower, upper, perGap } = mac.links;
    this.builder = new SparseBuilder(size);
    for (let face = 0; face < mac.size; face++) {
      const link = (problem.thickness * perGap[face]) ** 2;
      this.builder.add(lower[face], lower[face], link);
      this.builder.add(lower[face], upper[face], -link);
      this.builder.add(upper[face], lower[face], -link);
      this.builder.add(upper[face], upper[face], link);
    }
    this.stiffness = this.builder.build();
    this.conductance = new Float64Array(mac.size);
    this.perDensity = new Float64Array(size);
    this.slope = new Float64Array(size);
    this.target = new Float64Array(size);
    this.weighted = new Float64Array(size);
    this.potential = new Float64Array(size);
    this.correction = new Float64Array(size);
  }

  /** μ, by Eq. 3.7. It holds until the next call or step. */
  potentialOf(phi: Float64Array): Float64Array {
    const mu = this.potential;
    multiply(this.stiffness, phi, mu);
    for (let cell = 0; cell < mu.length; cell++) mu[cell] += phi[cell] * (phi[cell] * phi[cell] - 1);
    return mu;
  }

  /** From t to t + δt, in place. */
  advance(phi: Float64Array, t: number, dt: number): void {
    const { target, weighted, problem } = this;
    const { theta, iteration } = this.settings;
    this.freezeCoefficients(phi, theta * dt * problem.mobility);
    target.set(phi);
    if (problem.sources !== undefined)
      addScaled(
        target,
        theta * dt,
        this.mac.cellBlock.sample(problem.sources.phase, t + theta * dt, weighted),
      );
    if (iteration === "newton" || !this.findFixedPoint()) this.solveByNewton();
    for (let cell = 0; cell < phi.length; cell++) phi[cell] += (weighted[cell] - phi[cell]) / theta;
  }

  /** B on a face is the harmonic mean, so nothing flows into a pure cell. */
  private freezeCoefficients(phi: Float64Array, omega: number): void {
    const { problem, perDensity, conductance } = this;
    const { lower, upper, perGap } = this.mac.links;
    for (let cell = 0; cell < phi.length; cell++) perDensity[cell] = 1 / densityAt(problem, phi[cell]);
    for (let face = 0; face < conductance.length; face++) {
      const below = phi[lower[face]];
      const above = phi[upper[face]];
      const B = problem.isDegenerate ? 2 / (1 / mixedness(below) + 1 / mixedness(above)) : 1;
      const rho = (densityAt(problem, below) + densityAt(problem, above)) / 2;
      conductance[face] = (omega * B * perGap[face] * perGap[face]) / rho;
    }
  }

  /** result −= ω∇·((B/ρ)∇(M/ρ)). */
  private addOutflow(M: Float64Array, result: Float64Array): void {
    const { conductance, perDensity } = this;
    const { lower, upper } = this.mac.links;
    for (let face = 0; face < conductance.length; face++) {
      const below = lower[face];
      const above = upper[face];
      const flux = conductance[face] * (M[below] * perDensity[below] - M[above] * perDensity[above]);
      result[below] += flux;
      result[above] -= flux;
    }
  }

  private residual(Phi: Float64Array, result: Float64Array): void {
    result.set(Phi);
    addScaled(result, -1, this.target);
    this.addOutflow(this.potentialOf(Phi), result);
  }

  /** False if it contracts too slowly, as it does once ωB/ρ² nears α². */
  private findFixedPoint(): boolean {
    const { weighted } = this;
    const change = new Float64Array(weighted.length);
    weighted.set(this.target);
    this.slope.fill(0);
    for (let last = Number.POSITIVE_INFINITY; last > TOLERANCE; last = maxAbs(change)) {
      this.residual(weighted, change);
      this.solveLinear(change);
      if (!(maxAbs(change) < SLOWEST_CONTRACTION * last)) return false;
      addScaled(weighted, -1, change);
    }
    return true;
  }

  private solveByNewton(): void {
    const { weighted, slope } = this;
    weighted.set(this.target);
    const result = newton(
      {
        residual: (Phi, out) => this.residual(Phi, out),
        linearise: (Phi) => {
          for (let cell = 0; cell < slope.length; cell++) slope[cell] = 3 * Phi[cell] * Phi[cell] - 1;
          return (b) => this.solveLinear(b);
        },
      },
      weighted,
      { tolerance: TOLERANCE, reuseBelow: KEEP_SLOPE_BELOW },
    );
    iterationsOrStop(result, "a Cahn-Hilliard step, which may be too long");
    this.newtonSteps++;
  }

  private readonly applyMatrix: LinearMap = (x, result) => {
    const { potential, slope } = this;
    multiply(this.stiffness, x, potential);
    for (let cell = 0; cell < x.length; cell++) potential[cell] += slope[cell] * x[cell];
    result.set(x);
    this.addOutflow(potential, result);
  };

  /** In place. A mild system needs GMRES alone; a stiff one is factored, and old factors precondition it. */
  private solveLinear(b: Float64Array): void {
    const { correction, byFactors, workspace } = this;
    const { converged } = gmres(this.applyMatrix, b, correction.fill(0), {
      tolerance: Math.max(LINEAR_TOLERANCE * norm(b), ROUND_OFF),
      maxIterations: byFactors === undefined ? MOST_WITHOUT_FACTORS : MOST_WITH_FACTORS,
      precondition: byFactors,
      workspace,
    });
    if (!converged) this.factor()(b, correction);
    b.set(correction);
  }

  private factor(): LinearMap {
    const { builder, conductance, perDensity, slope } = this;
    const { rowStart, columns, values } = this.stiffness;
    const { lower, upper } = this.mac.links;
    /** The part of the flux through a face that comes from M/ρ in one cell. */
    const addFlux = (face: number, cell: number, factor: number): void => {
      for (let k = rowStart[cell]; k < rowStart[cell + 1]; k++) {
        const entry = factor * perDensity[cell] * (values[k] + (columns[k] === cell ? slope[cell] : 0));
        builder.add(lower[face], columns[k], entry);
        builder.add(upper[face], columns[k], -entry);
      }
    };
    for (let cell = 0; cell < slope.length; cell++) builder.add(cell, cell, 1);
    for (let face = 0; face < conductance.length; face++) {
      addFlux(face, lower[face], conductance[face]);
      addFlux(face, upper[face], -conductance[face]);
    }
    const matrix = builder.build();
    this.analysis ??= analyse(matrix);
    const solve = factorSparseLU(matrix, this.analysis);
    return (this.byFactors = (x, result) => {
      result.set(x);
      solve(result);
    });
  }
}
