/**
 * The meaning of an expression: names are looked up, ranks are checked and operators are applied.
 *
 * The user's definitions come before the built-in names (`pi`, `e`, `I`, `n`, `kappa`), and a name is a
 * function only when brackets follow it. So `E`, `e`, `i`, `gamma` and `lambda` are whatever the user says.
 */
import { InputError } from "../problems/errors.ts";
import type { Sided } from "../problems/fields.ts";
import { suggestion } from "../problems/settings.ts";
import type { Calculus } from "./calculus.ts";
import { COORDINATE_NAMES } from "./coordinates.ts";
import { add, call, div, EULER, named, neg, number, PI, pow, sub, TIME_SLOT, ZERO } from "./graph.ts";
import { MAX_CHAIN } from "./limits.ts";
import { OPERATORS } from "./operators.ts";
import { errorAt, isName, parse, type Syntax } from "./syntax.ts";
import { component, describeRank, inner, mapEntries, outer, scalar, type Tensor } from "./tensor.ts";
import { tabulate, zipEntries } from "./tensor.ts";

export type Side = keyof Sided<unknown>;
/** A number or an expression, or one for each side of the interface. */
export type Definition = number | string | Sided<number | string>;

/** The text being read, and the side of the interface on which it is read. */
interface Place {
  readonly text: string;
  readonly side?: Side;
  /** The name that the text defines. Within it, `phi` can only be the azimuth. */
  readonly defines?: string;
}

type Of<Kind> = Extract<Syntax, { kind: Kind }>;

const SPECIAL_FORMS = ["diff", "jump", "inside", "outside"];
/** Higher derivatives than this are written as diff of diff. */
const HIGHEST_ORDER = 8;

export class Scope {
  private readonly slots: ReadonlyMap<string, number>;
  private readonly known = new Map<string, Tensor | "pending">();
  private readonly sides = new WeakMap<Syntax, { [side in Side]?: Tensor }>();
  private depth = 0;

  /** `levelSet` is negative inside the interface. */
  constructor(
    private readonly calculus: Calculus,
    private readonly definitions: ReadonlyMap<string, Definition>,
    private readonly levelSet?: string,
  ) {
    const coordinates = COORDINATE_NAMES[calculus.system].slice(0, calculus.dimension);
    this.slots = new Map([...coordinates.map((name, slot) => [name, slot] as const), ["t", TIME_SLOT]]);
    for (const [name, body] of definitions) {
      const sides = typeof body === "object" ? [body.inside, body.outside] : [body];
      if (sides.some((side) => typeof side === "number" && !Number.isFinite(side))) {
        throw new InputError(`"${name}" must be a finite number.`);
      }
      if (!isName(name))
        throw new InputError(`${JSON.stringify(name)} is not a name. Use letters, digits and _.`);
      if (name === "t" || (this.slots.has(name) && name !== "phi")) {
        throw new InputError(
          `"${name}" is a coordinate, so it cannot be defined. Its value belongs to the point.`,
        );
      }
    }
  }

  read(text: string, side?: Side): Tensor {
    return this.meaning(parse(text), { text, side });
  }

  private meaning(syntax: Syntax, place: Place): Tensor {
    try {
      if (++this.depth > MAX_CHAIN + 1) {
        throw new InputError(
          `An expression, with the fields it uses, chains more than the limit of ${MAX_CHAIN} operations.`,
        );
      }
      switch (syntax.kind) {
        case "number":
          return scalar(number(syntax.value));
        case "name":
          return this.lookUp(syntax, place);
        case "negate":
          return mapEntries(this.meaning(syntax.operand, place), neg);
        case "binary":
          return arithmetic(
            syntax,
            this.meaning(syntax.left, place),
            this.meaning(syntax.right, place),
            place,
          );
        case "list":
          return this.list(syntax, place);
        case "call":
          return this.call(syntax, place);
      }
    } finally {
      this.depth--;
    }
  }

