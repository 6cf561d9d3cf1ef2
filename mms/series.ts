/**
 * Laurent series of an expression about the axis, in the distance ε from it: f = Σ cₖ εᵏ.
 *
 * Curvilinear operators divide by r and by sin θ, so on the axis their formulas read 0/0. Expanding every
 * node finds the limit to any order of derivative, and finds out when there is none. The coefficients are
 * expressions in the other variables, each made only when asked for. Recurrences: Knuth 1997, §4.7.
 */
import type { Singularity } from "./coordinates.ts";
import { slopes } from "./derivative.ts";
import type { FunctionName } from "./elementary.ts";
import {
  add,
  call,
  div,
  isConstant,
  mul,
  type Node,
  neg,
  number,
  ONE,
  pow,
  sub,
  sum,
  ZERO,
} from "./graph.ts";

interface Series {
  /** No term has a lower power, though this one may vanish. */
  readonly low: number;
  readonly at: (power: number) => Node;
}

/** A denominator whose first terms all vanish, up to this many, is taken to be zero. */
const DEEPEST_ZERO = 12;
/** Whole powers up to here are multiplied out, which unlike the recurrence never divides by the base. */
const LARGEST_PRODUCT = 64;

class NoSeries extends Error {}

function lazy(low: number, coefficient: (power: number) => Node): Series {
  const known: Node[] = [];
  return { low, at: (power) => (power < low ? ZERO : (known[power - low] ??= coefficient(power))) };
}

function sumOver(first: number, last: number, term: (j: number) => Node): Node {
  return sum(Array.from({ length: Math.max(0, last - first + 1) }, (_, j) => term(first + j)));
}

function product(a: Series, b: Series): Series {
  return lazy(a.low + b.low, (k) => sumOver(a.low, k - b.low, (j) => mul(a.at(j), b.at(k - j))));
}

/** q = a/b from a = qb. The first term of b must not vanish. */
function quotient(a: Series, b: Series): Series {
  const q: Series = lazy(a.low - b.low, (k) => {
    const known = sumOver(q.low, k - 1, (j) => mul(q.at(j), b.at(k + b.low - j)));
    return div(sub(a.at(k + b.low), known), b.at(b.low));
  });
  return q;
}

/** b = aᵖ from ab′ = pa′b. The first term of a must not vanish. */
function realPower(a: Series, exponent: Node): Series {
  const low = a.low * (exponent.value ?? Number.NaN);
  if (!Number.isInteger(low)) throw new NoSeries();
  const b: Series = lazy(low, (power) => {
    const k = power - low;
    if (k === 0) return pow(a.at(a.low), exponent);
    const weight = (j: number): Node => sub(mul(exponent, number(j)), number(k - j));
    const total = sumOver(1, k, (j) => mul(weight(j), mul(a.at(a.low + j), b.at(power - j))));
    return div(total, mul(number(k), a.at(a.low)));
  });
  return b;
}

class Expansion {
  private readonly known = new Map<Node, Series>();

  constructor(
    private readonly about: Singularity,
    private readonly vanishes: (coefficient: Node) => boolean,
  ) {}

  /** The series of a node that must stay bounded. */
  bounded(node: Node): Series {
    const series = this.of(node);
    if (series.low < 0) throw new NoSeries();
    return series;
  }

  /** The series from its first term that does not vanish. */
  private leading(node: Node): Series {
    const series = this.of(node);
    for (let k = series.low; k <= series.low + DEEPEST_ZERO; k++) {
      if (!this.vanishes(series.at(k))) return lazy(k, series.at);
    }
    throw new NoSeries();
  }

  /** Poles that cancel are dropped at once: each one kept would cost a further term of every operand. */
  private of(node: Node): Series {
    const known = this.known.get(node);
    if (known !== undefined) return known;
    let series = this.expand(node);
    while (series.low < 0 && this.vanishes(series.at(series.low))) series = lazy(series.low + 1, series.at);
    this.known.set(node, series);
    return series;
  }

  private expand(node: Node): Series {
    const { variable, at, direction } = this.about;
    if (node === variable) return lazy(0, (k) => [at, number(direction)][k] ?? ZERO);
    const { op } = node;
    if (op === "variable" || op === "number" || op === "named" || isConstant(node)) {
      return lazy(0, (k) => (k === 0 ? node : ZERO));
    }
    const [a, b] = node.args;
    switch (op) {
      case "add":
      case "sub": {
        const [left, right, combine] = [this.of(a), this.of(b), op === "add" ? add : sub];
        return lazy(Math.min(left.low, right.low), (k) => combine(left.at(k), right.at(k)));
      }
      case "neg":
        return lazy(this.of(a).low, (k) => neg(this.of(a).at(k)));
      case "mul":
        return product(this.of(a), this.of(b));
      case "div":
        return quotient(this.of(a), this.leading(b));
      case "pow":
        return this.power(a, b);
      case "sqrt":
        return this.power(a, number(0.5));
      case "abs":
        return this.of(mul(call("sign", a), a));
      case "sign": {
        const series = this.leading(a);
        return lazy(0, (k) => (k === 0 ? call("sign", series.at(series.low)) : ZERO));
      }
      default:
        return this.composition(op, node);
    }
  }

  private power(base: Node, exponent: Node): Series {
    const count = exponent.value ?? Number.NaN;
    const isProduct = Number.isInteger(count) && count > 0 && count <= LARGEST_PRODUCT;
    if (!isProduct) return realPower(this.leading(base), exponent);
    return Array.from({ length: count }, () => this.of(base)).reduce(product, this.of(ONE));
  }

  /** g = f(a) from g′ = f′(a) a′, summed over the arguments of f. */
  private composition(name: FunctionName, node: Node): Series {
    const args = node.args.map((arg) => this.bounded(arg));
    return lazy(0, (k) => {
      if (k === 0) return call(name, ...args.map((arg) => arg.at(0)));
      const terms = slopes(name, node).map((slope, i) => {
        const outer = this.bounded(slope);
        return sumOver(1, k, (j) => mul(mul(number(j), args[i].at(j)), outer.at(k - j)));
      });
      return div(sum(terms), number(k));
    });
  }
}

/** c₀ … of each node, `terms` of them; or undefined if a node is unbounded or has no power series there. */
export function taylorCoefficients(
  node: Node,
  about: Singularity,
  terms: number,
  vanishes: (coefficient: Node) => boolean,
): Node[] | undefined {
  try {
    const series = new Expansion(about, vanishes).bounded(node);
    return Array.from({ length: terms }, (_, k) => series.at(k));
  } catch (error) {
    if (error instanceof NoSeries) return undefined;
    throw error;
  }
}
