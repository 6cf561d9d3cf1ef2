/** A study is solver × case × ladder × checks. It is plain data and holds no numerical code. */
import type { Case } from "../problems/case.ts";
import type { Norm } from "../problems/reference.ts";
import type { Settings } from "../problems/settings.ts";
import type { Solver } from "../problems/solver.ts";
import type { Check, Failure } from "./checks.ts";
import type { Paper } from "./paper.ts";

/** Each tier includes those before it. */
export const TIERS = ["quick", "full", "long"] as const;
export type Tier = (typeof TIERS)[number];

/** Levels run from coarse to fine. */
export type Ladder =
  /** h = 1/n. `steps`, if given, has one entry per level. */
  | { readonly refine: "space"; readonly n: readonly number[]; readonly steps?: readonly number[] }
  /** h = 1/steps, on one mesh. */
  | { readonly refine: "time"; readonly n: number; readonly steps: readonly number[] }
  /** h is the value of a case parameter or a solver option: for sweeps, and for orders of model error. */
  | {
      readonly refine: "parameter" | "option";
      readonly name: string;
      readonly values: readonly number[];
      /** A list has one entry per level, as `steps` does: for a mesh that must follow the parameter. */
      readonly n: number | readonly number[];
      readonly steps?: readonly number[];
    };

/** A figure that the report shows beside ours. It gates nothing. */
export interface PublishedFigure {
  readonly quantity: string;
  /** Given if the figure is an error, or a difference between successive grids, and not a value. */
  readonly norm?: Norm;
  /** Such a figure is divided by the same norm of the answer, or of the finer grid's result. */
  readonly relative?: boolean;
  /** The level it belongs to; the finest if left out. */
  readonly n?: number;
  readonly value: number;
  readonly source: string;
}

export interface StudyDefinition {
  readonly solver: Solver;
  readonly case: Case;
  /** Tells apart studies of one solver and case; the last part of the id. */
  readonly label?: string;
  readonly tier: Tier;
  readonly parameters?: Settings;
  readonly options?: Settings;
  readonly ladder: Ladder;
  readonly checks: readonly Check[];
  /** Shown on the study's page: what it establishes, and the evidence for any unusual threshold. */
  readonly note?: string;
  readonly published?: readonly PublishedFigure[];
  /** Makes this a control: a known-wrong scheme, which passes only by failing in one of these ways. */
  readonly control?: { readonly fault: string; readonly failsWith: readonly Failure[] };
  /**
   * Lets `compare` use this study for its solver, from this tier up, whatever `tier` is. It needs a space
   * ladder, the case's default parameters and a check on the case's headline quantity.
   */
  readonly compare?: Tier;
  /** Overrides the tier's time-out. */
  readonly timeoutSeconds?: number;
}

export interface Study extends StudyDefinition {
  /** `solver:case`, or `solver:case:label`. */
  readonly id: string;
}

/** Solves that `bench` times. Two or more values of n give the cost exponent. */
export interface Benchmark {
  readonly solver: Solver;
  readonly case: Case;
  readonly label?: string;
  readonly parameters?: Settings;
  readonly options?: Settings;
  readonly n: readonly number[];
}

/** What one method's studies.ts registers. Its solvers and cases enter the catalogue with it. */
export interface Suite {
  readonly studies: readonly StudyDefinition[];
  readonly benchmarks: readonly Benchmark[];
  /** Left out for a classical scheme. */
  readonly paper?: Paper;
}

export function idOf(entry: Pick<StudyDefinition, "solver" | "case" | "label">): string {
  return [entry.solver.id, entry.case.id, entry.label].filter((part) => part !== undefined).join(":");
}

export function defineStudy(definition: StudyDefinition): Study {
  return { ...definition, id: idOf(definition) };
}

export function isWithinTier(tier: Tier, limit: Tier): boolean {
  return TIERS.indexOf(tier) <= TIERS.indexOf(limit);
}
