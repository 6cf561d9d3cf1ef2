/** Reads the JSON files that carry a format version: records and history. */
import { readFileSync } from "node:fs";
import { z } from "zod";
import { InputError } from "../problems/errors.ts";
import { causeOf } from "./files.ts";

/** A file from a later release. It is not damaged, and must not be skipped as if it were. */
export class NewerFormatError extends InputError {}

/** Reads a file with a `formatVersion` of at most `version`. `noun` words the messages. */
export function readVersioned<S extends z.ZodType>(
  path: string,
  schema: S,
  version: number,
  noun: string,
): z.output<S> {
  let content: unknown;
  try {
    content = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    const cause = error instanceof SyntaxError ? "it is damaged, or not JSON" : causeOf(error);
    throw new InputError(`Cannot read the ${noun} ${path}: ${cause}.`);
  }
  const found = z.object({ formatVersion: z.number() }).safeParse(content).data?.formatVersion ?? 0;
  if (found > version) {
    throw new NewerFormatError(
      `${path} has format version ${found}, and this release reads up to ${version}. Upgrade ehd-verify.`,
    );
  }
  const { data, error } = schema.safeParse(content);
  if (error === undefined) return data;
  const [{ path: key, message }] = error.issues;
  throw new InputError(`${path} is not a valid ${noun}: at "${key.join(".")}", ${message}.`);
}
