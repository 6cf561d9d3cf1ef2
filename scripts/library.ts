/** The library's functions that have no twin inside: they check what callers give, and return little. */
import { z } from "zod";
import { derive, valuesAt } from "../mms/derivation.ts";
import { emit } from "../mms/emit/emit.ts";
import { LANGUAGES, type Language } from "../mms/emit/languages.ts";
import type { SourceRequest } from "../mms/request.ts";
import type { Case } from "../problems/case.ts";
import { InputError } from "../problems/errors.ts";
import { judgeErrors } from "../runner/analysis/analyze.ts";
import { type GridConvergence, gridConvergence } from "../runner/analysis/gci.ts";
import { findById } from "../runner/catalogue.ts";
import { real } from "../runner/real.ts";
import type { Verdict } from "../runner/record.ts";
import { loadBuiltIn } from "./catalogue.ts";

const expectation = z.object({
  expected: z.number().positive().optional(),
  floor: z.number().positive().optional(),
});

function checked<S extends z.ZodType>(schema: S, value: unknown, name: string): z.output<S> {
  const { data, error } = schema.safeParse(value);
  if (error !== undefined) throw new InputError(`${name} cannot take this:\n${z.prettifyError(error)}`);
  return data;
}

function coarseToFine<T extends { h: number }>(levels: T[]): T[] {
  if (new Set(levels.map(({ h }) => h)).size < levels.length)
    throw new InputError("Two levels have the same h. Give one per resolution.");
  return levels.sort((a, b) => b.h - a.h);
}

/** The observed order of errors, in any order of h, and the verdict that `analyze` would give. */
export function convergenceOrder(
  levels: readonly { readonly h: number; readonly error: number }[],
  options: { readonly expected?: number; readonly floor?: number } = {},
): { verdict: Verdict; reason: string; order: number | null; interval?: [number, number] } {
  const schema = z.array(z.object({ h: z.number().positive(), error: real.transform(Math.abs) }));
  const { expected, floor } = checked(expectation, options, "convergenceOrder");
  const { verdict, reason, order, interval } = judgeErrors(
    coarseToFine(checked(schema, levels, "convergenceOrder")),
    expected,
    floor,
  );
  return { verdict, reason, order, interval };
}

/** The order, limit and GCI of a value on three or more grids, as `analyze --gci` gives them. */
export function gridConvergenceIndex(
  levels: readonly { readonly h: number; readonly value: number }[],
  options: { readonly expected?: number } = {},
): GridConvergence {
  const schema = z.array(z.object({ h: z.number().positive(), value: real }));
  const { expected } = checked(expectation, options, "gridConvergenceIndex");
  return gridConvergence(coarseToFine(checked(schema, levels, "gridConvergenceIndex")), expected);
}

const definition = z.union([z.number(), z.string()]);
const definitions = z
  .record(z.string(), z.union([definition, z.strictObject({ inside: definition, outside: definition })]))
  .optional();
const requestSchema = z.strictObject({
  pde: z.string(),
  fields: definitions,
  constants: definitions,
  coordinates: z.enum(["cartesian", "axisymmetric", "polar", "cylindrical", "spherical"]).optional(),
  levelSet: z.string().optional(),
  at: z.record(z.string(), z.number()).optional(),
});

/** The sources of an equation for the given fields, as the `mms` command derives them. */
export function mms(request: Omit<SourceRequest, "domain" | "endTime">): {
  /** One per component. */
  valuesAt: (point: Readonly<Record<string, number>>) => number[];
  emit: (language: Language) => string;
} {
  const derivation = derive(checked(requestSchema, request, "mms"));
  return {
    valuesAt: (point) => valuesAt(derivation, point),
    emit: (language) => emit(derivation, checked(z.enum(LANGUAGES), language, "emit")),
  };
}

/** A built-in case, such as "gouy-chapman". It reads no config, so a config may call it. */
export async function getCase(id: string): Promise<Case> {
  return findById((await loadBuiltIn()).cases, id, "case");
}
