/** The solver code that no study executes. */
import type { Node } from "oxc-parser";
import { readMapped } from "./coverage.ts";
import { excerpt, positionOf, walk } from "./syntax.ts";
import type { Trace } from "./trial.ts";

export interface Unexecuted {
  /** `path:line`. */
  readonly place: string;
  readonly lines: number;
  readonly code: string;
  /** It turns input away, or reports a failure: no sound study has reason to go there. */
  readonly isRefusal: boolean;
}

/** What stands alone: a statement, or the body of a function. */
function isUnit(node: Node, parent: Node | undefined): boolean {
  if (parent?.type === "ArrowFunctionExpression") return parent.body === node;
  return node.type.endsWith("Statement") || node.type === "VariableDeclaration";
}

function isSentence(node: Node | null): boolean {
  if (node?.type === "ConditionalExpression")
    return isSentence(node.consequent) || isSentence(node.alternate);
  if (node?.type === "TemplateLiteral") return node.quasis.some(({ value }) => value.raw.includes(" "));
  return node?.type === "Literal" && typeof node.value === "string" && node.value.includes(" ");
}

/** Whether the code can only end in a throw, or by returning a reason in words. */
function refuses(node: Node | undefined): boolean {
  if (node?.type === "BlockStatement") return refuses(node.body.at(-1));
  return node?.type === "ThrowStatement" || (node?.type === "ReturnStatement" && isSentence(node.argument));
}

export function unexecutedIn(root: string, path: string, traces: readonly Trace[]): Unexecuted[] {
  const source = readMapped(root, path);
  const relevant = traces.filter((trace) => path in trace);
  const found: Unexecuted[] = [];
  walk(source, (node, ancestors) => {
    const { start, end } = node;
    if (!isUnit(node, ancestors.at(-1)) || !source.hasCode(start)) return true;
    if (relevant.some((trace) => source.ran(trace, start))) return true;
    const code = source.text.slice(start, end);
    const block = ancestors.at(-1);
    const isLastResort = block?.type === "BlockStatement" && refuses(block);
    found.push({
      place: `${path}:${positionOf(source.text, start).line}`,
      lines: code.split("\n").length,
      code: excerpt(code),
      isRefusal: refuses(node) || isLastResort,
    });
    return false;
  });
  return found;
}
