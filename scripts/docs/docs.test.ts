import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { baseId } from "../../runner/catalogue.ts";
import { toyRecord, toySolver, toyStudy } from "../../runner/toy.support.ts";
import { loadBuiltIn } from "../catalogue.ts";
import { ROOT } from "../cli.support.ts";
import { LEADING_FAMILIES } from "../families.ts";
import { papersPage } from "./papers-page.ts";
import { solverPage } from "./solver-pages.ts";
import { solverTable } from "./solver-table.ts";

const catalogue = await loadBuiltIn();
const read = (path) => readFileSync(join(ROOT, path), "utf8");

test("docs/papers.md is as `npm run docs` writes it", () => {
  const words = (text) => text.replaceAll("\\", "").split(/\s+/).join(" ");
  expect(words(read("docs/papers.md"))).toBe(words(papersPage(catalogue, solverPage)));
});

test("every claim of a paper rests on registered studies", () => {
  const ids = new Set(catalogue.studies.map(({ id }) => id));
  const claims = catalogue.papers.flatMap(({ reproduced }) => reproduced);
  expect(claims.filter(({ studies }) => studies.length === 0 || !studies.every((id) => ids.has(id)))).toEqual(
    [],
  );
});

test("the README's table has every solver, and the leading families exist", () => {
  for (const { id } of catalogue.solvers) expect(read("README.md")).toContain(`| [\`${baseId(id)}\`]`);
  expect(catalogue.cases.map(({ family }) => family)).toEqual(expect.arrayContaining(LEADING_FAMILIES));
});

test("the table gives measured orders, and leaves variants out of them", async () => {
  const variant = toyStudy({ solver: toySolver("central/crude"), options: { fault: "first-order" } });
  const record = await toyRecord([toyStudy(), variant]);
  const order = record.studies[0].checks[0].order.toFixed(2);
  expect(solverTable(record, () => "page.md")).toContain(`| ${order} (2) |  | 2 |`);
});

test("no page links to a file that is not there", () => {
  const docs = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
  const dead = ["README.md", ...docs.map((name) => join("docs", name))].flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]+\.\w+)(#[^)]*)?\)/g)]
      .map(([, link]) => join(dirname(page), link))
      .filter((target) => !existsSync(join(ROOT, target))),
  );
  expect(dead).toEqual([]);
});
