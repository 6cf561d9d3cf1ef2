/** Reads the user's config file, in JSON or as a TypeScript or JavaScript module. */
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { InputError, messageOf } from "../problems/errors.ts";
import { buildCatalogue, type Catalogue, type Entries } from "../runner/catalogue.ts";
import { applyConfig, idsNamedIn } from "../runner/external/config.ts";
import { causeOf } from "../runner/files.ts";
import { decode } from "../runner/tables/decode.ts";

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(messageOf(error))?.[1];
    const line =
      position === undefined ? "" : ` on line ${text.slice(0, Number(position)).split("\n").length}`;
    throw new InputError(
      `it is not valid JSON${line} (${messageOf(error)}). JSON takes no comments and no trailing commas.`,
    );
  }
}

function defaultExport(module: unknown): unknown {
  // A TypeScript file in a CommonJS project arrives wrapped twice.
  return typeof module === "object" && module !== null && "default" in module
    ? defaultExport(module.default)
    : module;
}

async function readConfig(path: string): Promise<unknown> {
  const content = readFileSync(path);
  if (!/\.[cm]?[jt]s$/.test(path)) return parseJson(decode(content).text);
  if (path.endsWith("ts")) {
    const [esm, cjs] = await Promise.all([import("tsx/esm/api"), import("tsx/cjs/api")]);
    esm.register();
    cjs.register();
  }
  const module: object = await import(pathToFileURL(path).href);
  if (!("default" in module))
    throw new InputError("it has no default export. Write: export default { solvers, cases, studies }.");
  return defaultExport(module);
}

export async function withConfig(builtIn: Catalogue, path: string): Promise<Catalogue> {
  try {
    const added = applyConfig(await readConfig(path), path, builtIn);
    const others = { solvers: added.solvers, cases: [...added.cases, ...builtIn.cases] };
    return { ...buildCatalogue([added, builtIn], others), papers: builtIn.papers };
  } catch (error) {
    throw new InputError(`In the config ${path}: ${causeOf(error)}`);
  }
}

/** The config alone, with the built-in solvers and cases that its studies name. */
export async function configAlone(
  path: string,
  loadBuiltIn: (ids: readonly string[]) => Promise<Entries>,
): Promise<Catalogue> {
  const given = await readConfig(path);
  const added = applyConfig(given, path, await loadBuiltIn(idsNamedIn(given)));
  return buildCatalogue([added], added);
}
