/** A source file as a syntax tree, and places in it. */
import { type Node, parseSync, visitorKeys } from "oxc-parser";

export interface Source {
  /** From the project's root, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

/** Visits each node before its children, which are skipped if `visit` returns false. */
export function walk(
  { path, text }: Source,
  visit: (node: Node, ancestors: readonly Node[]) => boolean,
): void {
  const { program, errors } = parseSync(path, text, { preserveParens: true });
  if (errors.length > 0) throw new Error(`${path} does not parse: ${errors[0].message}`);
  const ancestors: Node[] = [];
  const descend = (node: Node): void => {
    if (!visit(node, ancestors)) return;
    ancestors.push(node);
    const children = visitorKeys[node.type].flatMap((key): Node | null => Reflect.get(node, key));
    for (const child of children) if (child) descend(child);
    ancestors.pop();
  };
  descend(program);
}

/** Lines count from 1 and columns from 0, as in source maps. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  const before = text.slice(0, offset).split("\n");
  return { line: before.length, column: before[before.length - 1].length };
}

/** Code on one line, cut to a length that fits a listing. */
export function excerpt(code: string): string {
  const line = code.replace(/\s+/g, " ");
  return line.length > 100 ? `${line.slice(0, 49)} … ${line.slice(-48)}` : line;
}
