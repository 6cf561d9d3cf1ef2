import { z } from "zod";
import { defineSolver, type Solver } from "../../../problems/solver.ts";
import type { Degree } from "../../numerics/elements/shapes.ts";
import { methodsOf } from "./methods.ts";
import type { Model } from "./model.ts";
import { runPhaseField, type Scheme } from "./run.ts";
import { fractionalStep, monolithic, split } from "./schemes.ts";
import type { Mean } from "./terms.ts";

interface Variant {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** Those that are stable, the default first. */
  readonly velocityDegrees: readonly Degree[];
  readonly scheme: (model: Model, mean: Mean) => Scheme;
}

function solverOf({ velocityDegrees, scheme, summary, ...description }: Variant): Solver {
  const options = z.object({
    diffusivity: z
      .enum(["arithmetic", "geometric"])
      .default("arithmetic")
      .describe("How K is blended across the interface"),
    distortion: z
      .number()
      .min(0)
      .max(0.25)
      .default(0)
      .describe("Moves each inner vertex by up to this share of a cell"),
    velocityDegree: z
      .literal(velocityDegrees)
      .default(velocityDegrees[0])
      .describe("Of the elements for u; 1 needs the fractional step"),
  });
  return defineSolver({
    ...description,
    citation: "Linga, Bolet and Mathiesen 2019",
    summary: `Linear elements on triangles or tetrahedra for the phase field, the solutes and the potential. ${summary}`,
    options,
    methods: methodsOf<z.output<typeof options>>({
      unsupported: ({ reaction }) => (reaction === undefined ? undefined : "its solutes do not react"),
      solve: (problem, resolution, given) =>
        runPhaseField(problem, resolution, given, (model) => scheme(model, given.diffusivity)),
    }),
  });
}

export const phaseFieldFem = solverOf({
  id: "phase-field-fem",
  title: "Finite elements for two-phase electrokinetics, split",
  summary:
    "A step is three linear solves: the phase field, the solutes with the potential, and Taylor-Hood flow.",
  velocityDegrees: [2],
  scheme: (model, mean) => split(model, mean, "linear"),
});

export const phaseFieldMonolithic = solverOf({
  id: "phase-field-fem/monolithic",
  title: "Finite elements for two-phase electrokinetics, monolithic",
  summary: "Newton's method solves each backward Euler step for every field at once, with Taylor-Hood flow.",
  velocityDegrees: [2],
  scheme: monolithic,
});

export const phaseFieldFractional = solverOf({
  id: "phase-field-fem/fractional-step",
  title: "Finite elements for two-phase electrokinetics, by fractional steps",
  summary:
    "The flow is split into a tentative velocity and a projection, which also admits a linear velocity.",
  velocityDegrees: [2, 1],
  scheme: fractionalStep,
});

export const phaseFieldUncorrected = solverOf({
  id: "phase-field-fem/uncorrected",
  title: "A control: the split scheme with the monolithic scheme's source",
  summary: "The skew form of inertia gains ½ρ′S_φu under a source of φ, and here that is left in.",
  velocityDegrees: [2],
  scheme: (model, mean) => split(model, mean, "uncorrected"),
});
