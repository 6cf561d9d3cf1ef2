/**
 * Sources as functions in a programming language, with common subexpressions computed once.
 *
 * Constants are written as their values and temporaries are numbered, so no name of the user's can clash
 * with a keyword or, in Fortran, with the same name in another case. The user's text appears in comments only.
 */
import { InputError } from "../../problems/errors.ts";
import { nearAxis, othersThan } from "../axis.ts";
import type { Singularity } from "../coordinates.ts";
import { type Derivation, definitionsOf, type Source } from "../derivation.ts";
import { type Node, TIME_SLOT, topologicalOrder } from "../graph.ts";
import { type Probe, roundedEvaluator } from "../round-off.ts";
import type { Dialect, Routine } from "./languages.ts";
import { temporaries, wrap } from "./layout.ts";

const OPERATIONS_PER_STATEMENT = 6;
const COMMENT_WIDTH = 96;
/** sin θ is not zero at the double nearest to π. Here the limit's error and the formula's round-off meet: √ε. */
const POLE_WIDTH = 1e-8;
/** Whole exponents must fit Fortran's default integer. */
const LARGEST_WHOLE_EXPONENT = 2 ** 31 - 1;

/** How tightly a piece of code binds. */
const [NEGATIVE, SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4];
const INFIX = { add: ["+", SUM], sub: ["-", SUM], mul: ["*", PRODUCT], div: ["/", PRODUCT] } as const;

function literal(value: number, dialect: Dialect): string {
  if (!Number.isFinite(value))
    throw new InputError(`A constant in the source is ${value}, so no code is written.`);
  const decimal = String(value).replace(/^-?\d+(?=e|$)/, "$&.0");
  return dialect.literal?.(decimal) ?? decimal;
}

/** Writes a node out down to those in `names`. Brackets keep the graph's order of operations. */
function spell(
  node: Node,
  names: ReadonlyMap<Node, string>,
  dialect: Dialect,
): [code: string, binding: number] {
  const operand = (i: number, least: number): string => {
    const [code, binding] = spell(node.args[i], names, dialect);
    return binding < least ? `(${code})` : code;
  };
  const { op, value } = node;
  if (value !== undefined) return [literal(value, dialect), value < 0 ? NEGATIVE : ATOM];
  if (names.has(node) || op === "variable" || op === "number" || op === "named")
    return [names.get(node) ?? "", ATOM];
  if (op === "neg") return [`-${operand(0, PRODUCT)}`, NEGATIVE];
  if (op === "add" || op === "sub" || op === "mul" || op === "div") {
    const [symbol, binding] = INFIX[op];
    return [`${operand(0, binding)} ${symbol} ${operand(1, binding + 1)}`, binding];
  }
  const exponent = op === "pow" ? (node.args[1].value ?? Number.NaN) : Number.NaN;
  if (dialect.wholePower && Number.isInteger(exponent) && Math.abs(exponent) <= LARGEST_WHOLE_EXPONENT) {
    return [operand(0, ATOM) + dialect.wholePower + (exponent < 0 ? `(${exponent})` : exponent), POWER];
  }
  return [
    dialect.call(
      op,
      node.args.map((_, i) => operand(i, NEGATIVE)),
    ),
    ATOM,
  ];
}

/** Formulas, with those that replace them on the axis. */
interface Plan {
  readonly nodes: readonly Node[];
  readonly limits: readonly { readonly about: Singularity; readonly plan: Plan }[];
}

function planOf(
  nodes: readonly Node[],
  singularities: readonly Singularity[],
  probes: readonly Probe[],
): Plan {
  const limits = singularities.flatMap((about) => {
    // Both poles are tried at θ = 0, the only one at which sin θ is exactly zero.
    const onAxis = roundedEvaluator({
      ...probes[0],
      point: probes[0].point.with(about.variable.slot ?? 0, 0),
    });
    const limit = (node: Node): Node =>
      Number.isFinite(onAxis(node).value) ? node : (nearAxis(node, about, 1, probes) ?? node);
    const replaced = nodes.map(limit);
    if (replaced.every((node, i) => node === nodes[i])) return [];
    return [{ about, plan: planOf(replaced, othersThan(about, singularities), probes) }];
  });
  return { nodes, limits };
}

function routineOf(source: Source, { model, variables }: Derivation, dialect: Dialect): string[] {
  const { calculus, probes } = model;
  const locals = new Set<string>();
  const routine: Routine = {
    name: source.name,
    parameters: [...variables.slice(0, calculus.dimension), variables[TIME_SLOT]],
    length: source.rank === 0 ? undefined : source.components.length,
    locals: [],
  };
  const enclose = ([open, close]: [string[], string[]], lines: readonly string[]): string[] => [
    ...open,
    ...lines.map((line) => dialect.indent + line),
    ...close,
  ];
  const condition = ({ variable: { slot = 0 }, at, direction }: Singularity): string => {
    const edge = (at.value ?? 0) + (slot === 0 ? 0 : direction * POLE_WIDTH);
    return `${variables[slot]} ${direction > 0 ? "<=" : ">="} ${literal(edge, dialect)}`;
  };
  const body = ({ nodes, limits }: Plan): string[] => {
    const branches = limits.flatMap(({ about, plan }) => enclose(dialect.when(condition(about)), body(plan)));
    const names = new Map(calculus.variables.map((variable, slot) => [variable, variables[slot]]));
    const assignments = temporaries(nodes, OPERATIONS_PER_STATEMENT).map((node, k) => {
      const [code] = spell(node, names, dialect);
      const name = `v${k + 1}`;
      names.set(node, name);
      locals.add(name);
      return dialect.assign(name, code);
    });
    return [
      ...branches,
      ...assignments,
      ...dialect.result(
        routine,
        nodes.map((node) => spell(node, names, dialect)[0]),
      ),
    ];
  };
  const lines = body(
    planOf(
      source.components.map(({ node }) => node),
      calculus.frame.singularities,
      probes,
    ),
  );
  return enclose(dialect.routine({ ...routine, locals: [...locals] }), lines).flatMap(
    (line) => dialect.fold?.(line) ?? [line],
  );
}

export function emitCode(derivation: Derivation, dialect: Dialect): string {
  const { sources, request } = derivation;
  const comment = (text: string): string[] =>
    wrap(text, COMMENT_WIDTH).map((line) => `${dialect.comment} ${line}`);
  const nodes = topologicalOrder(sources.flatMap(({ components }) => components.map(({ node }) => node)));
  const sections = [
    [
      ...comment(
        `Written by ehd-verify mms, in ${request.coordinates} coordinates, with constants at fixed values.`,
      ),
      ...definitionsOf(derivation).flatMap(([name, body]) => comment(`${name} = ${body}`)),
    ],
    dialect.preamble(nodes.some(({ op }) => op === "erf")),
    ...sources.map((source) => [
      ...comment(`${source.components.map(({ label }) => label).join(", ")} = ${source.expression}`),
      ...routineOf(source, derivation, dialect),
    ]),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
