/**
 * Lattice values for a drop of a cells per radius, with μ the mean of the two viscosities:
 *
 *   γ/μ ∝ 1/a,   Mμ = aℓ/32,   so that a relaxation time is a few a² steps at any λ and Ca.
 *
 * Diffusion of φ lets flow leak through the interface, by a share ∝ Mμ/a², and flow that strains the layer
 * faster than diffusion mends it leaves an error ∝ ℓ²/(Mμ). With Mμ ∝ aℓ both go as ℓ/a; with M fixed the flow
 * would not converge.
 *
 * The lattice's stress is μ_out over the steps in a unit of time, and also Ca·γ/a. So each bound on γ/μ is a
 * least number of those steps.
 */
import type { Sided } from "../../../../problems/fields.ts";
import type { DropProblem } from "../../../../problems/kinds/drop.ts";
import { largestDiffusion, type PhaseModel } from "../../phase.ts";
import { latticeEnergy } from "../layer.ts";
import { type Options, widthInCells } from "../options.ts";

/** aγ/μ. Where only the end state counts, it is about the most that the phase lattice takes at this mobility. */
const CAPILLARY_SPEED = { steady: 0.58, transient: 0.48 };
/** Above this many cells per radius a transient slows as 1/a, so that the error of its inertia falls too. */
const SLOWS_FROM = 12;
/** The largest γ/μ of the thinner fluid. At 2.8 the shortest capillary waves grow. */
const THIN_FLUID_SPEED = 0.8;
/** Mμ/(aℓ), which makes the two errors above about equal in the flow and in D. */
const MOBILITY = 1 / 32;
/** The mean viscosity. A larger one lowers Re at no cost in steps, but raises the lattice's own errors. */
const VISCOSITY = 0.5;

export interface DropScales {
  /** Steps in the problem's unit of time. */
  readonly stepsPerTime: number;
  /** The lattice's values of the problem's units. */
  readonly stress: number;
  readonly speed: number;
  readonly viscosity: Sided<number>;
  readonly phase: PhaseModel;
  readonly Re: number;
  /** The time in which the drop can change, as a share of its relaxation time: below 1 in a strong field. */
  readonly haste: number;
}

/** How far the electric stress on a round drop outweighs its tension, if it does. */
function overload({ R, Q, Ca, appliedField }: DropProblem): number {
  return Math.max(1, (appliedField * Ca * 2 * Math.max(R * R, Q, 1)) / (1 + R) ** 2);
}

/** The Re at the usual speed and viscosity. A smaller one costs steps in proportion. */
export function usualRe(problem: DropProblem): number {
  const { Ca, lambda, stage } = problem;
  const speed = CAPILLARY_SPEED[stage.type === "transient" ? "transient" : "steady"];
  return (speed * Ca * ((1 + lambda) / 2) ** 2) / (VISCOSITY * overload(problem));
}

/** `steps`, if given, are those of a transient to its end. */
export function dropScales(problem: DropProblem, a: number, options: Options, steps?: number): DropScales {
  const { lambda, Ca, stage } = problem;
  const width = widthInCells(options, a);
  const meanViscosity = (1 + lambda) / 2;
  const leak = options.mobility * MOBILITY * a * width;
  const stable = Math.max(
    a / (THIN_FLUID_SPEED * Ca * Math.min(1, lambda)),
    (leak * latticeEnergy(a / Ca, width)) / (meanViscosity * largestDiffusion(width, 2)),
  );

  // At the usual viscosity, Re is this over the steps in a unit of time.
  const inertial = (a * a * meanViscosity) / VISCOSITY;
  const slowing = stage.type === "transient" ? Math.min(1, SLOWS_FROM / a) : 1;
  const Re =
    problem.Re > 0 ? problem.Re : options.inertia * Math.min(slowing * usualRe(problem), inertial / stable);
  let stepsPerTime = Math.max(stable, inertial / Math.min(Re, usualRe(problem)));
  if (stage.type === "transient")
    stepsPerTime = (steps ?? Math.ceil(stepsPerTime * stage.endTime)) / stage.endTime;

  const outside = (a * a) / (Re * stepsPerTime);
  const stress = outside / stepsPerTime;
  return {
    stepsPerTime,
    stress,
    speed: a / stepsPerTime,
    viscosity: { inside: lambda * outside, outside },
    phase: {
      width,
      energy: latticeEnergy((stress * a) / Ca, width),
      mobility: leak / (outside * meanViscosity),
    },
    Re,
    haste: 1 / overload(problem),
  };
}
