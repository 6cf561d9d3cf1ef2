/**
 * The expression graph as a JavaScript function: one statement for each node.
 *
 * The generated text is made of numbers, the operations of elementary.ts and names that we number
 * ourselves. Nothing that a user wrote is in it, so an expression cannot run code.
 */
import type { ScalarField } from "../problems/fields.ts";
import { ELEMENTARY } from "./elementary.ts";
import { isConstant, type Node, operationsIn } from "./graph.ts";

/** Up to here, repeated multiplication is several times quicker than a general power. */
const LARGEST_UNROLLED_POWER = 8;
const INFIX = { add: "+", sub: "-", mul: "*", div: "/" };

function power(base: string, exponent: number): string {
  const count = Math.abs(exponent);
  if (!Number.isInteger(count) || count > LARGEST_UNROLLED_POWER) return `${base} ** (${exponent})`;
  const product = Array.from({ length: count }, () => base).join(" * ");
  return exponent > 0 ? product : `1 / (${product})`;
}

function reference(node: Node): string {
  if (isConstant(node)) return `(${node.value})`;
  return node.op === "variable" ? `q${node.slot}` : `v${node.id}`;
}

function rightSide(node: Node): string {
  const operands = node.args.map(reference);
  switch (node.op) {
    case "add":
    case "sub":
    case "mul":
    case "div":
      return operands.join(` ${INFIX[node.op]} `);
    case "neg":
      return `-${operands[0]}`;
    case "pow":
      return power(operands[0], node.args[1].value ?? Number.NaN);
    default:
      return `${node.op}(${operands.join(", ")})`;
  }
}

function generate(roots: readonly Node[], result: string): unknown {
  const statements = operationsIn(roots).map((node) => `const ${reference(node)} = ${rightSide(node)};`);
  const source = `"use strict"; return (q0, q1, q2, q3) => {\n${statements.join("\n")}\nreturn ${result};\n};`;
  // oxlint-disable-next-line typescript/no-implied-eval -- the source holds no user text; see above.
  return new Function(...Object.keys(ELEMENTARY), source)(...Object.values(ELEMENTARY));
}

export function compile(root: Node): ScalarField {
  return generate([root], reference(root)) as ScalarField;
}

/** Several expressions at once, at a point given as three coordinates and time. */
export function compileAll(roots: readonly Node[]): (point: readonly number[]) => number[] {
  const all = generate(roots, `[${roots.map(reference).join(", ")}]`) as (...point: number[]) => number[];
  return (point) => all(point[0], point[1], point[2], point[3]);
}
