/** A case turns parameters into a Problem and, apart from it, that problem's answer. */
import type { z } from "zod";
import { recordOrigin } from "./origin.ts";
import type { Problem } from "./problem.ts";
import type { Norm, Reference } from "./reference.ts";
import { parseSettings, type Settings } from "./settings.ts";
import type { Solution } from "./solution.ts";

export interface CaseDescription {
  readonly id: string;
  readonly title: string;
  /** The heading under which reports group it, such as "Taylor drop" or "Manufactured". */
  readonly family: string;
  /** Author and year, or the method of an independent computation. */
  readonly citation: string;
  /** The equations and conditions, one TeX line each. */
  readonly equations: readonly string[];
  /** The error that `compare` ranks solvers by. */
  readonly headline: { readonly quantity: string; readonly norm: Norm };
  /** A curve that `compare` draws for every solver beside the reference's approximations. */
  readonly sweep?: {
    readonly parameter: string;
    readonly values: readonly number[];
    readonly quantity: string;
  };
}

/** Scalars and outcomes that a case derives from any solver's output, so that all are measured alike. */
export type Measurement = Partial<Pick<Solution, "values" | "outcomes">>;

export interface CaseDefinition<S extends z.ZodObject> extends CaseDescription {
  /** Every parameter has a range and a `.describe()`, and a default or `.optional()`. */
  readonly parameters: S;
  readonly problem: (parameters: z.output<S>) => Problem;
  /** Throws NoSolutionError where the equations have none. */
  readonly reference: (parameters: z.output<S>) => Reference;
  /** The exact or manufactured fields, one TeX line each. */
  readonly formulas?: (parameters: z.output<S>) => readonly string[];
  readonly measure?: (solution: Solution, parameters: z.output<S>) => Measurement;
}

/** A case at validated parameters. */
export interface CaseInstance {
  readonly parameters: Settings;
  readonly problem: () => Problem;
  readonly reference: () => Reference;
  readonly formulas: () => readonly string[];
  readonly measure: (solution: Solution) => Measurement;
}

export interface Case extends CaseDescription {
  readonly parameters: z.ZodObject;
  /** Throws InputError for an unknown parameter or one out of range. */
  readonly at: (given?: Settings) => CaseInstance;
}

export function defineCase<S extends z.ZodObject>(definition: CaseDefinition<S>): Case {
  const { problem, reference, formulas, measure, ...description } = definition;
  const at = (given: Settings = {}): CaseInstance => {
    const parameters = parseSettings(definition.parameters, given, `Case ${definition.id}`, "parameter");
    return {
      parameters: parameters as Settings,
      problem: () => problem(parameters),
      reference: () => reference(parameters),
      formulas: () => formulas?.(parameters) ?? [],
      measure: (solution) => measure?.(solution, parameters) ?? {},
    };
  };
  return recordOrigin({ ...description, at });
}