  private lookUp({ name, at }: Of<"name">, place: Place): Tensor {
    const definition = this.definitions.get(name);
    const slot = this.slots.get(name);
    const isCoordinate = slot !== undefined && place.defines === name;
    if (definition !== undefined && !isCoordinate) return this.defined(name, definition, at, place);
    if (slot !== undefined) return scalar(this.calculus.variables[slot]);
    if (name === "pi" || name === "π") return scalar(PI);
    if (name === "e") return scalar(EULER);
    if (name === "I") return this.calculus.identity;
    if (name === "n" && this.levelSet !== undefined) return this.normal(at, place);
    if (name === "kappa" && this.levelSet !== undefined)
      return this.calculus.divergence(this.normal(at, place));
    if (OPERATORS.has(name)) {
      throw errorAt(
        place.text,
        at,
        `${name} is a function and needs brackets, as in ${name}(x) or ${name}(x)^2.`,
      );
    }
    const names = [...this.slots.keys(), ...this.definitions.keys()];
    const hint = name.length > 2 ? suggestion(name, names) : "";
    throw errorAt(
      place.text,
      at,
      `"${name}" has no value.${hint} Set it, or use one of ${names.join(", ")}.`,
    );
  }

  private defined(name: string, definition: Definition, at: number, { text, side }: Place): Tensor {
    const body = typeof definition === "object" ? side && definition[side] : definition;
    if (body === undefined) {
      throw errorAt(
        text,
        at,
        `"${name}" differs across the interface. Use inside(…), outside(…) or jump(…).`,
      );
    }
    if (typeof body === "number") return scalar(named(name, body));
    const key = `${name} ${side}`;
    const known = this.known.get(key);
    if (known === "pending") throw errorAt(text, at, `"${name}" is defined in terms of itself.`);
    if (known !== undefined) return known;
    this.known.set(key, "pending");
    try {
      const value = this.meaning(parse(body), { text: body, side, defines: name });
      this.known.set(key, value);
      return value;
    } catch (error) {
      this.known.delete(key);
      throw error;
    }
  }

  /** n = ∇ψ/|∇ψ|, which points outward. */
  private normal(at: number, place: Place): Tensor {
    if (this.levelSet === undefined)
      throw errorAt(place.text, at, "This needs an interface, given as a level set.");
    const levelSet = this.defined("the level set", this.levelSet, at, { text: place.text });
    if (levelSet.rank > 0) throw errorAt(this.levelSet, 0, "A level set must be a scalar.");
    const gradient = this.calculus.gradient(levelSet);
    const length = call("sqrt", inner(gradient, gradient));
    return mapEntries(gradient, (entry) => div(entry, length));
  }

  private list({ items, at }: Of<"list">, place: Place): Tensor {
    const { dimension } = this.calculus;
    if (items.length < dimension || items.length > 3) {
      const accepted = dimension === 3 ? "3" : `${dimension} to 3`;
      throw errorAt(
        place.text,
        at,
        `A vector here has ${accepted} components, but this has ${items.length}.`,
      );
    }
    const rows = items.map((item) => this.meaning(item, place));
    const odd = rows.findIndex(({ rank, size }) => rank !== rows[0].rank || rank > 1 || size > items.length);
    if (odd >= 0) {
      throw errorAt(
        place.text,
        items[odd].at,
        "A list holds scalars (a vector) or the rows of a square tensor.",
      );
    }
    return tabulate(rows[0].rank + 1, items.length, ([i, ...rest]) =>
      i < rows.length ? component(rows[i], rest) : ZERO,
    );
  }

