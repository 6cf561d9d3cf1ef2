/**
 * A digest of everything that a study's result depends on: the study as data; the content of its solver,
 * its case and the runner's judging code, with all that they import; and the versions of packages and Node.
 *
 * The files read are the compiled ones that actually run, so a change to types alone reruns nothing.
 */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { originOf } from "../problems/origin.ts";
import { importsOf } from "./imports.ts";
import { toJson } from "./json.ts";
import type { PlannedStudy } from "./judge-study.ts";
import { digest, packageRoot } from "./provenance.ts";
import type { Study } from "./study.ts";

interface Module {
  readonly digest: string;
  readonly imports: readonly string[];
}

/** Undefined for a module that cannot be read, or whose imports cannot be told. */
const modules = new Map<string, Module | undefined>();

function readModule(path: string): Module | undefined {
  if (!existsSync(path)) return undefined;
  const source = readFileSync(path, "utf8");
  const specifiers = /\.[cm]?[jt]s$/.test(path) ? importsOf(source) : [];
  if (!specifiers.every((specifier) => specifier !== undefined)) return undefined;
  const local = specifiers.filter((specifier) => specifier.startsWith("."));
  return { digest: digest(source), imports: local.map((specifier) => resolve(dirname(path), specifier)) };
}

/** A digest of these files and all that they import; undefined if any is unknown. It ignores where they lie. */
function closureDigest(entries: readonly string[]): string | undefined {
  const paths = new Set(entries);
  const digests: string[] = [];
  for (const path of paths) {
    if (!modules.has(path)) modules.set(path, readModule(path));
    const module = modules.get(path);
    if (module === undefined) return undefined;
    digests.push(module.digest);
    for (const imported of module.imports) paths.add(imported);
  }
  return digest(digests.join());
}

const DEPENDENCY_VERSIONS: unknown = z
  .object({ dependencies: z.unknown() })
  .parse(JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8"))).dependencies;

const RUNNER = fileURLToPath(import.meta.url).replace(/fingerprint(\.\w+)$/, "run$1");

/** The digest of the code that solves and judges this pair; undefined if its files are not all known. */
export function codeDigest({ solver, case: source }: Pick<Study, "solver" | "case">): string | undefined {
  const origins = [originOf(solver), originOf(source)];
  if (origins.some((files) => files.length === 0)) return undefined;
  const code = closureDigest([RUNNER, ...origins.flat().map((url) => fileURLToPath(url))]);
  return code && digest(toJson([code, DEPENDENCY_VERSIONS]));
}

export function withFingerprint(study: PlannedStudy): PlannedStudy {
  const code = codeDigest(study);
  const data = { ...study, solver: study.solver.id, case: study.case.id, timeoutSeconds: undefined };
  return {
    ...study,
    fingerprint: code && digest(toJson([code, data, Number.parseInt(process.versions.node, 10)])),
  };
}
