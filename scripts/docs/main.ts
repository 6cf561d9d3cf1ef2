/** `npm run docs [-- RUN]`: writes docs/papers.md and, given a run of every solver, the README's table. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, messageOf } from "../../problems/errors.ts";
import { baseId, type Catalogue } from "../../runner/catalogue.ts";
import { writeAtomically } from "../../runner/files.ts";
import { packageRoot } from "../../runner/provenance.ts";
import { openRecord } from "../../runner/record-store.ts";
import { loadBuiltIn } from "../catalogue.ts";
import { EXIT } from "../output.ts";
import { papersPage } from "./papers-page.ts";
import { solverPage } from "./solver-pages.ts";
import { solverTable } from "./solver-table.ts";

const TABLE = /(?<=<!-- npm run docs -- RUN -->\n)[\s\S]*(?=<!-- end -->)/;

function writeTable(run: string, { solvers }: Catalogue): void {
  const record = openRecord(run, "ehd-results");
  const absent = solvers.find(
    ({ id }) => !record.studies.some(({ solver }) => baseId(solver) === baseId(id)),
  );
  if (absent !== undefined)
    throw new InputError(`That run has no study of ${absent.id}. Give a run of every solver.`);
  if (record.verdict === "fail" || record.verdict === "inconclusive")
    throw new InputError(`That run's verdict is ${record.verdict}. Give one that passed.`);
  const path = join(packageRoot(), "README.md");
  const table = solverTable(record, (id) => `docs/${solverPage(id)}`);
  writeAtomically(
    path,
    readFileSync(path, "utf8").replace(TABLE, () => `\n${table}\n\n`),
  );
}

try {
  const catalogue = await loadBuiltIn();
  const run = process.argv.at(2);
  if (run !== undefined) writeTable(run, catalogue);
  writeAtomically(join(packageRoot(), "docs", "papers.md"), papersPage(catalogue, solverPage));
} catch (error) {
  console.error(`error: ${messageOf(error)}`);
  process.exitCode = EXIT.badInput;
}
