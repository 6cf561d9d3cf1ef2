/**
 * nerdamer collects the like terms of a small expression, for display.
 *
 * It misreads some numbers and simplifies some expressions wrongly. So it sees only placeholders for names
 * and for long numbers, and its result is kept only if it agrees with the original at many points.
 */
import { createRequire } from "node:module";
import { Calculus } from "../calculus.ts";
import { roundedEvaluator } from "../round-off.ts";
import { Scope } from "../scope.ts";
import { parse, rewrite, type Syntax } from "../syntax.ts";
import { toText } from "./text.ts";

const TRIALS = 16;
/** Trials in which the original must be finite. */
const FEWEST_AGREEMENTS = 3;
/** Round-off bounds by which the two forms may differ. */
const MARGIN = 10;

/** Numbers that nerdamer turns into exact fractions. */
const isPlain = (value: number): boolean => Number.isInteger(4 * value) && value <= 1000;

function nerdamer(text: string): string {
  const library = createRequire(import.meta.url)("nerdamer") as ((text: string) => { toString(): string }) & {
    flush(): void;
  };
  const result = library(text).toString();
  library.flush();
  return result;
}

/** Compares at values of both signs, since x³ and (x²)^(3/2) differ only at negative ones. */
function agree(original: string, candidate: string, names: readonly string[]): boolean {
  let agreements = 0;
  for (let trial = 1; trial <= TRIALS; trial++) {
    const spread = (k: number): number => (trial * Math.sqrt(k + Math.E)) % 1;
    const valueOf = (k: number): number => (trial % 2 === 0 ? spread(k) : 4 * spread(k) - 2);
    const scope = new Scope(
      new Calculus("cartesian", 1),
      new Map(names.map((name, k) => [name, valueOf(k)])),
    );
    const evaluate = roundedEvaluator({ point: [], scales: [] });
    const [a, b] = [original, candidate].map((text) => evaluate(scope.read(text).entries[0]));
    if (!Number.isFinite(a.value + a.noise)) continue;
    if (!(Math.abs(a.value - b.value) <= MARGIN * (a.noise + b.noise)) || !Number.isFinite(b.noise))
      return false;
    agreements++;
  }
  return agreements >= FEWEST_AGREEMENTS;
}

/** The shorter of the expression and its simplified form. */
export function tidy(syntax: Syntax, simplify: (text: string) => string = nerdamer): Syntax {
  const placeholders = new Map<string, string>();
  const originals = new Map<string, Syntax>();
  const disguised = rewrite(syntax, (node) => {
    if (node.kind !== "name" && (node.kind !== "number" || isPlain(node.value))) return node;
    const name = placeholders.get(toText(node)) ?? `q${placeholders.size + 100}`;
    placeholders.set(toText(node), name);
    originals.set(name, node);
    return { kind: "name", name, at: 0 };
  });
  const original = toText(disguised);
  try {
    const candidate = simplify(original);
    if (!agree(original, candidate, [...originals.keys()])) return syntax;
    const withExp = rewrite(parse(candidate), (node) => {
      if (node.kind === "name" && node.name === "e")
        return { kind: "call", name: "exp", args: [{ kind: "number", value: 1, at: 0 }], at: 0 };
      const isPowerOfE = node.kind === "binary" && node.op === "^" && toText(node.left) === "exp(1)";
      return isPowerOfE ? { kind: "call", name: "exp", args: [node.right], at: 0 } : node;
    });
    const result = rewrite(withExp, (node) => (node.kind === "name" && originals.get(node.name)) || node);
    return toText(result).length < toText(syntax).length ? result : syntax;
  } catch {
    // nerdamer refused the expression, or answered with something that is not in our language.
    return syntax;
  }
}
