/** Every small fault that can be made in a source file, found from its syntax alone. */
import type { Node } from "oxc-parser";
import { excerpt, positionOf, type Source, walk } from "./syntax.ts";

export const KINDS = ["sign", "term", "factor", "index"] as const;
type Kind = (typeof KINDS)[number];

export interface Fault {
  /** `path:line:column:rule`. */
  readonly id: string;
  readonly kind: Kind;
  readonly path: string;
  /** The text from `start` to `end` gives way to `replacement`. */
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
  /** The code before and after, to read. */
  readonly change: string;
}

type Edit = readonly [kind: Kind, rule: string, replacement: string];
type Code = (node: Node) => string;

/** An operator and its operands. The kernels write theirs as calls. */
interface Operation {
  readonly operator: string;
  readonly left: Node;
  readonly right: Node;
  readonly written: (operator: string, left: string, right: string) => string;
}

const KERNEL_OPERATORS = new Map([
  ["add", "+"],
  ["sub", "-"],
  ["mul", "*"],
  ["div", "/"],
]);

function operationOf(node: Node, isKernel: boolean): Operation | undefined {
  if (node.type === "BinaryExpression") {
    const { operator, left, right } = node;
    return { operator, left, right, written: (sign, a, b) => `${a} ${sign} ${b}` };
  }
  if (!isKernel || node.type !== "CallExpression" || node.callee.type !== "Identifier") return undefined;
  const operator = KERNEL_OPERATORS.get(node.callee.name);
  if (operator === undefined) return undefined;
  const [left, right] = node.arguments;
  const nameOf = (sign: string): string | undefined => [...KERNEL_OPERATORS].find(([, s]) => s === sign)?.[0];
  return { operator, left, right, written: (sign, a, b) => `${nameOf(sign)}(${a}, ${b})` };
}

function numberOf(node: Node): number | undefined {
  return node.type === "Literal" && typeof node.value === "number" ? node.value : undefined;
}

function isText(node: Node): boolean {
  return node.type === "TemplateLiteral" || (node.type === "Literal" && typeof node.value === "string");
}

/** A number is doubled, and any other factor is left out. */
function factorEdits({ operator, left, right, written }: Operation, code: Code): Edit[] {
  const [a, b] = [numberOf(left), numberOf(right)];
  const edits: Edit[] = [
    b === undefined
      ? ["factor", "no-last-factor", code(left)]
      : ["factor", "double-last", written(operator, code(left), String(2 * b))],
  ];
  if (a !== undefined) edits.push(["factor", "double-first", written(operator, String(2 * a), code(right))]);
  else if (operator === "*") edits.push(["factor", "no-first-factor", code(right)]);
  return edits;
}

function operationEdits(operation: Operation, code: Code): Edit[] {
  const { operator, left, right, written } = operation;
  if (isText(left) || isText(right)) return [];
  if (operator === "*" || operator === "/") return factorEdits(operation, code);
  if (operator === "**") return [["factor", "power", `${code(left)} ** (${code(right)} + 1)`]];
  if (operator !== "+" && operator !== "-") return [];
  const edits: Edit[] = [
    ["sign", "flip", written(operator === "+" ? "-" : "+", code(left), code(right))],
    ["term", "no-last-term", code(left)],
  ];
  if (operator === "+") edits.push(["term", "no-first-term", code(right)]);
  return edits;
}

function arithmeticEdits(node: Node, code: Code, isKernel: boolean): Edit[] {
  if (node.type === "UnaryExpression" && node.operator === "-")
    return [["sign", "no-minus", code(node.argument)]];
  if (node.type === "AssignmentExpression" && ["+=", "-="].includes(node.operator) && !isText(node.right)) {
    const flipped = node.operator === "+=" ? "-=" : "+=";
    return [
      ["sign", "flip", `${code(node.left)} ${flipped} ${code(node.right)}`],
      ["term", "no-update", `${code(node.left)} += 0`],
    ];
  }
  const operation = operationOf(node, isKernel);
  return operation === undefined ? [] : operationEdits(operation, code);
}

function isSubscript(node: Node, parent: Node | undefined): boolean {
  return parent?.type === "MemberExpression" && parent.computed && parent.property === node;
}

function indexEdits(node: Node, ancestors: readonly Node[], code: Code): Edit[] {
  const parent = ancestors.at(-1);
  if (isSubscript(node, parent) && !isText(node)) {
    const edits: Edit[] = [["index", "one-more", `(${code(node)}) + 1`]];
    if (numberOf(node) !== 0) edits.push(["index", "one-less", `(${code(node)}) - 1`]);
    return edits;
  }
  const loop = ancestors.at(-3);
  const isCounter = loop?.type === "ForStatement" && loop.init === ancestors.at(-2);
  if (isCounter && parent?.type === "VariableDeclarator" && parent.init === node)
    return [["index", "late-start", `(${code(node)}) + 1`]];
  const isLoopTest = parent?.type === "ForStatement" && parent.test === node;
  if (isLoopTest && node.type === "BinaryExpression" && node.operator.startsWith("<"))
    return [["index", "early-end", `${code(node.left)} ${node.operator} (${code(node.right)}) - 1`]];
  return [];
}

/** Messages and memory estimates are no part of an answer. */
function isBeside(node: Node): boolean {
  if (node.type === "ThrowStatement" || node.type === "TemplateLiteral") return true;
  if (node.type === "TSTypeAnnotation" || node.type === "TSLiteralType") return true;
  return node.type === "Property" && node.key.type === "Identifier" && node.key.name === "memory";
}

export function faultsIn(source: Source): Fault[] {
  const { path, text } = source;
  const code: Code = ({ start, end }) => text.slice(start, end);
  const faults: Fault[] = [];
  walk(source, (node, ancestors) => {
    if (isBeside(node)) return false;
    // A wrong sign or factor within a subscript nearly always leaves the array, which is too easy to catch.
    const isInSubscript = [...ancestors, node].some((inner, k) => isSubscript(inner, ancestors[k - 1]));
    const edits = indexEdits(node, ancestors, code);
    if (!isInSubscript) edits.push(...arithmeticEdits(node, code, path.endsWith(".as.ts")));
    if (edits.length === 0) return true;

    // In a + b + c both sums begin at a, so a place is named by where it ends.
    const { start, end } = node;
    const { line, column } = positionOf(text, end);
    const shown = isSubscript(node, ancestors.at(-1)) ? ancestors[ancestors.length - 1] : node;
    for (const [kind, rule, replacement] of edits) {
      const after = text.slice(shown.start, start) + replacement + text.slice(end, shown.end);
      const [id, change] = [
        `${path}:${line}:${column}:${rule}`,
        `${excerpt(code(shown))}  →  ${excerpt(after)}`,
      ];
      const twins = faults.filter((fault) => fault.end === end && fault.id.startsWith(id)).length;
      faults.push({ id: twins === 0 ? id : `${id}.${twins}`, kind, path, start, end, replacement, change });
    }
    return true;
  });
  return faults;
}

export function withFault(text: string, { start, end, replacement }: Fault): string {
  return `${text.slice(0, start)}${replacement}${text.slice(end)}`;
}
