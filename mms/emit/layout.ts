/** Which subexpressions get a name of their own when an expression is written out. */
import { type Node, operationsIn } from "../graph.ts";

/**
 * The nodes to name, operands first: those used twice, and those that would make a statement longer than
 * `longest` operations. `isCheap` nodes are repeated in place.
 */
export function temporaries(
  roots: readonly Node[],
  longest: number,
  isCheap: (node: Node) => boolean = () => false,
): Node[] {
  const operations = operationsIn(roots);
  const uses = new Map<Node, number>();
  const use = (node: Node): unknown => uses.set(node, (uses.get(node) ?? 0) + 1);
  roots.forEach(use);
  for (const node of operations) node.args.forEach(use);
  // Languages without a sign function write its operand twice.
  for (const node of operations) if (node.op === "sign") use(node.args[0]);

  const lengths = new Map<Node, number>();
  const named = new Set<Node>();
  const lengthOf = (node: Node): number => (named.has(node) ? 0 : (lengths.get(node) ?? 0));
  for (const node of operations) {
    const length = (): number => node.args.reduce((total, arg) => total + lengthOf(arg), 1);
    for (const arg of node.args.toSorted((a, b) => lengthOf(b) - lengthOf(a))) {
      if (length() > longest) named.add(arg);
    }
    lengths.set(node, length());
    if ((uses.get(node) ?? 0) > 1 && !isCheap(node)) named.add(node);
  }
  return operations.filter((node) => named.has(node));
}

/** Breaks text at spaces into lines of at most `width` characters; a longer word is cut. */
export function wrap(text: string, width: number): string[] {
  const pieces = text
    .replace(/\s+/g, " ")
    .match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, "gu"));
  return (pieces ?? []).map((piece) => piece.trimEnd());
}