  private call(syntax: Of<"call">, place: Place): Tensor {
    const { name, args, at } = syntax;
    if (name === "diff") return this.diff(syntax, place);
    const operator = OPERATORS.get(name);
    if (operator === undefined && !SPECIAL_FORMS.includes(name)) {
      const isValue = this.definitions.has(name) || this.slots.has(name) || name === "pi";
      const hint = isValue
        ? ` To multiply, write ${name}*(…).`
        : suggestion(name, [...OPERATORS.keys(), ...SPECIAL_FORMS]);
      throw errorAt(place.text, at, `There is no function "${name}".${hint}`);
    }
    const count = operator?.ranks.length ?? 1;
    if (args.length !== count) {
      throw errorAt(
        place.text,
        at,
        `${name} takes ${count === 1 ? "1 argument" : `${count} arguments`}, not ${args.length}.`,
      );
    }
    if (operator === undefined) return this.oneSided(syntax, place);
    const values = args.map((arg) => this.meaning(arg, place));
    values.forEach(({ rank }, i) => {
      const isCurlOfScalar = name === "curl" && rank === 0 && this.calculus.dimension === 3;
      if (operator.ranks[i].includes(rank) && !isCurlOfScalar) return;
      const accepted = isCurlOfScalar ? "a vector" : operator.ranks[i].map(describeRank).join(" or ");
      throw errorAt(
        place.text,
        args[i].at,
        `${name} takes ${accepted} here, but this is ${describeRank(rank)}.`,
      );
    });
    return operator.apply(values, { calculus: this.calculus, normal: () => this.normal(at, place) });
  }

  /** inside(f), outside(f) and jump(f) = outside(f) − inside(f). */
  private oneSided({ name, args, at }: Of<"call">, place: Place): Tensor {
    // A jump within a jump is met from both sides, and would double the work at each level.
    const known = this.sides.get(args[0]) ?? {};
    this.sides.set(args[0], known);
    const on = (side: Side): Tensor => (known[side] ??= this.meaning(args[0], { ...place, side }));
    if (name === "inside" || name === "outside") return on(name);
    const [outside, inside] = [on("outside"), on("inside")];
    if (outside.rank !== inside.rank)
      throw errorAt(place.text, at, "The two sides of this jump differ in rank.");
    return zipEntries(outside, inside, sub);
  }

  /** diff(f, x), diff(f, x, y) and diff(f, x, 2). */
  private diff({ args, at }: Of<"call">, place: Place): Tensor {
    const usage = `diff takes an expression and then variables (${[...this.slots.keys()].join(", ")}), as in diff(f, t) or diff(f, t, 2).`;
    if (args.length < 2) throw errorAt(place.text, at, usage);
    let result = this.meaning(args[0], place);
    let previous: number | undefined;
    for (const arg of args.slice(1)) {
      const slot =
        arg.kind === "name" ? this.slots.get(arg.name) : arg.kind === "number" ? previous : undefined;
      const times = arg.kind === "number" ? arg.value - 1 : 1;
      if (slot === undefined || !Number.isInteger(times) || times < 0)
        throw errorAt(place.text, arg.at, usage);
      if (times >= HIGHEST_ORDER)
        throw errorAt(place.text, arg.at, `The limit on the order of diff is ${HIGHEST_ORDER}.`);
      for (let k = 0; k < times; k++) result = this.calculus.partial(result, slot);
      previous = arg.kind === "name" ? slot : undefined;
    }
    return result;
  }
}

function arithmetic({ op, at }: Of<"binary">, a: Tensor, b: Tensor, { text }: Place): Tensor {
  const [left, right] = [describeRank(a.rank), describeRank(b.rank)];
  switch (op) {
    case "+":
    case "-":
      if (a.rank === b.rank) return zipEntries(a, b, op === "+" ? add : sub);
      throw errorAt(
        text,
        at,
        `This ${op} has ${left} on its left and ${right} on its right; they must match.`,
      );
    case "*":
      if (a.rank === 0 || b.rank === 0) return outer(a, b);
      throw errorAt(text, at, `This multiplies ${left} by ${right}. Use dot(a, b) or outer(a, b).`);
    case "/":
      if (b.rank === 0) return mapEntries(a, (entry) => div(entry, b.entries[0]));
      throw errorAt(text, at, `This divides by ${right}; only a scalar can divide.`);
    case "^":
      if (a.rank === 0 && b.rank === 0) return scalar(pow(a.entries[0], b.entries[0]));
      throw errorAt(
        text,
        at,
        `This raises ${left} to ${right}; both must be scalars. For a square, use dot(a, a).`,
      );
  }
}
