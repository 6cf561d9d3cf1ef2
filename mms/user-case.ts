/** A manufactured case from the user's own equation and fields. */
import { z } from "zod";
import { type Case, defineCase } from "../problems/case.ts";
import { InputError } from "../problems/errors.ts";
import type { ScalarField } from "../problems/fields.ts";
import type { ManufacturedProblem } from "../problems/kinds/manufactured.ts";
import type { ExactField } from "../problems/reference.ts";
import { COORDINATE_NAMES } from "./coordinates.ts";
import { type Derivation, derive, type Source } from "./derivation.ts";
import { emit } from "./emit/emit.ts";
import { LANGUAGES } from "./emit/languages.ts";
import { EQUATIONS } from "./equations.ts";
import { manufacture, tex } from "./manufacture.ts";
import { visibleEntries } from "./tensor.ts";

const range = z.tuple([z.number(), z.number()]).refine(([low, high]) => low < high, "a range is [low, high]");

export const manufacturedCaseSchema = z.strictObject({
  id: z.string().regex(/^\w[\w.-]*$/, "an id has letters, digits, dots and dashes only"),
  title: z.string().optional(),
  /** An expression, or the id of a named equation. */
  pde: z.string(),
  fields: z
    .record(z.string(), z.string())
    .refine((fields) => Object.keys(fields).length > 0, "give at least one field"),
  /** Constants and their defaults, which `--set` can change. */
  parameters: z.record(z.string(), z.number()).default({}),
  coordinates: z
    .enum(["cartesian", "axisymmetric", "polar", "cylindrical", "spherical"])
    .default("cartesian"),
  domain: z.array(range).min(1).max(3),
  endTime: z.number().min(0).default(0),
});

export type ManufacturedCaseDefinition = z.input<typeof manufacturedCaseSchema>;
type Definition = z.output<typeof manufacturedCaseSchema>;

/** A point this close to a wall, as a share of the domain's width, is on it. */
const WALL_DISTANCE = 1e-9;

function derivationOf(
  { pde, fields, coordinates, domain, endTime }: Definition,
  constants: Record<string, number>,
): Derivation {
  return derive({ pde, fields, constants, coordinates, domain, endTime });
}

/** The fields, in the form in which sources are emitted. */
function fieldSources({ model, variables }: Derivation, names: readonly string[]): Source[] {
  return names.map((expression) => {
    const tensor = model.derive(expression);
    const name = `exact_${expression}`;
    const components = visibleEntries(tensor).map((node, k) => ({
      node,
      label: tensor.rank === 0 ? name : `${name}_${variables[k] ?? k}`,
    }));
    return { name, expression, rank: tensor.rank, components };
  });
}

function problemOf(definition: Definition, parameters: Record<string, number>): ManufacturedProblem {
  const { domain, endTime } = definition;
  const derivation = derivationOf(definition, parameters);
  const fields = fieldSources(derivation, Object.keys(definition.fields));
  const compiled = (sources: readonly Source[]): [string, ScalarField][] =>
    sources.flatMap(({ components }) =>
      components.map(({ label, node }): [string, ScalarField] => [label, derivation.model.compile(node)]),
    );
  const isInterior = (...point: number[]): boolean =>
    domain.every(
      ([low, high], axis) => Math.min(point[axis] - low, high - point[axis]) > WALL_DISTANCE * (high - low),
    );
  const withheld =
    (field: ScalarField): ScalarField =>
    (x, y, z, t) =>
      (endTime === 0 || t > 0) && isInterior(x, y, z) ? Number.NaN : field(x, y, z, t);
  return {
    kind: "manufactured",
    domain,
    parameters,
    endTime,
    sources: Object.fromEntries(compiled(derivation.sources)),
    data: Object.fromEntries(
      compiled(fields).map(([label, field]) => [label.replace("exact_", ""), withheld(field)]),
    ),
    code(name) {
      const language = LANGUAGES.find((known) => known === name);
      if (language === undefined)
        throw new InputError(`There is no emitter for "${name}". Choose from ${LANGUAGES.join(", ")}.`);
      return emit({ ...derivation, sources: [...derivation.sources, ...fields] }, language);
    },
  };
}

/** Throws InputError, pointing at the place, if an expression is wrong. */
export function defineManufacturedCase(given: ManufacturedCaseDefinition): Case {
  const { data: definition, error } = manufacturedCaseSchema.safeParse(given);
  if (definition === undefined)
    throw new InputError(`This manufactured case is not valid:\n${z.prettifyError(error)}`);
  const { id, pde, fields, coordinates, domain, endTime } = definition;
  const names = Object.keys(fields);
  const equations = Object.values(EQUATIONS.find((equation) => equation.id === pde)?.sources ?? { pde });
  derivationOf(definition, definition.parameters);

  return defineCase({
    id,
    title: definition.title ?? `Manufactured: ${pde}`,
    family: "Manufactured",
    citation: "user-defined",
    equations: equations.map((expression) => `${tex(expression)} = \\text{source}`),
    headline: { quantity: names[0], norm: "max" },
    parameters: z.object(
      Object.fromEntries(
        Object.entries(definition.parameters).map(([name, value]) => [name, z.number().default(value)]),
      ),
    ),
    problem: (parameters) => problemOf(definition, parameters),
    reference(parameters) {
      const derivation = derivationOf(definition, parameters);
      const exact = fieldSources(derivation, names).map(
        ({ expression, components }): [string, ExactField] => [
          expression,
          { exact: components.map(({ node }) => derivation.model.compile(node)) },
        ],
      );
      return {
        coordinates: COORDINATE_NAMES[coordinates].slice(0, domain.length),
        time: endTime,
        fields: Object.fromEntries(exact),
      };
    },
    formulas: (constants) => manufacture({ coordinates, domain, constants, fields }).formulas(),
  });
}
