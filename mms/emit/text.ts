/** A syntax tree as text that our parser reads back. */
import type { Syntax } from "../syntax.ts";

const BINDING = { "+": 1, "-": 1, "*": 2, "/": 2, "^": 3 };

function bound(syntax: Syntax, least: number): string {
  const binding = syntax.kind === "binary" ? BINDING[syntax.op] : syntax.kind === "negate" ? 1 : 4;
  return binding < least ? `(${toText(syntax)})` : toText(syntax);
}

export function toText(syntax: Syntax): string {
  switch (syntax.kind) {
    case "number":
      return String(syntax.value);
    case "name":
      return syntax.name;
    case "negate":
      return `-${bound(syntax.operand, 2)}`;
    case "list":
      return `[${syntax.items.map(toText).join(", ")}]`;
    case "call":
      return `${syntax.name}(${syntax.args.map(toText).join(", ")})`;
    case "binary": {
      const { op, left, right } = syntax;
      const binding = BINDING[op];
      const first =
        op !== "^" && left.kind === "negate" ? toText(left) : bound(left, op === "^" ? 4 : binding);
      const isAssociative =
        (op === "+" || op === "*") && right.kind === "binary" && !toText(right).startsWith("-");
      return first + (binding === 1 ? ` ${op} ` : op) + bound(right, isAssociative ? binding : binding + 1);
    }
  }
}
