/** Writing and reading stored JSON so that nothing is ever half-written or silently misread. */
import { randomBytes } from "node:crypto";
import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { z } from "zod";
import { InputError, messageOf } from "../problems/errors.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is a file, not a folder",
  EEXIST: "part of the path is a file, not a folder",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

/** A file-system error in plain words. */
export function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
}

export function ensureFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new InputError(`Cannot create the folder ${folder}: ${causeOf(error)}.`);
  }
}

/** Writes beside the target and renames, so that a kill or a full disk leaves the old file or the new. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  ensureFolder(dirname(path));
  const partial = join(dirname(path), `.${basename(path)}.${randomBytes(4).toString("hex")}.partial`);
  try {
    const file = openSync(partial, "wx");
    try {
      writeFileSync(file, content);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(partial, path);
  } catch (error) {
    rmSync(partial, { force: true });
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}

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
