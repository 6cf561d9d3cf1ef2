/** `exact`: evaluates a case's reference. */
import type { Command } from "commander";
import { InputError } from "../../problems/errors.ts";
import type { Reference } from "../../problems/reference.ts";
import type { Settings } from "../../problems/settings.ts";
import { textTable } from "../../reports/text-table.ts";
import { findById } from "../../runner/catalogue.ts";
import { exactComponents } from "../../runner/norms.ts";
import { jsonOption, setOption, settingsOption } from "../arguments.ts";
import { loadEntries } from "../catalogue.ts";
import { printResult, warn } from "../output.ts";

function pointOf({ coordinates, domain }: Reference, at: Settings): [number, number, number] {
  const example = `--at ${coordinates.map((name) => `${name}=0.5`).join(",")}`;
  if (coordinates.length === 0) throw new InputError("This case has no fields, so leave out --at.");
  const given = Object.keys(at).filter((name) => name !== "t");
  if (given.length !== coordinates.length || !coordinates.every((name) => typeof at[name] === "number")) {
    throw new InputError(
      `This case needs a number for ${coordinates.join(" and ")} alone, such as ${example}.`,
    );
  }
  const [x = 0, y = 0, z = 0] = coordinates.map((name) => Number(at[name]));
  if (domain?.contains(x, y, z) === false)
    throw new InputError(`That point is outside the domain, ${domain.description}.`);
  return [x, y, z];
}

function fieldValues(reference: Reference, at: Settings): Record<string, number> {
  const point = pointOf(reference, at);
  const t = at.t ?? reference.time ?? 0;
  if (typeof t !== "number") throw new InputError(`--at takes a number for t, not "${t}".`);
  const values: Record<string, number> = {};
  for (const [name, field] of Object.entries(reference.fields ?? {})) {
    // A field measured on another's samples repeats that one on part of the domain.
    if (field.samples !== undefined || field.region?.(...point) === false) continue;
    const components = exactComponents(field, ...point, t);
    components.forEach((component, i) => {
      const key = components.length === 1 ? name : `${name}_${reference.coordinates[i] ?? i}`;
      const value = component(...point, t);
      if (Number.isFinite(value)) values[key] = value;
      else warn(`${key} is singular at this point, and is left out.`);
    });
  }
  return values;
}

export function register(program: Command): void {
  program
    .command("exact")
    .description("evaluate a case's exact values, and with --at its fields")
    .argument("<case>")
    .addOption(setOption())
    .addOption(settingsOption("--at", "a point, such as x=0.4 or r=1,z=0.5"))
    .addOption(jsonOption())
    .action(async (id: string, flags: { set?: Settings; at?: Settings; json?: boolean }) => {
      const reference = findById((await loadEntries(id)).cases, id, "case")
        .at(flags.set)
        .reference();
      const values = { ...reference.values, ...(flags.at && fieldValues(reference, flags.at)) };
      if (Object.keys(values).length === 0) {
        const advice =
          Object.keys(reference.fields ?? {}).length > 0 ? "Give a point with --at." : 'Try "solve".';
        throw new InputError(`Case ${id} has no exact value at these parameters. ${advice}`);
      }
      const rows = Object.entries(values).map(([name, value]) => [name, String(value)]);
      printResult(flags.json, { values }, () => textTable({ head: [], rows }));
    });
}
