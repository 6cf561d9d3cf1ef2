/**
 * Scalar expressions as a graph in which equal subexpressions are one node (hash-consing).
 *
 * Sharing keeps a fourth derivative to hundreds of nodes where a tree has hundreds of thousands. Only
 * identities that are exact in floating point are applied: a small coefficient is never dropped, and
 * (x²)^(3/2) is left alone.
 */
import { InputError } from "../problems/errors.ts";
import { type FunctionName, type Operation, operate } from "./elementary.ts";
import { MAX_NODES, MAX_OPERATIONS } from "./limits.ts";

type Table = Map<string, Node>;

export interface Node {
  readonly id: number;
  readonly op: Operation | "number" | "named" | "variable";
  readonly args: readonly Node[];
  /** Present if the node depends on no variable. */
  readonly value?: number;
  /** A named constant's name, for display only. */
  readonly name?: string;
  /** A variable's place among a field's arguments: three coordinates, then time. */
  readonly slot?: number;
  /** Where the node is shared. Each set of variables has its own table, which is freed with it. */
  readonly table: Table;
}

export const TIME_SLOT = 3;

const constants: Table = new Map();
let nextId = 0;

function intern(table: Table, key: string, parts: Omit<Node, "id" | "table">): Node {
  const known = table.get(key);
  if (known !== undefined) return known;
  if (table !== constants && table.size >= MAX_NODES) {
    throw new InputError(`The expression grows past the limit of ${MAX_NODES} distinct subexpressions.`);
  }
  const node = { id: nextId++, table, ...parts };
  table.set(key, node);
  return node;
}

export function number(value: number): Node {
  if (value < 0) return make("neg", number(-value));
  return intern(constants, String(value), { op: "number", args: [], value: Math.abs(value) });
}

export function named(name: string, value: number): Node {
  return intern(constants, `${name}=${value}`, { op: "named", args: [], name, value });
}

/** A fresh set of variables, one for each slot. */
export function createVariables(): readonly Node[] {
  const table: Table = new Map();
  return [0, 1, 2, TIME_SLOT].map((slot) => intern(table, `@${slot}`, { op: "variable", args: [], slot }));
}

export const ZERO = number(0);
export const ONE = number(1);
export const TWO = number(2);
export const PI = named("pi", Math.PI);
export const EULER = named("e", Math.E);

/** Numbers of few bits, on which arithmetic is exact. Others stay apart, so that round-off can be traced. */
function isShort(value: number): boolean {
  return Number.isInteger(value * 256) && Math.abs(value) < 2 ** 18;
}

function isShortLiteral(node: Node): boolean {
  const magnitude = node.op === "neg" ? node.args[0] : node;
  return magnitude.op === "number" && isShort(magnitude.value ?? Number.NaN);
}

function make(op: Operation, ...args: Node[]): Node {
  const key = `${op} ${args[0].id} ${args[1]?.id}`;
  const varying = args.find((arg) => arg.value === undefined);
  if (varying !== undefined) return intern(varying.table, key, { op, args });
  const operands = args.map((arg) => arg.value ?? Number.NaN);
  const value = operate(op, operands);
  if (op !== "neg" && isShort(value) && args.every(isShortLiteral)) return number(value);
  return intern(constants, key, { op, args, value });
}

/** The operands of a commutative operation in one fixed order: numbers, other constants, then by age. */
function ordered(a: Node, b: Node): [Node, Node] {
  const group = (node: Node): number => (node.op === "number" ? 0 : node.value === undefined ? 2 : 1);
  return (group(a) - group(b) || a.id - b.id) <= 0 ? [a, b] : [b, a];
}

export function neg(a: Node): Node {
  if (a.value === 0) return ZERO;
  return a.op === "neg" ? a.args[0] : make("neg", a);
}

export function add(a: Node, b: Node): Node {
  if (a.value === 0) return b;
  if (b.value === 0) return a;
  if (b.op === "neg") return sub(a, b.args[0]);
  if (a.op === "neg") return sub(b, a.args[0]);
  return a === b ? mul(TWO, a) : make("add", ...ordered(a, b));
}

export function sub(a: Node, b: Node): Node {
  if (a === b) return ZERO;
  if (b.value === 0) return a;
  if (a.value === 0) return neg(b);
  if (b.op === "neg") return add(a, b.args[0]);
  return a.op === "neg" ? neg(add(a.args[0], b)) : make("sub", a, b);
}

export function mul(a: Node, b: Node): Node {
  if (a.value === 0 || b.value === 0) return ZERO;
  if (a === ONE) return b;
  if (b === ONE) return a;
  if (a.op === "neg") return neg(mul(a.args[0], b));
  if (b.op === "neg") return neg(mul(a, b.args[0]));
  return a === b ? pow(a, TWO) : make("mul", ...ordered(a, b));
}

export function div(a: Node, b: Node): Node {
  if (a.value === 0 && b.value !== 0) return ZERO;
  if (b === ONE) return a;
  if (a.op === "neg") return neg(div(a.args[0], b));
  if (b.op === "neg") return neg(div(a, b.args[0]));
  return make("div", a, b);
}

/** A "pow" node always has a constant exponent, so a negative base with a whole exponent stays real. */
export function pow(base: Node, exponent: Node): Node {
  if (exponent.value === 0) return ONE;
  if (exponent.value === 1) return base;
  if (base === EULER) return call("exp", exponent);
  if (exponent.value === undefined) return call("exp", mul(exponent, call("log", base)));
  return make("pow", base, exponent);
}

export function call(name: FunctionName, ...args: Node[]): Node {
  return make(name, ...args);
}

export function sum(terms: readonly Node[]): Node {
  return terms.reduce(add, ZERO);
}

/** Every node under the roots, once, operands first. Nodes that `isLeaf` accepts are not entered. */
export function topologicalOrder(roots: readonly Node[], isLeaf?: (node: Node) => boolean): Node[] {
  const order = new Set<Node>();
  const stack = roots.toReversed();
  while (stack.length > 0) {
    const node = stack[stack.length - 1];
    const waiting = isLeaf?.(node) ? undefined : node.args.find((arg) => !order.has(arg));
    if (waiting === undefined) {
      order.add(node);
      stack.pop();
    } else stack.push(waiting);
  }
  return [...order];
}

export function isConstant(node: Node): boolean {
  return node.value !== undefined;
}

/** The nodes that must be computed at each point, operands first. */
export function operationsIn(roots: readonly Node[]): Node[] {
  const operations = topologicalOrder(roots, isConstant).filter(
    (node) => !isConstant(node) && node.op !== "variable",
  );
  if (operations.length <= MAX_OPERATIONS) return operations;
  throw new InputError(
    `The expression takes ${operations.length} operations; the limit is ${MAX_OPERATIONS}.`,
  );
}
