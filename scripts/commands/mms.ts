/** `mms`: the source term that makes chosen fields an exact solution of an equation. */
import { type Command, Option } from "commander";
import { COORDINATE_SYSTEMS, type CoordinateSystem } from "../../mms/coordinates.ts";
import { LANGUAGES, type Language } from "../../mms/emit/languages.ts";
import { EQUATIONS, type Equation } from "../../mms/equations.ts";
import type { Definition } from "../../mms/scope.ts";
import { InputError } from "../../problems/errors.ts";
import type { Settings } from "../../problems/settings.ts";
import { textTable } from "../../reports/text-table.ts";
import { jsonOption, listOption, settingsOption } from "../arguments.ts";
import { printResult, warn } from "../output.ts";

interface Flags {
  readonly pde: string;
  readonly field?: string[];
  readonly set?: Settings;
  readonly coords: CoordinateSystem;
  readonly levelSet?: string;
  readonly at?: Settings;
  readonly emit?: Language;
  readonly json?: boolean;
}

type Assignment = readonly [name: string, body: number | string];

function parseField(text: string): Assignment {
  const [, name, body] = /^\s*([^=\s]+)\s*=(.*)$/s.exec(text) ?? [];
  if (name === undefined)
    throw new InputError(`--field takes name=expression, such as 'u=sin(pi*x)', not "${text}".`);
  return [name, body.trim()];
}

/** Joins `name.inside` and `name.outside` into one definition with two sides. */
function definitions(assignments: readonly Assignment[]): Record<string, Definition> {
  const bodies = new Map(assignments);
  const entries = assignments.map(([key, body]): [string, Definition] => {
    const name = key.replace(/\.(inside|outside)$/, "");
    const isRepeated = assignments.filter(([other]) => other === key).length > 1;
    if (isRepeated || (name !== key && bodies.has(name))) throw new InputError(`"${name}" is defined twice.`);
    if (name === key) return [name, body];
    const [inside, outside] = [bodies.get(`${name}.inside`), bodies.get(`${name}.outside`)];
    if (inside === undefined || outside === undefined)
      throw new InputError(`Give both ${name}.inside and ${name}.outside.`);
    return [name, { inside, outside }];
  });
  return Object.fromEntries(entries);
}

async function run(flags: Flags): Promise<void> {
  const { constantValue, derive, valuesAt } = await import("../../mms/derivation.ts");
  const asAssignments = (settings: Settings = {}): Assignment[] =>
    Object.entries(settings).map(([name, value]) => [
      name,
      typeof value === "number" ? value : String(value),
    ]);
  const at =
    flags.at &&
    Object.fromEntries(asAssignments(flags.at).map(([name, body]) => [name, constantValue(body)]));
  const derivation = derive({
    pde: flags.pde,
    fields: definitions((flags.field ?? []).map(parseField)),
    constants: definitions(asAssignments(flags.set)),
    coordinates: flags.coords,
    levelSet: flags.levelSet,
    at,
  });
  derivation.request.warnings.forEach(warn);

  const labels = derivation.sources.flatMap(({ components }) => components.map(({ label }) => label));
  const wantsValues = at !== undefined || (flags.json === true && flags.emit === undefined);
  const values = wantsValues ? valuesAt(derivation, at ?? {}) : [];
  const table = (): string =>
    textTable({ head: [], rows: values.map((value, i) => [labels[i], String(value)]) });
  if (flags.emit !== undefined) {
    const code = (await import("../../mms/emit/emit.ts")).emit(derivation, flags.emit);
    // Standard output stays a file that compiles.
    if (wantsValues && !flags.json) console.error(table());
    printResult(flags.json, { values, labels, code }, () => code);
  } else if (wantsValues) {
    printResult(flags.json, { values, labels }, table);
  } else {
    const { emitText } = await import("../../mms/emit/formulas.ts");
    printResult(false, undefined, () => emitText(derivation));
  }
}

function describe({ id, title, fields, defaults, sources }: Equation): string {
  const settings = Object.entries(defaults).map(
    ([name, value]) => `${name}=${typeof value === "number" ? value : 0}`,
  );
  const lines = Object.entries(sources).map(([name, expression]) => `    ${name}: ${expression}`);
  return [
    `  ${id}: ${title}`,
    `    fields ${fields.join(", ")}; defaults ${settings.join(", ")}`,
    ...lines,
  ].join("\n");
}

export function register(program: Command): void {
  program
    .command("mms")
    .description("derive the source term that makes your fields an exact solution")
    .requiredOption(
      "--pde <expression>",
      "the equation's left side, such as 'dt(u) - laplacian(u)', or a named equation",
    )
    .addOption(listOption("--field <name=expression>", "a field, such as 'u=sin(pi*x)' (repeatable)"))
    .addOption(settingsOption("--set", "a constant, such as nu=0.1 or k=2*pi (repeatable)"))
    .addOption(
      new Option("--coords <system>", "the coordinates").choices(COORDINATE_SYSTEMS).default("cartesian"),
    )
    .option(
      "--level-set <expression>",
      "an interface, negative inside; define sides as phi.inside and phi.outside",
    )
    .addOption(settingsOption("--at", "evaluate at a point, such as x=0.3,y=0.7,t=0"))
    .addOption(new Option("--emit <language>", "write the source as code").choices(LANGUAGES))
    .addOption(jsonOption())
    .addHelpText("after", `\nNamed equations:\n${EQUATIONS.map(describe).join("\n")}`)
    .action(run);
}
