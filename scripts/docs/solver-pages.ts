/** Where each solver is described. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../problems/errors.ts";
import { packageRoot } from "../../runner/provenance.ts";

/** From docs/: the page named for the solver, or else the one whose title names it. */
export function solverPage(id: string): string {
  const folder = join(packageRoot(), "docs", "solvers");
  const names = readdirSync(folder);
  const titleOf = (name: string): string => readFileSync(join(folder, name), "utf8").split("\n")[0];
  const page = names.find((name) => name === `${id}.md`) ?? names.find((name) => titleOf(name).includes(id));
  if (page === undefined) throw new InputError(`The solver ${id} has no page. Write docs/solvers/${id}.md.`);
  return `solvers/${page}`;
}
