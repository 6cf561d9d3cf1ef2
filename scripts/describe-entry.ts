/** `list ID`: one case's parameters, or one solver's options. */
import { z } from "zod";
import { textTable } from "../reports/text-table.ts";
import { findById } from "../runner/catalogue.ts";
import { loadEntries } from "./catalogue.ts";
import { printResult } from "./output.ts";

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

export async function describeEntry(id: string, json?: boolean): Promise<void> {
  const catalogue = await loadEntries(id);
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
