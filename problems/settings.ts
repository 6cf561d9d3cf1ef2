/** Named settings, as cases take parameters and solvers take options, and their validation. */
import { closest, distance } from "fastest-levenshtein";
import type { z } from "zod";
import { InputError } from "./errors.ts";

export type Settings = Readonly<Record<string, number | string | boolean>>;

/** " Did you mean …?" if one of `known` is near `name`, else nothing. */
export function suggestion(name: string, known: readonly string[]): string {
  if (known.length === 0) return "";
  const lower = name.toLowerCase();
  const nearest = known.find((candidate) => candidate.toLowerCase() === lower) ?? closest(name, known);
  const isNear = distance(lower, nearest.toLowerCase()) <= Math.max(1, name.length / 2);
  const match = isNear ? nearest : known.find((candidate) => candidate.includes(lower));
  return match === undefined ? "" : ` Did you mean "${match}"?`;
}

/** Checks `given` against the schema and fills in defaults. `owner` and `noun` word the message. */
export function parseSettings<S extends z.ZodObject>(
  schema: S,
  given: Settings,
  owner: string,
  noun: "parameter" | "option",
): z.output<S> {
  const names = Object.keys(schema.shape);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const accepted = names.length > 0 ? `It takes ${names.join(", ")}.` : `It takes no ${noun}s.`;
    throw new InputError(`${owner} has no ${noun} "${unknown}".${suggestion(unknown, names)} ${accepted}`);
  }
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => {
    const name = String(path[0] ?? "");
    return name in given ? `${name} = ${String(given[name])} is not accepted (${message})` : message;
  });
  throw new InputError(`${owner}: ${problems.join("; ")}.`);
}
