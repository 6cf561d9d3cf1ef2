/** The functions that an expression may call, and the ranks that each accepts. */
import type { Calculus } from "./calculus.ts";
import { ELEMENTARY, type FunctionName } from "./elementary.ts";
import { add, call, div, type Node, number, ONE, pow, sub, TIME_SLOT, TWO } from "./graph.ts";
import { dot, inner, outer, scalar, type Tensor, trace, transpose, zipEntries } from "./tensor.ts";

interface Context {
  readonly calculus: Calculus;
  /** The interface's unit normal, continued off it. */
  readonly normal: () => Tensor;
}

export interface Operator {
  /** For each argument, the ranks that it may have. */
  readonly ranks: readonly (readonly number[])[];
  readonly apply: (args: readonly Tensor[], context: Context) => Tensor;
}

const SCALAR = [0];
const VECTOR = [1];
const TENSOR = [2];
const INDEXED = [1, 2];
const ANY = [0, 1, 2];

function onScalars(count: number, formula: (...args: Node[]) => Node): Operator {
  return {
    ranks: Array.from({ length: count }, () => SCALAR),
    apply: (args) => scalar(formula(...args.map((arg) => arg.entries[0]))),
  };
}

const elementary = (name: FunctionName): Operator =>
  onScalars(name === "atan2" ? 2 : 1, (...args) => call(name, ...args));
const reciprocal = (name: FunctionName): Operator => onScalars(1, (a) => div(ONE, call(name, a)));

/** ∇ₛ = ∇ − n(n·∇), which on the interface does not depend on how a field is continued off it. */
function surfaceGradient(f: Tensor, { calculus, normal }: Context): Tensor {
  const gradient = calculus.gradient(f);
  return zipEntries(gradient, outer(normal(), dot(normal(), gradient)), sub);
}

const TABLE: Record<string, Operator> = {
  ...Object.fromEntries(Object.keys(ELEMENTARY).map((name) => [name, elementary(name as FunctionName)])),
  ln: elementary("log"),
  log10: onScalars(1, (a) => div(call("log", a), call("log", number(10)))),
  pow: onScalars(2, pow),
  hypot: onScalars(2, (a, b) => call("sqrt", add(pow(a, TWO), pow(b, TWO)))),
  sec: reciprocal("cos"),
  csc: reciprocal("sin"),
  cot: reciprocal("tan"),
  sech: reciprocal("cosh"),
  csch: reciprocal("sinh"),
  coth: reciprocal("tanh"),

  dot: { ranks: [INDEXED, INDEXED], apply: ([a, b]) => dot(a, b) },
  ddot: { ranks: [TENSOR, TENSOR], apply: ([a, b]) => scalar(inner(a, b)) },
  cross: { ranks: [VECTOR, VECTOR], apply: ([a, b], { calculus }) => calculus.cross(a, b) },
  outer: { ranks: [VECTOR, VECTOR], apply: ([a, b]) => outer(a, b) },
  transpose: { ranks: [TENSOR], apply: ([a]) => transpose(a) },
  trace: { ranks: [TENSOR], apply: ([a]) => trace(a) },
  norm: { ranks: [INDEXED], apply: ([a]) => scalar(call("sqrt", inner(a, a))) },

  dt: { ranks: [ANY], apply: ([f], { calculus }) => calculus.partial(f, TIME_SLOT) },
  grad: { ranks: [[0, 1]], apply: ([f], { calculus }) => calculus.gradient(f) },
  div: { ranks: [INDEXED], apply: ([u], { calculus }) => calculus.divergence(u) },
  curl: { ranks: [[0, 1]], apply: ([u], { calculus }) => calculus.curl(u) },
  laplacian: { ranks: [ANY], apply: ([f], { calculus }) => calculus.divergence(calculus.gradient(f)) },
  advect: { ranks: [VECTOR, ANY], apply: ([u, f], { calculus }) => dot(u, calculus.gradient(f)) },
  maxwell: { ranks: [SCALAR, SCALAR], apply: ([eps, phi], { calculus }) => calculus.maxwellStress(eps, phi) },

  dn: { ranks: [ANY], apply: ([f], { calculus, normal }) => dot(normal(), calculus.gradient(f)) },
  sgrad: { ranks: [[0, 1]], apply: ([f], context) => surfaceGradient(f, context) },
  sdiv: { ranks: [INDEXED], apply: ([u], context) => trace(surfaceGradient(u, context)) },
  slaplacian: {
    ranks: [[0, 1]],
    apply: ([f], context) => trace(surfaceGradient(surfaceGradient(f, context), context)),
  },
};

export const OPERATORS: ReadonlyMap<string, Operator> = new Map(Object.entries(TABLE));
