/** Injection across a planar gap with the liquid at rest: the charge's lattice and the Poisson solve alone. */
import type { SpaceChargeProblem } from "../../../problems/kinds/space-charge.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import type { LatticeOptions } from "./cell.ts";
import { restingColumn } from "./rest.ts";

interface GapOptions extends LatticeOptions {
  /** A lattice cannot carry charge with no diffusion at all. It then takes Fe = this times n, and is first order. */
  readonly cellPeclet: number;
}

function voltageOf({ gap, emitterPotential, collectorPotential }: SpaceChargeProblem): number {
  return emitterPotential(gap.emitter, 0, 0, 0) - collectorPotential(gap.collector, 0, 0, 0);
}

export function whyNotThisGap(problem: SpaceChargeProblem): string | undefined {
  if (problem.gap.shape !== "planar") return "its lattice lies between plane electrodes";
  if (problem.emitterLaw.type !== "density") return "it injects a given density only";
  if (!problem.oneDimensional || problem.sources)
    return "in a gap at rest it takes uniform electrodes and no sources";
  return voltageOf(problem) > 0 ? undefined : "its emitter must be at the higher potential";
}

export function solvePlanarGap(problem: SpaceChargeProblem, n: number, given: GapOptions): Solution {
  const { gap, permittivity, mobility, diffusivity, emitterLaw } = problem;
  const [width, voltage] = [gap.collector - gap.emitter, voltageOf(problem)];
  const density = emitterLaw.type === "density" ? emitterLaw.density(gap.emitter, 0, 0, 0) : 0;
  const C = (density * width ** 2) / (permittivity * voltage);
  const Fe = diffusivity > 0 ? (mobility * voltage) / diffusivity : given.cellPeclet * n;
  const cell = restingColumn({ C, Fe, M: 1, ...given, dt: given.timeStep / n ** 2 }, n);

  const { channel, speedUnit } = cell;
  const positions = new Float64Array(n).map((_, j) => gap.emitter + (width * (j + 0.5)) / n);
  const profile = (at: (j: number) => number): Samples => ({
    dimension: 1,
    positions,
    values: positions.map((_, j) => at(j)),
  });
  const [field, ground] = [voltage / width, problem.collectorPotential(gap.collector, 0, 0, 0)];
  const rho = profile((j) => density * channel.charge[channel.at(0, j)]);
  return {
    fields: {
      phi: profile((j) => ground + voltage * cell.potential[j * channel.nx]),
      rho,
      E: profile((j) => field * speedUnit * channel.drift[channel.plane + channel.at(0, j)]),
    },
    values: {
      current: (cell.current() * permittivity * mobility * field ** 2) / width,
      E_a: field * speedUnit * channel.floorDrift[0],
    },
    diagnostics: { Fe, leastDensity: rho.values.reduce((a, b) => Math.min(a, b)) },
  };
}
