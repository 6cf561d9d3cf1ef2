/** The last step of the build: writes the index that catalogue.ts reads. */
import { readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { originOf } from "../problems/origin.ts";
import { buildCatalogue, listingOf } from "../runner/catalogue.ts";
import { importsOf } from "../runner/imports.ts";
import type { Suite } from "../runner/study.ts";
import { type CatalogueIndex, idsOf, INDEX_URL, loadBuiltIn } from "./catalogue.ts";

/** Looks among the files that built the entry. One that none of them exports is left to a full load. */
async function locate(entry: { readonly id: string }): Promise<CatalogueIndex["exported"]> {
  for (const url of originOf(entry)) {
    const exports: Record<string, unknown> = await import(url);
    const name = Object.keys(exports).find((key) => exports[key] === entry);
    const module = posix.relative(posix.dirname(INDEX_URL.pathname), new URL(url).pathname);
    if (name !== undefined) return [{ id: entry.id, module, name }];
  }
  return [];
}

async function suitesIndex(): Promise<CatalogueIndex["suites"]> {
  const registry = readFileSync(new URL("../solvers/studies.js", import.meta.url), "utf8");
  return Promise.all(
    importsOf(registry).map(async (specifier = "") => {
      const module = posix.join("../solvers", specifier);
      const { suite }: { suite: Suite } = await import(module);
      const { solvers, cases, studies } = buildCatalogue([suite]);
      return { module, solvers: idsOf(solvers), cases: idsOf(cases), studies: idsOf(studies) };
    }),
  );
}

// A catalogue that does not load gets no index. The command that needs it then says what is wrong.
const catalogue = await loadBuiltIn().catch(() => undefined);
if (catalogue !== undefined) {
  const exported = (await Promise.all([...catalogue.solvers, ...catalogue.cases].map(locate))).flat();
  writeFileSync(
    INDEX_URL,
    JSON.stringify({
      listing: listingOf(catalogue),
      exported,
      suites: await suitesIndex(),
    } satisfies CatalogueIndex),
  );
}
