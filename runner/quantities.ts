/** Looks up what a check names in a level. */
import type { Norm } from "../problems/reference.ts";
import type { CheckRecord, Judgement, Level } from "./record.ts";

/** A check's result, before the fields that merely repeat the check are filled in. */
export type Finding = Judgement & Partial<CheckRecord> & { readonly requirement: string };

export function scalarOf(level: Level, quantity: string): number | undefined {
  return level.values[quantity] ?? level.diagnostics[quantity];
}

/** The quantity's error if a norm is given, else the quantity itself. */
export function readingOf(level: Level, quantity: string, norm?: Norm): number | undefined {
  return norm === undefined ? scalarOf(level, quantity) : level.errors[quantity]?.[norm];
}

export function missing(quantity: string, levels: readonly Level[]): Judgement {
  const names = levels.flatMap((level) =>
    Object.keys({
      ...level.errors,
      ...level.differences,
      ...level.values,
      ...level.diagnostics,
      ...level.outcomes,
    }),
  );
  const reason = `"${quantity}" was not measured on every level. The solver must report it, and a field with no answer must keep its sample points. Measured: ${[...new Set(names)].join(", ")}.`;
  return { verdict: "fail", code: "missing", reason };
}
