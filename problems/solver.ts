/** A solver turns a Problem and a resolution into a Solution. It never sees the case or its answer. */
import { z } from "zod";
import { recordOrigin } from "./origin.ts";
import type { Problem } from "./problem.ts";
import { parseSettings, type Settings } from "./settings.ts";
import type { Solution } from "./solution.ts";

export interface Resolution {
  /** Cells, elements or modes, as the problem kind defines it. Orders are measured against h = 1/n. */
  readonly n: number;
  /** Time steps to the end time. If left out, the solver ties its step to n. */
  readonly steps?: number;
}

/** How a solver treats one kind of problem. */
export interface Method<P extends Problem = Problem, Options = Settings> {
  readonly kind: P["kind"];
  /** The smallest n that the scheme can work with. */
  readonly minimumN: number;
  /** Three or more values of n that run in seconds, for `compare` on a case that has no study. */
  readonly levels: readonly number[];
  /** Why the method cannot take this problem, or undefined if it can. */
  unsupported?(problem: P, options: Options): string | undefined;
  /** Throws InputError if n is too coarse for this problem, so that it is refused before any level runs. */
  checkResolution?(problem: P, n: number, options: Options): void;
  /** Rough peak bytes, so that a resolution that cannot fit is refused before it starts. */
  memory(problem: P, n: number, options: Options): number;
  /** Throws SolveStopped when it has a status in place of numbers. */
  solve(problem: P, resolution: Resolution, options: Options): Solution | Promise<Solution>;
}

export interface SolverDescription {
  /** `name`, or `name/variant` for another scheme of the same solver. */
  readonly id: string;
  readonly title: string;
  /** Author and year. */
  readonly citation: string;
  /** The discretisation, in a sentence or two. */
  readonly summary: string;
}

export interface SolverDefinition<S extends z.ZodObject> extends SolverDescription {
  /** Numerical settings such as a mesh grading or a tolerance, each with a default or `.optional()`. */
  readonly options?: S;
  readonly methods: readonly Method<Problem, z.output<S>>[];
}

export interface Solver extends SolverDescription {
  readonly options: z.ZodObject;
  readonly methods: readonly Method[];
  /** Validates options and fills in their defaults. */
  readonly configure: (given?: Settings) => Settings;
}

export function defineSolver<S extends z.ZodObject>(definition: SolverDefinition<S>): Solver {
  const options: z.ZodObject = definition.options ?? z.object({});
  return recordOrigin({
    ...definition,
    options,
    // A method is only ever called with its own kind of problem and with what `configure` returned.
    methods: definition.methods as readonly unknown[] as readonly Method[],
    configure: (given: Settings = {}) =>
      parseSettings(options, given, `Solver ${definition.id}`, "option") as Settings,
  });
}
