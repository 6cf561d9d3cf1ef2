/** The user's config, and the solvers, cases, studies and benchmarks that it adds to the catalogue. */
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { z } from "zod";
import { defineManufacturedCase, manufacturedCaseSchema } from "../../mms/user-case.ts";
import type { Case } from "../../problems/case.ts";
import { InputError } from "../../problems/errors.ts";
import { originOf, setOrigin } from "../../problems/origin.ts";
import type { Solver } from "../../problems/solver.ts";
import { type Entries, findById } from "../catalogue.ts";
import type { Check } from "../checks.ts";
import { settingsSchema } from "../record.ts";
import { type Ladder, type StudyDefinition, type Suite, TIERS } from "../study.ts";
import { programSchema, programSolver } from "./solver.ts";

const common = {
  quantity: z.string().optional(),
  norm: z.enum(["l1", "l2", "max"]).optional(),
  relative: z.boolean().optional(),
};
const positive = z.number().positive();

const orderSchema = z.strictObject({
  ...common,
  expected: positive,
  atLeast: positive.optional(),
  ceiling: positive.optional(),
  floor: positive.optional(),
  fit: z.enum(["finest", "all"]).optional(),
});
const valueSchema = z.strictObject({ ...common, tolerance: positive });
const ascending = z
  .array(z.int().positive())
  .min(1)
  .refine((n) => n.every((value, i) => i === 0 || value > n[i - 1]), "levels must rise");

const studySchema = z.strictObject({
  solver: z.string(),
  case: z.string(),
  label: z.string().optional(),
  tier: z.enum(TIERS).default("quick"),
  parameters: settingsSchema.optional(),
  levels: ascending,
  /** One per level; or, with a single level, the ladder in time. */
  steps: ascending.optional(),
  checks: z
    .array(
      z.union(
        [orderSchema, valueSchema],
        'a check has "expected", for an order, or "tolerance", for a value, and no unknown key',
      ),
    )
    .min(1),
});

/** What `defineSolver` and `defineCase` return passes through as it is. */
function isDefined(entry: unknown): boolean {
  return typeof entry === "object" && entry !== null && ("configure" in entry || "at" in entry);
}

const configSchema = z.strictObject({
  solvers: z.array(z.unknown()).default([]),
  cases: z.array(z.unknown()).default([]),
  studies: z.array(studySchema).default([]),
});

export interface Config {
  readonly solvers?: readonly (z.input<typeof programSchema> | Solver)[];
  readonly cases?: readonly (z.input<typeof manufacturedCaseSchema> | Case)[];
  readonly studies?: readonly z.input<typeof studySchema>[];
}

function parsed<S extends z.ZodType>(schema: S, value: unknown, place: string): z.output<S> {
  const { data, error } = schema.safeParse(value);
  if (error === undefined) return data;
  throw new InputError(
    error.issues
      .map(
        ({ path, message }) =>
          `at ${[place, ...path].filter((part) => part !== "").join(".") || "the top"}: ${message}`,
      )
      .join("; "),
  );
}

type StudyEntry = z.output<typeof studySchema>;

function ladderOf({ levels, steps }: StudyEntry): Ladder {
  if (steps !== undefined && levels.length === 1) return { refine: "time", n: levels[0], steps };
  if (steps !== undefined && steps.length !== levels.length)
    throw new InputError('"steps" needs one entry per level, or a single level.');
  return { refine: "space", n: levels, steps };
}

function studyOf(entry: StudyEntry, solver: Solver, source: Case, secondsPerSolve?: number): StudyDefinition {
  const { label, tier, parameters, levels, steps } = entry;
  source.at(parameters);
  const checks = entry.checks.map((check): Check => {
    const quantity = check.quantity ?? source.headline.quantity;
    return "expected" in check
      ? { kind: "order", ...check, quantity, ceiling: check.ceiling ?? Infinity }
      : { kind: "value", ...check, quantity };
  });
  const ladder = ladderOf(entry);
  const compare = parameters === undefined && ladder.refine === "space" ? tier : undefined;
  // The program's own time-out comes first, so that its standard error is shown.
  const timeoutSeconds = secondsPerSolve && (secondsPerSolve + 60) * (steps ?? levels).length;
  return { solver, case: source, label, tier, parameters, ladder, checks, compare, timeoutSeconds };
}

/** The ids of the solvers and cases that a config's studies name. */
export function idsNamedIn(given: unknown): string[] {
  return parsed(configSchema, given, "").studies.flatMap((study) => [study.solver, study.case]);
}

/** `path` is the config's file; its studies may also name the solvers and cases of `builtIn`. */
export function applyConfig(given: unknown, path: string, builtIn: Entries): Suite & Entries {
  const config = parsed(configSchema, given, "");
  const folder = dirname(path);
  // What this file builds depends on this file's imports, and not on whoever called it.
  const dependingOn = <T extends object>(definition: T, entry: unknown, files: readonly string[]): T => {
    const code = isDefined(entry) ? originOf(definition) : [import.meta.url];
    return setOrigin(definition, [
      ...code,
      ...files.map((file) => pathToFileURL(resolve(folder, file)).href),
    ]);
  };

  const cases = config.cases.map((entry, i) =>
    dependingOn(
      isDefined(entry)
        ? (entry as Case)
        : defineManufacturedCase(parsed(manufacturedCaseSchema, entry, `cases.${i}`)),
      entry,
      [path],
    ),
  );
  const caseOf = (entry: StudyEntry): Case => findById([...cases, ...builtIn.cases], entry.case, "case");

  const timeouts = new Map<Solver, number>();
  const solvers = config.solvers.map((entry, i) => {
    if (isDefined(entry)) return dependingOn(entry as Solver, entry, [path]);
    const program = parsed(programSchema, entry, `solvers.${i}`);
    const own = config.studies.filter((study) => study.solver === program.id);
    if (own.length === 0)
      throw new InputError(
        `no study names the solver "${program.id}". Add one, which tells what case it solves.`,
      );
    const absent = program.inputs?.find((file) => !existsSync(resolve(folder, file)));
    if (absent !== undefined) throw new InputError(`at solvers.${i}.inputs: there is no file "${absent}".`);
    const solver = programSolver(program, folder, [...new Set(own.map(caseOf))], own[0].levels);
    timeouts.set(solver, program.timeoutSeconds);
    // Nothing tells what a program with no declared inputs depends on, so it is always rerun.
    return program.inputs === undefined
      ? setOrigin(solver, [])
      : dependingOn(solver, entry, [path, ...program.inputs]);
  });

  const studies = config.studies.map((entry) => {
    const solver = findById([...solvers, ...builtIn.solvers], entry.solver, "solver");
    return studyOf(entry, solver, caseOf(entry), timeouts.get(solver));
  });
  const benchmarks = studies.flatMap(({ solver, case: source, label, parameters, ladder }) =>
    ladder.refine === "space" && ladder.steps === undefined
      ? [{ solver, case: source, label, parameters, n: ladder.n.slice(-2) }]
      : [],
  );
  return { solvers, cases, studies, benchmarks };
}
