/**
 * The one place where the command line meets the registered solvers and cases, and the user's own.
 *
 * Loading the catalogue means loading every module. So the build writes an index of it, from which a listing
 * or a single entry costs the same however large it grows.
 */
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import {
  buildCatalogue,
  type Catalogue,
  type Entries,
  isOrVaries,
  type Listing,
  listingOf,
} from "../runner/catalogue.ts";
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

export function idsOf(entries: readonly { readonly id: string }[]): string[] {
  return entries.map(({ id }) => id);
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

/** There is none when running from the source. */
function readIndex(): CatalogueIndex | undefined {
  if (!existsSync(INDEX_URL)) return undefined;
  return (index ??= JSON.parse(readFileSync(INDEX_URL, "utf8")));
}

/** The built-in solvers and cases among these ids. */
async function importEntries(ids: readonly string[]): Promise<Entries> {
  const places = readIndex()?.exported.filter(({ id }) => ids.includes(id)) ?? [];
  const entries = await Promise.all(
    places.map(async ({ module, name }) => (await import(new URL(module, INDEX_URL).href))[name]),
  );
  return {
    solvers: entries.filter((entry) => "methods" in entry),
    cases: entries.filter((entry) => "parameters" in entry),
  };
}

/** What the user's config adds. Undefined if it is at fault or repeats an id: a full load then says what is wrong. */
async function readOwn({ listing }: CatalogueIndex): Promise<Catalogue | undefined> {
  const path = configPath();
  if (path === undefined) return buildCatalogue([]);
  const { configAlone } = await import("./config-file.ts");
  const own = await configAlone(resolve(path), importEntries).catch(() => undefined);
  if (own === undefined) return undefined;

  const taken = new Set(idsOf([...listing.solvers, ...listing.cases, ...listing.studies]));
  const entries = [...own.solvers, ...own.cases, ...own.studies];
  const borrowed = await importEntries(idsOf(entries));
  const shared = new Set<unknown>([...borrowed.solvers, ...borrowed.cases]);
  return entries.some((entry) => taken.has(entry.id) && !shared.has(entry)) ? undefined : own;
}

let ownLoaded: Promise<Catalogue | undefined> | undefined;

/** What a partial load starts from; undefined where only a full one will do. */
async function shortcut(): Promise<(CatalogueIndex & { readonly own: Catalogue }) | undefined> {
  const found = readIndex();
  const own = found && (await (ownLoaded ??= readOwn(found)));
  return own && { ...found, own };
}

export async function loadListing(): Promise<Listing> {
  return (configPath() === undefined && readIndex()?.listing) || listingOf(await loadCatalogue());
}

/** At least the studies that a filter selects; all of them, if it names nothing or anything unknown. */
export async function loadSelection(filter: Omit<Filter, "tier">): Promise<Catalogue> {
  const named = (["solvers", "cases", "studies"] as const).flatMap((kind) =>
    (filter[kind] ?? []).map((id) => ({ kind, id })),
  );
  const known = named.length > 0 ? await shortcut() : undefined;
  if (known === undefined) return loadCatalogue();

  const { own, suites } = known;
  const needed = suites.filter((suite) =>
    named.every(({ kind }) => suite[kind].some((id) => filter[kind]?.some((given) => isOrVaries(id, given)))),
  );
  const isComplete = named.every(
    ({ kind, id }) => idsOf(own[kind]).includes(id) || needed.some((suite) => suite[kind].includes(id)),
  );
  if (!isComplete) return loadCatalogue();
  const modules = await Promise.all(needed.map(({ module }) => import(new URL(module, INDEX_URL).href)));
  return buildCatalogue([own, ...modules.map((module): Suite => module.suite)], own);
}

/** At least the solvers and cases with these ids; all of them, if any is unknown. */
export async function loadEntries(...ids: string[]): Promise<Entries> {
  const own = (await shortcut())?.own;
  if (own === undefined) return loadCatalogue();
  const builtIn = await importEntries(ids);
  const found = { solvers: [...own.solvers, ...builtIn.solvers], cases: [...own.cases, ...builtIn.cases] };
  const present = idsOf([...found.solvers, ...found.cases]);
  return ids.every((id) => present.includes(id)) ? found : loadCatalogue();
}
