/**
 * The one place where the command line meets the registered solvers and cases, and the user's own.
 *
 * Loading the catalogue means loading every module. So the build writes an index of it, from which a listing
 * or a single entry costs the same however large it grows.
 */
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { buildCatalogue, type Catalogue, isOrVaries, type Listing, listingOf } from "../runner/catalogue.ts";
import type { Filter } from "../runner/plan.ts";
import type { Suite } from "../runner/study.ts";

export const CONFIG_NAMES = ["json", "ts", "mts", "js", "mjs"].map(
  (extension) => `ehd-verify.config.${extension}`,
);

export const INDEX_URL = new URL("./catalogue-index.json", import.meta.url);

export interface CatalogueIndex {
  readonly listing: Listing;
  /** The solvers and cases that a module exports, with its path from the index. */
  readonly exported: readonly { id: string; module: string; name: string }[];
  /** Each method's studies: the path of their module, and the ids of its solvers, cases and studies. */
  readonly suites: readonly { module: string; solvers: string[]; cases: string[]; studies: string[] }[];
}

/** --config is passed on in the environment, which workers inherit. */
function configPath(): string | undefined {
  return process.env.EHD_CONFIG || CONFIG_NAMES.find((name) => existsSync(name));
}

export async function loadBuiltIn(): Promise<Catalogue> {
  const [suites, cases] = await Promise.all([
    import("../solvers/studies.ts"),
    import("../references/cases.ts"),
  ]);
  return buildCatalogue(Object.values(suites), { cases: Object.values(cases) });
}

let loaded: Promise<Catalogue> | undefined;

export function loadCatalogue(): Promise<Catalogue> {
  loaded ??= loadWithConfig();
  return loaded;
}

async function loadWithConfig(): Promise<Catalogue> {
  const [builtIn, config] = [await loadBuiltIn(), configPath()];
  return config === undefined
    ? builtIn
    : (await import("./config-file.ts")).withConfig(builtIn, resolve(config));
}

let index: CatalogueIndex | undefined;

/** There is none when running from the source, and it knows nothing of a user's config. */
function readIndex(): CatalogueIndex | undefined {
  if (configPath() !== undefined || !existsSync(INDEX_URL)) return undefined;
  return (index ??= JSON.parse(readFileSync(INDEX_URL, "utf8")));
}

export async function loadListing(): Promise<Listing> {
  return readIndex()?.listing ?? listingOf(await loadCatalogue());
}

/** At least the studies that a filter selects; all of them, if it names nothing or anything unknown. */
export async function loadSelection(filter: Omit<Filter, "tier">): Promise<Catalogue> {
  const named = (["solvers", "cases", "studies"] as const).flatMap((kind) =>
    (filter[kind] ?? []).map((id) => ({ kind, id })),
  );
  const suites = readIndex()?.suites ?? [];
  const needed = suites.filter((suite) =>
    named.every(({ kind }) => suite[kind].some((id) => filter[kind]?.some((given) => isOrVaries(id, given)))),
  );
  const isComplete = named.every(({ kind, id }) => needed.some((suite) => suite[kind].includes(id)));
  if (named.length === 0 || !isComplete) return loadCatalogue();
  const modules = await Promise.all(needed.map(({ module }) => import(new URL(module, INDEX_URL).href)));
  return buildCatalogue(modules.map((module): Suite => module.suite));
}

/** At least the solvers and cases with these ids; all of them, if any is unknown. */
export async function loadEntries(...ids: string[]): Promise<Pick<Catalogue, "solvers" | "cases">> {
  const places = readIndex()?.exported.filter(({ id }) => ids.includes(id)) ?? [];
  if (places.length !== ids.length) return loadCatalogue();
  const entries = await Promise.all(
    places.map(async ({ module, name }) => (await import(new URL(module, INDEX_URL).href))[name]),
  );
  return {
    solvers: entries.filter((entry) => "methods" in entry),
    cases: entries.filter((entry) => "parameters" in entry),
  };
}
