/**
 * Evaluation with a running bound on round-off (Higham 2002, §3.3).
 *
 * Each operation adds its own rounding to the effect of moving each operand by that operand's bound. The
 * bound tells a true zero from a small number, and how small a step a finite difference can bear.
 */
import { operate } from "./elementary.ts";
import { type Node, topologicalOrder } from "./graph.ts";

export interface Rounded {
  readonly value: number;
  readonly noise: number;
}

/** A point, and the size of each of its four numbers over the domain. */
export interface Probe {
  readonly point: readonly number[];
  readonly scales: readonly number[];
}

/** Below this, doubles lose digits to underflow. */
const UNDERFLOW = 1e-300;

function evaluateNode(node: Node, operands: readonly Rounded[], probe: Probe): Rounded {
  const { op, slot = 0 } = node;
  if (op === "variable") return { value: probe.point[slot], noise: Number.EPSILON * probe.scales[slot] };
  if (op === "number" || op === "named") {
    const value = node.value ?? Number.NaN;
    return { value, noise: Number.isInteger(value) ? 0 : Number.EPSILON * Math.abs(value) };
  }
  const values = operands.map((operand) => operand.value);
  const value = operate(op, values);
  let noise = Number.EPSILON * Math.abs(value) + UNDERFLOW;
  operands.forEach((operand, i) => {
    // A move that leaves the function's domain gives NaN, and counts for nothing.
    const effect = (move: number): number =>
      Math.abs(operate(op, values.with(i, operand.value + move)) - value) || 0;
    noise += Math.max(effect(operand.noise), effect(-operand.noise));
  });
  return { value, noise };
}

/** Evaluates nodes at one point, remembering what they share. */
export function roundedEvaluator(probe: Probe): (node: Node) => Rounded {
  const known = new Map<Node, Rounded>();
  const lookUp = (node: Node): Rounded => known.get(node) as Rounded;
  return (root) => {
    for (const node of topologicalOrder([root], (candidate) => known.has(candidate))) {
      if (!known.has(node)) known.set(node, evaluateNode(node, node.args.map(lookUp), probe));
    }
    return lookUp(root);
  };
}
