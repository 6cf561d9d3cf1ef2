/** Sources as formulas for people to read: one line each if they are small, else with named parts. */
import { type Derivation, definitionsOf } from "../derivation.ts";
import { EULER, type Node, topologicalOrder } from "../graph.ts";
import { parse, type Syntax } from "../syntax.ts";
import { nameTex, toTex } from "../tex.ts";
import { temporaries } from "./layout.ts";
import { toText } from "./text.ts";
import { tidy } from "./tidy.ts";

/** Up to this many symbols, repeats included, a formula is written whole and tidied. */
const SMALL = 120;
/** nerdamer works out powers of numbers exactly, which for high ones would take very long. */
const HIGHEST_TIDY_POWER = 32;
const OPERATIONS_PER_LINE = 14;
const SYMBOLS = { add: "+", sub: "-", mul: "*", div: "/", pow: "^" } as const;

function isSmall(root: Node): boolean {
  const measures = new Map<Node, { size: number; power: number }>();
  for (const node of topologicalOrder([root])) {
    const parts = node.args.flatMap((arg) => measures.get(arg) ?? []);
    const size = parts.reduce((total, part) => total + part.size, 1);
    const exponent = node.op === "pow" ? Math.abs(node.args[1].value ?? 1) : 1;
    const power = Math.max(1, ...parts.map((part) => part.power)) * Math.max(1, exponent);
    if (size > SMALL || !(power <= HIGHEST_TIDY_POWER)) return false;
    measures.set(node, { size, power });
  }
  return true;
}

/** A constant part of more operations than this is shown as its value. */
const LONGEST_CONSTANT = 12;

function toSyntax(node: Node, names: ReadonlyMap<Node, string>): Syntax {
  const at = 0;
  const { op, value = Number.NaN } = node;
  const name = names.get(node) ?? node.name;
  if (node === EULER) return parse("exp(1)");
  if (name !== undefined) return { kind: "name", name, at };
  const isLong = Number.isFinite(value) && topologicalOrder([node]).length > LONGEST_CONSTANT;
  if (op === "number" || isLong) {
    const magnitude: Syntax = { kind: "number", value: Math.abs(value), at };
    return value < 0 ? { kind: "negate", operand: magnitude, at } : magnitude;
  }
  const args = node.args.map((arg) => toSyntax(arg, names));
  if (op === "neg") return { kind: "negate", operand: args[0], at };
  if (op === "add" || op === "sub" || op === "mul" || op === "div" || op === "pow") {
    return { kind: "binary", op: SYMBOLS[op], left: args[0], right: args[1], at };
  }
  return { kind: "call", name: op, args, at };
}

/** The named parts, then the components. */
function formulasOf(derivation: Derivation): [name: string, body: Syntax][] {
  const { model, variables, sources } = derivation;
  const taken = definitionsOf(derivation).map(([name]) => name);
  const unique = (name: string): string => (taken.includes(name) ? unique(`${name}0`) : name);
  const plain = new Map(
    model.calculus.variables.map((variable, slot) => [variable, unique(variables[slot])]),
  );
  const components = sources.flatMap((source) => source.components);
  const large = components.map(({ node }) => node).filter((node) => !isSmall(node));
  const isBrief = (node: Node): boolean =>
    node.args.every((arg) => plain.has(arg) || arg.value !== undefined);
  const names = new Map(plain);
  const parts = temporaries(large, OPERATIONS_PER_LINE, isBrief).map((node): [string, Syntax] => {
    const body = toSyntax(node, names);
    const name = `${unique("w")}_${names.size - plain.size + 1}`;
    names.set(node, unique(name));
    return [unique(name), body];
  });
  const bodyOf = (node: Node): Syntax =>
    large.includes(node) ? toSyntax(node, names) : tidy(toSyntax(node, plain));
  return [...parts, ...components.map(({ label, node }): [string, Syntax] => [label, bodyOf(node)])];
}

export function emitText(derivation: Derivation): string {
  return formulasOf(derivation)
    .map(([name, body]) => `${name} = ${toText(body)}`)
    .join("\n");
}

export function emitLatex(derivation: Derivation): string {
  const labels = new Set(
    derivation.sources.flatMap(({ components }) => components.map(({ label }) => label)),
  );
  const symbol = (name: string): string => {
    if (!labels.has(name)) return nameTex(name);
    const subscripts = name.split("_").slice(1);
    return subscripts.length === 0 ? "S" : `S_{${subscripts.map(nameTex).join("\\,")}}`;
  };
  const given = definitionsOf(derivation).map(([name, body]) => `${nameTex(name)} &= ${toTex(parse(body))}`);
  const derived = formulasOf(derivation).map(([name, body]) => `${symbol(name)} &= ${toTex(body)}`);
  return `\\begin{align*}\n${[...given, ...derived].join(" \\\\\n")}\n\\end{align*}`;
}
