/**
 * Text to a syntax tree whose nodes know their place in the text.
 *
 * mathjs only parses. Its tree is copied into ours, which has numbers, names, arithmetic, calls and lists
 * and nothing else; mathjs evaluates nothing.
 */
import { createRequire } from "node:module";
import { InputError, messageOf } from "../problems/errors.ts";
import { MAX_CHAIN, MAX_LENGTH, MAX_NESTING } from "./limits.ts";

export type Syntax = { readonly at: number } & (
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "negate"; readonly operand: Syntax }
  | { readonly kind: "binary"; readonly op: BinaryOperator; readonly left: Syntax; readonly right: Syntax }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Syntax[] }
  | { readonly kind: "list"; readonly items: readonly Syntax[] }
);

const BINARY_OPERATORS = ["+", "-", "*", "/", "^"] as const;
type BinaryOperator = (typeof BINARY_OPERATORS)[number];

/** What we read of a mathjs node. */
interface MathNode {
  readonly type: string;
  readonly name?: string;
  readonly op?: string;
  readonly implicit?: boolean;
  readonly content?: MathNode;
  readonly args?: readonly MathNode[];
  readonly items?: readonly MathNode[];
}

/** The browser bundle loads five times faster than the package's main entry. */
function mathjsParse(text: string): MathNode {
  const mathjs = createRequire(import.meta.url)("mathjs/lib/browser/math.js");
  return (mathjs as { parse: (text: string) => MathNode }).parse(text);
}

