/** The sources that a user asks for, checked and ready to be evaluated or written out. */
import { InputError } from "../problems/errors.ts";
import { NowhereFiniteError } from "./check.ts";
import { COORDINATE_NAMES } from "./coordinates.ts";
import { type Node, TIME_SLOT, topologicalOrder } from "./graph.ts";
import { Model } from "./model.ts";
import { type ResolvedRequest, resolve, type SourceRequest } from "./request.ts";
import { visibleEntries } from "./tensor.ts";

export interface Source {
  /** `source`, or `source_momentum` and the like for a named equation. */
  readonly name: string;
  readonly expression: string;
  readonly rank: number;
  readonly components: readonly { readonly label: string; readonly node: Node }[];
}

export interface Derivation {
  readonly request: ResolvedRequest;
  readonly model: Model;
  readonly sources: readonly Source[];
  /** The name of the variable in each slot. */
  readonly variables: readonly string[];
}

const NOT_FINITE = "Look for a division by zero, an overflow, or a root or logarithm of a negative number.";

function describePoint(at: Readonly<Record<string, number>>): string {
  return Object.entries(at)
    .map(([name, value]) => `${name} = ${value}`)
    .join(", ");
}

/** The value of a number written as an expression, such as pi/2. */
export function constantValue(body: number | string): number {
  if (typeof body === "number") return body;
  const { rank, entries } = new Model({ domain: [[0, 1]], fields: {} }).derive(body);
  if (rank === 0 && entries[0].value !== undefined) return entries[0].value;
  throw new InputError(`"${body}" is not a number. Write one such as 0.3 or pi/2.`);
}

export function derive(given: SourceRequest): Derivation {
  const request = resolve(given);
  const model = new Model(request);
  const names = COORDINATE_NAMES[request.coordinates];
  const directions = [names[0], names[1], names[2] ?? (names[1] === "z" ? "theta" : "z")];

  const sourceOf = ([key, expression]: [string, string]): Source => {
    const tensor = model.derive(expression);
    const name = key === "" ? "source" : `source_${key}`;
    const nodes = visibleEntries(tensor);
    const width = Math.round(nodes.length ** (1 / tensor.rank));
    const index = (k: number): string[] =>
      [directions[Math.floor(k / width)], directions[k % width]].slice(2 - tensor.rank);
    const components = nodes.map((node, k) => ({ node, label: [name, ...index(k)].join("_") }));
    return { name, expression, rank: tensor.rank, components };
  };

  try {
    return {
      request,
      model,
      sources: Object.entries(request.sources).map(sourceOf),
      variables: [...directions, "t"],
    };
  } catch (error) {
    if (!(error instanceof NowhereFiniteError)) throw error;
    if (given.domain !== undefined)
      throw new InputError(`The fields are not finite on the domain. ${NOT_FINITE}`);
    if (given.at !== undefined)
      throw new InputError(`The fields are not finite at or near ${describePoint(given.at)}. ${NOT_FINITE}`);
    throw new InputError(
      "The fields are not finite anywhere in the unit box, so the source cannot be checked. Name a point of your domain with --at.",
    );
  }
}

/** Every component of every source at a point, which must give each variable that they depend on. */
export function valuesAt(
  { model, sources, variables }: Derivation,
  at: Readonly<Record<string, number>>,
): number[] {
  const components = sources.flatMap((source) => source.components);
  const slots = new Set(topologicalOrder(components.map(({ node }) => node)).map((node) => node.slot));
  const missing = variables.filter((name, slot) => slots.has(slot) && at[name] === undefined);
  if (missing.length > 0) {
    const example = missing.map((name) => `${name}=0.5`).join(",");
    throw new InputError(
      `The source depends on ${missing.join(" and ")}. Give the point, as in --at ${example}.`,
    );
  }
  // Any value serves for a variable that does not appear, so long as it is off the axis.
  const point = variables.map((name, slot) => (slots.has(slot) ? at[name] : 1));
  return components.map(({ label, node }) => {
    const value = model.compile(node)(point[0], point[1], point[2], point[TIME_SLOT]);
    if (Number.isFinite(value)) return value + 0;
    const where = Object.keys(at).length > 0 ? ` at ${describePoint(at)}` : "";
    const onAxis = at.r === 0 ? " On the axis, a scalar must be even in r and a radial component odd." : "";
    throw new InputError(`${label} is not finite${where}: it is ${value}. ${NOT_FINITE}${onAxis}`);
  });
}

/** What the sources were derived from, defaults included. */
export function definitionsOf({ request }: Derivation): [name: string, body: string][] {
  const { fields, constants, levelSet } = request;
  const all = Object.entries({ ...fields, ...constants }).flatMap(([name, body]): [string, string][] =>
    typeof body === "object"
      ? [
          [`${name}_inside`, String(body.inside)],
          [`${name}_outside`, String(body.outside)],
        ]
      : [[name, String(body)]],
  );
  return levelSet === undefined ? all : [...all, ["level_set", levelSet]];
}
