import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listingOf } from "../runner/catalogue.ts";
import { matcher } from "../runner/plan.ts";
import { loadBuiltIn } from "./catalogue.ts";
import { ehd, start } from "./cli.support.ts";
import { scratch } from "./scratch.support.ts";

/** Start-up time goes by the number of modules, which unlike a time can be tested. */
async function modulesOf(args) {
  const { child, done } = start(args, { env: { ...process.env, NODE_DEBUG: "esm" } });
  child.stdin.end("h,error\n0.4,0.16\n0.2,0.04\n0.1,0.01\n");
  const { code, stderr } = await done;
  expect(code).toBe(0);
  const modules = [...new Set(stderr.match(/file:\S+?\.m?js\b/g))];
  expect(modules.join()).toContain("scripts/arguments.js");
  return modules;
}

test.each(["--help", "list", "analyze --expect 2"])("%s loads no solver, case or schema", async (command) => {
  const modules = await modulesOf(command.split(" "));
  expect(
    modules.filter((url) => /dist\/(solvers|references)\/|node_modules\/(zod|mathjs)\//.test(url)),
  ).toEqual([]);
});

test("exact loads its own family of cases and nothing else", async () => {
  const modules = await modulesOf(["exact", "gouy-chapman"]);
  expect(modules.filter((url) => /dist\/(solvers|references\/drops)\/|mathjs/.test(url))).toEqual([]);
});

test("verify loads only the methods that it runs, and runs what the whole catalogue would", async () => {
  const out = ["--no-report", "--out", scratch()];
  const modules = await modulesOf([
    "verify",
    "--solver",
    "fv-vacuum-diode",
    "--case",
    "child-langmuir",
    ...out,
  ]);
  expect(modules.filter((url) => /dist\/solvers\/(iim|bim|lbm)\//.test(url))).toEqual([]);

  const whole = await loadBuiltIn();
  const { loadSelection } = await import(new URL("../dist/scripts/catalogue.js", import.meta.url).href);
  const selected = (catalogue, filter) =>
    catalogue.studies
      .filter(matcher(catalogue, filter))
      .map(({ id }) => id)
      .sort();
  const filters = [
    ...whole.solvers.map(({ id }) => ({ solvers: [id] })),
    ...whole.cases.map(({ id }) => ({ cases: [id] })),
    { solvers: ["fv-space-charge", "bim-planar"], cases: ["coaxial-injection"] },
  ];
  for (const filter of filters)
    expect(selected(await loadSelection(filter), filter)).toEqual(selected(whole, filter));
});

function configWith(config) {
  const path = join(scratch(), "ehd-verify.config.json");
  writeFileSync(path, JSON.stringify(config));
  return ["--config", path];
}

const OWN_CASE = { id: "mine", pde: "laplacian(u)", fields: { u: "sin(x)" }, domain: [[0, 1]] };
const OWN_STUDY = {
  solver: "fv-space-charge",
  case: "coaxial-injection",
  levels: [32, 64, 128],
  checks: [{ expected: 2 }],
};

test("with a config, a command loads only the methods that it or the config names", async () => {
  const config = configWith({ cases: [OWN_CASE], studies: [{ ...OWN_STUDY, label: "mine" }] });
  for (const command of [
    ["verify", "--study", "fv-space-charge:coaxial-injection:mine", "--no-report", "--out", scratch()],
    ["exact", "mine", "--at", "x=0.5"],
    ["exact", "gouy-chapman"],
  ]) {
    const modules = await modulesOf([...command, ...config]);
    expect(modules.filter((url) => /dist\/solvers\/(iim|bim|lbm)\//.test(url))).toEqual([]);
  }
});

test.each([
  [{ cases: [{ ...OWN_CASE, id: "taylor-sphere" }] }, 'Two cases share the id "taylor-sphere"'],
  [{ studies: [OWN_STUDY] }, 'Two studies share the id "fv-space-charge:coaxial-injection"'],
  [{ studies: [{ ...OWN_STUDY, case: "planar-injectoin" }] }, '"planar-injection"'],
])("a config is still held against the whole catalogue: %#", async (config, message) => {
  const { code, stderr } = await ehd(["exact", "gouy-chapman", ...configWith(config)]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("the index lists what the catalogue holds", async () => {
  const { solvers, cases, studies } = listingOf(await loadBuiltIn());
  const ids = (entries) => new Set(entries.map(({ id }) => id));
  const listed = (await ehd(["list", "--json"])).json();
  expect([listed.solvers, listed.cases, listed.studies].map(ids)).toEqual([solvers, cases, studies].map(ids));
});
