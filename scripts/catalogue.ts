/** The one place where the command line meets the registered solvers and cases, and the user's own. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { buildCatalogue, type Catalogue } from "../runner/catalogue.ts";

export const CONFIG_NAMES = ["json", "ts", "mts", "js", "mjs"].map(
  (extension) => `ehd-verify.config.${extension}`,
);

export async function loadCatalogue(): Promise<Catalogue> {
  const [suites, cases] = await Promise.all([
    import("../solvers/studies.ts"),
    import("../references/cases.ts"),
  ]);
  const builtIn = buildCatalogue(Object.values(suites), { cases: Object.values(cases) });
  // --config is passed on in the environment, which workers inherit.
  const config = process.env.EHD_CONFIG || CONFIG_NAMES.find((name) => existsSync(name));
  return config === undefined
    ? builtIn
    : (await import("./config-file.ts")).withConfig(builtIn, resolve(config));
}
