/** Partial derivatives of the expression graph, by the chain rule. Each node is differentiated once. */
import type { FunctionName } from "./elementary.ts";
import { add, call, div, isConstant, mul, type Node, neg, ONE, PI, pow, sub, sum } from "./graph.ts";
import { TWO, topologicalOrder, ZERO } from "./graph.ts";

const square = (a: Node): Node => pow(a, TWO);
const inverseRoot = (a: Node): Node => div(ONE, call("sqrt", a));

/** f′(a), given a and the node f(a) itself. abs and sign are differentiated away from their corner. */
const SLOPES: Record<Exclude<FunctionName, "atan2">, (a: Node, f: Node) => Node> = {
  sin: (a) => call("cos", a),
  cos: (a) => neg(call("sin", a)),
  tan: (_a, f) => add(ONE, square(f)),
  asin: (a) => inverseRoot(sub(ONE, square(a))),
  acos: (a) => neg(inverseRoot(sub(ONE, square(a)))),
  atan: (a) => div(ONE, add(ONE, square(a))),
  sinh: (a) => call("cosh", a),
  cosh: (a) => call("sinh", a),
  tanh: (_a, f) => sub(ONE, square(f)),
  asinh: (a) => inverseRoot(add(square(a), ONE)),
  acosh: (a) => inverseRoot(sub(square(a), ONE)),
  atanh: (a) => div(ONE, sub(ONE, square(a))),
  exp: (_a, f) => f,
  log: (a) => div(ONE, a),
  sqrt: (_a, f) => div(ONE, mul(TWO, f)),
  abs: (a) => call("sign", a),
  sign: () => ZERO,
  erf: (a) => mul(div(TWO, call("sqrt", PI)), call("exp", neg(square(a)))),
};

/** The derivative of the function node f = name(…) with respect to each of its arguments. */
export function slopes(name: FunctionName, f: Node): Node[] {
  if (name !== "atan2") return [SLOPES[name](f.args[0], f)];
  const [y, x] = f.args;
  const radiusSquared = add(square(x), square(y));
  return [div(x, radiusSquared), neg(div(y, radiusSquared))];
}

function chainRule(f: Node, inner: readonly Node[]): Node {
  if (inner.every((node) => node === ZERO)) return ZERO;
  const [a, b] = f.args;
  const [da, db] = inner;
  switch (f.op) {
    case "number":
    case "named":
    case "variable":
      return ZERO;
    case "add":
      return add(da, db);
    case "sub":
      return sub(da, db);
    case "neg":
      return neg(da);
    case "mul":
      return add(mul(da, b), mul(a, db));
    case "div":
      return div(sub(da, mul(f, db)), b);
    case "pow":
      return mul(mul(b, pow(a, sub(b, ONE))), da);
    default:
      return sum(slopes(f.op, f).map((slope, i) => mul(slope, inner[i])));
  }
}

const knownByVariable = new WeakMap<Node, Map<Node, Node>>();

export function derivative(f: Node, variable: Node): Node {
  const known = knownByVariable.get(variable) ?? new Map([[variable, ONE]]);
  knownByVariable.set(variable, known);
  const isSettled = (node: Node): boolean => isConstant(node) || known.has(node);
  const lookUp = (node: Node): Node => known.get(node) ?? ZERO;
  for (const node of topologicalOrder([f], isSettled)) {
    if (!isSettled(node)) known.set(node, chainRule(node, node.args.map(lookUp)));
  }
  return lookUp(f);
}
