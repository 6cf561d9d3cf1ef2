/** `list`: the catalogue. */
import type { Command } from "commander";
import { z } from "zod";
import { textTable } from "../../reports/text.ts";
import { type Catalogue, findById } from "../../runner/catalogue.ts";
import { idOf } from "../../runner/study.ts";
import { jsonOption } from "../arguments.ts";
import { loadCatalogue } from "../catalogue.ts";
import { printResult } from "../output.ts";

function rangeText(schema: z.core.JSONSchema.JSONSchema): string {
  if (schema.enum !== undefined) return schema.enum.map(String).join(" | ");
  const bounds = {
    "≥": schema.minimum,
    ">": schema.exclusiveMinimum,
    "≤": schema.maximum,
    "<": schema.exclusiveMaximum,
  };
  const stated = Object.entries(bounds).filter(
    ([, bound]) => typeof bound === "number" && Math.abs(bound) < Number.MAX_SAFE_INTEGER,
  );
  return stated.map(([sign, bound]) => `${sign} ${bound}`).join(", ") || String(schema.type ?? "");
}

interface SettingDescription {
  readonly name: string;
  readonly default?: unknown;
  readonly accepts: string;
  readonly description: string;
}

function describeSettings(schema: z.ZodObject): SettingDescription[] {
  const { properties = {} } = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  return Object.entries(properties).flatMap(([name, item]) =>
    typeof item === "object"
      ? { name, default: item.default, accepts: rangeText(item), description: item.description ?? "" }
      : [],
  );
}

function overview({ solvers, cases, studies, benchmarks }: Catalogue): string {
  const section = (head: string[], rows: string[][]): string => textTable({ head, rows });
  return [
    section(
      ["SOLVER", "method"],
      solvers.map(({ id, title }) => [id, title]),
    ),
    section(
      ["CASE", "family", "problem"],
      cases.map(({ id, family, title }) => [id, family, title]),
    ),
    section(
      ["STUDY", "tier"],
      studies.map(({ id, tier, control }) => [id, control ? `${tier}, control` : tier]),
    ),
    section(
      ["BENCHMARK", "n"],
      benchmarks.map((benchmark) => [idOf(benchmark), benchmark.n.join(", ")]),
    ),
    "\"ehd-verify list ID\" shows a case's parameters or a solver's options.",
  ].join("\n\n");
}

function showOne(catalogue: Catalogue, id: string, json?: boolean): void {
  const entry = findById([...catalogue.cases, ...catalogue.solvers], id, "case or solver");
  const [noun, schema] = "parameters" in entry ? ["parameter", entry.parameters] : ["option", entry.options];
  const settings = describeSettings(schema);
  const rows = settings.map((item) => [
    item.name,
    JSON.stringify(item.default) ?? "",
    item.accepts,
    item.description,
  ]);
  const table =
    rows.length > 0 ? textTable({ head: [noun, "default", "accepts", ""], rows }) : `It has no ${noun}s.`;
  const { title, citation } = entry;
  printResult(
    json,
    { id, title, citation, [`${noun}s`]: settings },
    () => `${id}: ${title} (${citation})\n\n${table}`,
  );
}

export function register(program: Command): void {
  program
    .command("list")
    .description("show the solvers, cases and studies; or one case's parameters, or one solver's options")
    .argument("[id]", "a case or a solver")
    .addOption(jsonOption())
    .action(async (id: string | undefined, { json }: { json?: boolean }) => {
      const catalogue = await loadCatalogue();
      if (id !== undefined) return showOne(catalogue, id, json);
      const document = {
        solvers: catalogue.solvers.map(({ id, title, citation }) => ({ id, title, citation })),
        cases: catalogue.cases.map(({ id, title, family, citation }) => ({ id, title, family, citation })),
        studies: catalogue.studies.map((study) => ({
          id: study.id,
          solver: study.solver.id,
          case: study.case.id,
          tier: study.tier,
          control: study.control !== undefined,
        })),
      };
      return printResult(json, document, () => overview(catalogue));
    });
}