const LETTER = "A-Za-z_Α-Ωα-ωϕϵ";
const NAME = `[${LETTER}][${LETTER}0-9]*`;
const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eEdD][+-]?\d+)?`;
const TOKEN = new RegExp(String.raw`${NAME}|${NUMBER}|\*\*|\S`, "gu");

export function isName(text: string): boolean {
  return new RegExp(`^${NAME}$`).test(text);
}

/** Characters shown on each side of an error in a long expression. */
const CONTEXT = 40;

/** An error that shows the text with a mark under the place at fault. */
export function errorAt(text: string, at: number, problem: string): InputError {
  const start = Math.max(0, at - CONTEXT);
  const before = (start > 0 ? "…" : "") + text.slice(start, at);
  const after = text.slice(at, at + CONTEXT) + (at + CONTEXT < text.length ? "…" : "");
  const line = (before + after).replace(/[\s\p{C}]/gu, " ");
  return new InputError(`${problem}\n  ${line}\n  ${" ".repeat(before.length)}^ character ${at + 1}`);
}

/**
 * Refuses what is not mathematics, and rewrites the rest for mathjs. A name or number becomes a symbol
 * that holds its place, so mathjs's keywords (`in`, `mod`, `true`) are ordinary names here.
 */
function screen(text: string): { tokens: RegExpExecArray[]; words: string[] } {
  const tokens = [...text.matchAll(TOKEN)];
  let nesting = 0;
  const words = tokens.map(({ 0: token, index }, k) => {
    if ("([".includes(token) && ++nesting > MAX_NESTING) {
      throw errorAt(text, index, `Brackets are nested deeper than the limit of ${MAX_NESTING}.`);
    }
    if (")]".includes(token)) nesting--;
    if (isName(token)) return `n${k}`;
    if (/^\.?\d/.test(token)) return `(n${k})`;
    if (token === "**") return "^";
    if ("+-*/^()[],".includes(token)) return token;
    const hint =
      token === "="
        ? "Move every term to one side and leave out the sign"
        : "Use + - * / ^ ( ) [ ] and commas";
    throw errorAt(text, index, `${JSON.stringify(token)} cannot be part of an expression. ${hint}.`);
  });
  return { tokens, words };
}

export function parse(text: string): Syntax {
  if (text.length > MAX_LENGTH) {
    throw new InputError(`An expression has ${text.length} characters; the limit is ${MAX_LENGTH}.`);
  }
  if (text.trim() === "") throw new InputError("An expression is empty. Write one such as sin(pi*x).");
  const { tokens, words } = screen(text);
  try {
    return copyTree(mathjsParse(words.join(" ")), text, tokens);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (error instanceof RangeError) throw chainTooLong();
    let end = 0;
    const column = (error as { char?: number }).char ?? 1;
    const token = tokens.find((_, k) => (end += words[k].length + 1) > column);
    const problem = messageOf(error)
      .replace(/ \(char \d+\)$/, "")
      .replace(/ in part .*/, "");
    throw errorAt(text, token?.index ?? text.trimEnd().length, `${problem}.`);
  }
}

function chainTooLong(): InputError {
  return new InputError(`An expression chains more than the limit of ${MAX_CHAIN} operations.`);
}

/** Walks mathjs's tree from left to right, in step with the tokens, to give each operator its place. */
function copyTree(root: MathNode, text: string, tokens: readonly RegExpExecArray[]): Syntax {
  let next = 0;
  const here = (): number => tokens[next]?.index ?? text.length;
  const passOver = (...symbols: string[]): number => {
    while (next < tokens.length && !symbols.includes(tokens[next][0])) next++;
    return tokens[next++]?.index ?? 0;
  };
  const word = (node: MathNode): RegExpExecArray => {
    next = Number(node.name?.slice(1));
    return tokens[next++];
  };

  const leaf = (node: MathNode): Syntax => {
    const { 0: token, index: at } = word(node);
    if (isName(token)) return { kind: "name", name: token, at };
    const value = Number(token);
    if (Number.isFinite(value)) return { kind: "number", value, at };
    throw errorAt(text, at, `${token} is not a number that a double holds. Write exponents as in 1.5e-3.`);
  };

  const operation = (node: MathNode, depth: number): Syntax => {
    const [first, second] = node.args ?? [];
    const op = BINARY_OPERATORS.find((candidate) => candidate === node.op) ?? "*";
    if (second === undefined) {
      const at = passOver(op);
      const operand = copy(first, depth);
      return op === "-" ? { kind: "negate", operand, at } : operand;
    }
    const left = copy(first, depth);
    const endsInNumber = /^\.?\d/.test(tokens[next - 1][0]) && /^\.?\d/.test(tokens[next]?.[0] ?? "");
    if (node.implicit && endsInNumber)
      throw errorAt(text, here(), "An operator is missing between two numbers.");
    const at = node.implicit ? here() : passOver(op, op === "^" ? "**" : op);
    if (op === "/" && second.implicit) {
      throw errorAt(text, at, "a/b c could mean (a/b)*c or a/(b*c). Write the * and any brackets.");
    }
    return { kind: "binary", op, left, right: copy(second, depth), at };
  };

  const copy = (node: MathNode, depth: number): Syntax => {
    if (depth > MAX_CHAIN) throw chainTooLong();
    const copyAll = (nodes: readonly MathNode[] = []): Syntax[] => nodes.map((item) => copy(item, depth + 1));
    if (node.type === "SymbolNode") return leaf(node);
    if (node.type === "OperatorNode") return operation(node, depth + 1);
    if (node.content !== undefined) return copy(node.content, depth);
    if (node.type === "ArrayNode") return { kind: "list", at: passOver("["), items: copyAll(node.items) };
    if (node.type === "FunctionNode" && /^n\d+$/.test(node.name ?? "")) {
      const { 0: name, index: at } = word(node);
      return { kind: "call", name, at, args: copyAll(node.args) };
    }
    throw errorAt(text, passOver("["), "Indexing is not supported. Take a component with dot(u, [1, 0]).");
  };
  return copy(root, 0);
}

/** Rebuilds a tree from its leaves up. */
export function rewrite(syntax: Syntax, change: (node: Syntax) => Syntax): Syntax {
  const below = (node: Syntax): Syntax => rewrite(node, change);
  switch (syntax.kind) {
    case "negate":
      return change({ ...syntax, operand: below(syntax.operand) });
    case "binary":
      return change({ ...syntax, left: below(syntax.left), right: below(syntax.right) });
    case "call":
      return change({ ...syntax, args: syntax.args.map(below) });
    case "list":
      return change({ ...syntax, items: syntax.items.map(below) });
    default:
      return change(syntax);
  }
}

export function nodesOf(syntax: Syntax): Syntax[] {
  const nodes: Syntax[] = [];
  rewrite(syntax, (node) => {
    nodes.push(node);
    return node;
  });
  return nodes;
}
