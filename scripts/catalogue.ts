/** The one place where the command line meets the registered solvers and cases. */
import { buildCatalogue, type Catalogue } from "../runner/catalogue.ts";

export async function loadCatalogue(): Promise<Catalogue> {
  const [suites, cases] = await Promise.all([
    import("../solvers/studies.ts"),
    import("../references/cases.ts"),
  ]);
  return buildCatalogue(Object.values(suites), { cases: Object.values(cases) });
}
