/**
 * Ions at equilibrium:  ∇²ψ + ρ(ψ)/2 = f,  with ρ from the Debye-Hückel, Boltzmann or Bikerman closure.
 * ρ falls with ψ in all three, so the solution is unique. Newton's method finds it from ψ = 0, by continuation
 * in the walls' data where it has to.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { ElectrolyteProblem, EquilibriumClosure, Species } from "../../../problems/kinds/electrolyte.ts";
import { BandedMatrix } from "../../numerics/banded.ts";
import { continueToFullStrength } from "../../numerics/continuation.ts";
import { type NonlinearSystem, newton } from "../../numerics/newton.ts";
import { balanceOf } from "./balance.ts";
import type { Mesh } from "./mesh.ts";
import { addLaplacian, poissonResidual } from "./poisson.ts";

/** Fields at the nodes, as either solver leaves them. */
export interface IonState {
  readonly psi: Float64Array;
  readonly rho: Float64Array;
  readonly concentrations: readonly Float64Array[];
  readonly time: number;
  readonly diagnostics: Readonly<Record<string, number>>;
}

/** A linearised exponential is no guide beyond a change in ψ of about this much. */
export const LARGEST_CHANGE = 3;

interface Distribution {
  readonly concentration: (ion: Species, psi: number) => number;
  readonly rho: (psi: number) => number;
  /** dρ/dψ. */
  readonly slope: (psi: number) => number;
}

export function distributionOf(species: readonly Species[], closure: EquilibriumClosure): Distribution {
  /** Σ zᵖ C∞, and what Boltzmann's factor adds to it; apart, they keep the digits of a small ψ. */
  const [total, charge, screening] = [0, 1, 2].map((p) =>
    species.reduce((sum, ion) => sum + ion.valence ** p * ion.bulk, 0),
  );
  const excess = (p: number, psi: number): number => {
    let sum = 0;
    for (const { valence, bulk } of species) sum += valence ** p * bulk * Math.expm1(-valence * psi);
    return sum;
  };
  if (closure.type === "debye-huckel") {
    return {
      concentration: ({ valence, bulk }, psi) => bulk * (1 - valence * psi),
      rho: (psi) => charge - screening * psi,
      slope: () => -screening,
    };
  }
  const ionVolume = closure.packing / total;
  const crowding = (psi: number): number => (ionVolume === 0 ? 1 : 1 + ionVolume * excess(0, psi));
  const rho = (psi: number): number => (charge + excess(1, psi)) / crowding(psi);
  return {
    concentration: ({ valence, bulk }, psi) => (bulk * Math.exp(-valence * psi)) / crowding(psi),
    rho,
    slope: (psi) => ionVolume * rho(psi) ** 2 - (screening + excess(2, psi)) / crowding(psi),
  };
}

export function solveEquilibrium(
  problem: ElectrolyteProblem,
  closure: EquilibriumClosure,
  mesh: Mesh,
): IonState {
  const { concentration, rho, slope } = distributionOf(problem.species, closure);
  const balance = balanceOf(mesh, problem.walls, problem.source);
  const matrix = new BandedMatrix(mesh.size, mesh.reach, mesh.reach);
  const halfRho = new Float64Array(mesh.size);

  const system: NonlinearSystem = {
    residual: (psi, out) => {
      for (let k = 0; k < mesh.size; k++) halfRho[k] = rho(psi[k]) / 2;
      poissonResidual(mesh, balance, psi, 1, halfRho, out);
    },
    linearise: (psi) => {
      matrix.clear();
      addLaplacian(matrix, mesh, balance, 1);
      for (let k = 0; k < mesh.size; k++) {
        if (!balance.isFixed[k]) matrix.add(k, k, (mesh.volumes[k] * slope(psi[k])) / 2);
      }
      matrix.factor();
      return (b) => matrix.solve(b);
    },
    longestStep: (_psi, correction) =>
      closure.type === "debye-huckel"
        ? 1
        : LARGEST_CHANGE / correction.reduce((most, c) => Math.max(most, Math.abs(c)), 0),
  };

  const psi = new Float64Array(mesh.size);
  const { reached, iterations } = continueToFullStrength(psi, (strength) => {
    balance.load(0, strength);
    return newton(system, psi, { reuseBelow: mesh.reach > 1 ? 0.1 : 0 });
  });
  if (reached < 1) {
    const percent = (100 * reached).toFixed(2);
    throw new SolveStopped("not-converged", `Newton's method reached only ${percent}% of the walls' data.`);
  }
  return {
    psi,
    rho: psi.map(rho),
    concentrations: problem.species.map((ion) => psi.map((value) => concentration(ion, value))),
    time: 0,
    diagnostics: { iterations, unknowns: mesh.size },
  };
}
