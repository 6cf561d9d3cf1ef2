/** What programs can rely on, as lines of text: exports, flags, JSON keys and ids. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { z } from "zod";
import { nights } from "../../runner/history/nights.support.ts";
import { appendEntry, entrySchema } from "../../runner/history/store.ts";
import { recordSchema } from "../../runner/record.ts";
import { loadBuiltIn } from "../catalogue.ts";
import { ehd, ROOT } from "../cli.support.ts";
import { scratch } from "../scratch.support.ts";

export async function exportLines() {
  const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const source = readFileSync(join(ROOT, "scripts/index.ts"), "utf8");
  const names = [...source.matchAll(/\{(.*?)\}/gs)].flatMap(([, list]) =>
    list.replaceAll("type ", "").match(/\w+/g),
  );
  const values = await import("../index.ts");
  return [
    ...Object.keys(manifest.exports).map((entry) => `entry ${entry}`),
    ...[...new Set([...names, ...Object.keys(values)])].map(
      (name) => `${name in values ? "value" : "type"} ${name}`,
    ),
  ];
}

export async function flagLines() {
  const program = new Command();
  for (const file of readdirSync(join(ROOT, "scripts/commands")).filter((name) => !name.includes(".test.")))
    (await import(join(ROOT, "scripts/commands", file))).register(program);
  return program.commands.flatMap((command) => [
    command.name(),
    ...command.options.flatMap(({ long, argChoices = [] }) => [
      `${command.name()} ${long}`,
      ...argChoices.map((choice) => `${command.name()} ${long} ${choice}`),
    ]),
  ]);
}

export async function idLines() {
  const { solvers, cases, studies } = await loadBuiltIn();
  const withKeys = (kind, id, { shape }) => [
    `${kind} ${id}`,
    ...Object.keys(shape).map((key) => `${kind} ${id} ${key}`),
  ];
  return [
    ...solvers.flatMap(({ id, options }) => withKeys("solver", id, options)),
    ...cases.flatMap(({ id, parameters }) => withKeys("case", id, parameters)),
    ...studies.map(({ id }) => `study ${id}`),
  ];
}

/** Every path through a JSON Schema, with the types or words allowed there. */
function schemaPaths(schema, path) {
  if (schema.anyOf) return schema.anyOf.flatMap((choice) => schemaPaths(choice, path));
  const words = schema.enum?.map((word) => JSON.stringify(word));
  const items = schema.prefixItems ?? [schema.items].filter(Boolean);
  return [
    ...(words ?? [schema.type ?? []]).flat().map((type) => `${path}: ${type}`),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, inner]) =>
      schemaPaths(inner, `${path}.${key}`),
    ),
    ...(schema.propertyNames ? schemaPaths(schema.additionalProperties, `${path}.*`) : []),
    ...items.flatMap((inner) => schemaPaths(inner, `${path}[]`)),
  ];
}

/** Every path through a document, with the type found there. */
function paths(value, path) {
  if (value?.formatVersion !== undefined)
    return [`${path}: ${"verdict" in value ? "a record" : "a history entry"}`];
  if (Array.isArray(value)) return [`${path}: array`, ...value.flatMap((item) => paths(item, `${path}[]`))];
  if (value === null) return [];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => paths(inner, `${path}.${key}`));
}

const DIODE = "--solver fv-vacuum-diode --case child-langmuir";

/** In an order in which each finds the files that it reads. */
const RUNS = {
  list: "list",
  "list CASE": "list taylor-sphere",
  "list SOLVER": "list fv-vacuum-diode",
  exact: "exact taylor-sphere",
  solve: "solve fv-vacuum-diode child-langmuir --n 32",
  "solve, stopped": "solve falling-film film-wave --n 32 --set L=8",
  verify: "verify --study fv-vacuum-diode:child-langmuir --no-report",
  compare: "compare child-langmuir --no-report",
  merge: "merge ehd-results --no-report",
  report: "report ehd-results",
  history: "history --no-report --history past",
  "history --from": "history --from times.csv",
  bench: `bench ${DIODE}`,
  nightly: `nightly ${DIODE} --tier quick --history past`,
  analyze: "analyze errors.csv --expect 2",
  "analyze --gci": "analyze values.csv --gci",
  mms: "mms --pde laplacian(u) --field u=x^3 --at x=1",
  "mms --emit": "mms --pde laplacian(u) --field u=x^3 --emit c",
  init: "init",
};

export async function jsonLines() {
  const cwd = scratch();
  const write = (name, ...rows) => writeFileSync(join(cwd, name), rows.flat().join("\n"));
  write("errors.csv", "h,error", "0.4,0.16", "0.2,0.041", "0.1,0.01");
  write("values.csv", "h,drag", "0.4,1.16", "0.2,1.04", "0.1,1.01");
  write(
    "times.csv",
    "seconds",
    Array.from({ length: 20 }, (_, i) => (i < 10 ? 1 : 2) + (i % 3) / 100),
  );
  for (const entry of nights(20, (i) => ({ seconds: i < 12 ? 1 : 1.2 })))
    appendEntry(join(cwd, "past"), entry);

  const lines = Object.entries({ record: recordSchema, "history entry": entrySchema }).flatMap(
    ([name, schema]) =>
      schemaPaths(z.toJSONSchema(schema, { io: "input", unrepresentable: "any" }), `${name} $`),
  );
  for (const [name, command] of Object.entries(RUNS))
    lines.push(...paths((await ehd([...command.split(" "), "--json"], { cwd })).json(), `${name} $`));
  // A sweep's studies are studies, and any real may be one of the three words.
  return lines.filter((line) => !line.includes("sweep.studies[].") && !/: "(NaN|-?Infinity)"$/.test(line));
}
