/** A syntax tree as TeX, in the notation of vector calculus. */
import type { Syntax } from "./syntax.ts";

const GREEK = new Set(
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi
   omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega`.split(/\s+/),
);
const TEX_FUNCTIONS = new Set("sin cos tan sinh cosh tanh sec csc cot coth exp ln".split(" "));

/** How tightly a piece of TeX binds. */
const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];
type Piece = readonly [tex: string, binding: number];

/** pdfLaTeX cannot read Greek letters as they are typed. */
const TYPED_GREEK = new Map(
  Array.from("αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", (letter, i) => [letter, [...GREEK][i]]),
)
  .set("ϕ", "phi")
  .set("ϵ", "epsilon");

function word(typed: string): string {
  const text = TYPED_GREEK.get(typed) ?? typed;
  if (text === "eps") return "\\varepsilon";
  if (GREEK.has(text)) return `\\${text}`;
  return /^(.|\d+)$/.test(text) ? text : `\\mathrm{${text.replaceAll("_", "\\_")}}`;
}

/** `rho_e` and `c1` get subscripts, and the names of Greek letters become letters. */
export function nameTex(name: string): string {
  const [, stem, subscript] = /^([^_\d]+)_?((?<=_).+|\d+)$/.exec(name) ?? [];
  return stem === undefined ? word(name) : `${word(stem)}_{${word(subscript)}}`;
}

function numberTex(value: number): string {
  const [mantissa, exponent] = String(value).split("e");
  if (exponent === undefined) return mantissa;
  return `${mantissa === "1" ? "" : `${mantissa} \\times `}10^{${Number(exponent)}}`;
}

const bracket = (tex: string): string => `\\left(${tex}\\right)`;

function bound(syntax: Syntax, least: number): string {
  const [tex, binding] = piece(syntax);
  return binding < least ? bracket(tex) : tex;
}

function binary({ op, left, right }: Extract<Syntax, { kind: "binary" }>): Piece {
  if (op === "/") return [`\\frac{${toTex(left)}}{${toTex(right)}}`, POWER];
  if (op === "^") return [`{${bound(left, ATOM)}}^{${toTex(right)}}`, POWER];
  if (op === "*") {
    const factor = bound(right, PRODUCT);
    const [first, binding] = left.kind === "negate" ? piece(left) : [bound(left, PRODUCT), PRODUCT];
    return [`${first} ${/^(\{?\d|\\frac\{\d)/.test(factor) ? "\\cdot" : "\\,"} ${factor}`, binding];
  }
  const term = bound(right, op === "-" ? PRODUCT : SUM);
  return [`${toTex(left)} ${op} ${term.startsWith("-") ? bracket(term) : term}`, SUM];
}

function application({ name, args }: Extract<Syntax, { kind: "call" }>): Piece {
  const plain = (i: number): string => toTex(args[i]);
  const tight = (i: number): string => {
    const arg = args[i];
    return arg.kind === "call" && arg.name === "grad" ? toTex(arg) : bound(arg, ATOM);
  };
  const prefix = (symbol: string) => (): Piece => [`${symbol} ${tight(0)}`, PRODUCT];
  const infix = (symbol: string) => (): Piece => [bracket(`${tight(0)} ${symbol} ${tight(1)}`), ATOM];
  const partials = (): string[] =>
    args.slice(1).map((arg) => (arg.kind === "number" ? `^{${arg.value}}` : `\\partial_{${toTex(arg)}}`));
  const forms = new Map<string, () => Piece>([
    ["grad", prefix("\\nabla")],
    ["div", prefix("\\nabla \\cdot")],
    ["curl", prefix("\\nabla \\times")],
    ["laplacian", prefix("\\nabla^2")],
    ["sgrad", prefix("\\nabla_s")],
    ["sdiv", prefix("\\nabla_s \\cdot")],
    ["slaplacian", prefix("\\nabla_s^2")],
    ["dt", prefix("\\partial_t")],
    ["dn", prefix("\\partial_n")],
    ["diff", () => prefix(partials().join(""))()],
    ["dot", infix("\\cdot")],
    ["ddot", infix(":")],
    ["cross", infix("\\times")],
    ["outer", infix("\\otimes")],
    ["advect", () => [`(${tight(0)} \\cdot \\nabla) ${tight(1)}`, PRODUCT]],
    ["transpose", () => [`{${bound(args[0], ATOM)}}^{\\mathsf{T}}`, POWER]],
    ["maxwell", () => [`\\mathsf{T}_M${bracket(`${plain(0)}, ${plain(1)}`)}`, POWER]],
    ["jump", () => [`\\left[${plain(0)}\\right]`, ATOM]],
    ["inside", () => [`{${bound(args[0], ATOM)}}^{-}`, POWER]],
    ["outside", () => [`{${bound(args[0], ATOM)}}^{+}`, POWER]],
    ["sqrt", () => [`\\sqrt{${plain(0)}}`, POWER]],
    ["abs", () => [`\\left|${plain(0)}\\right|`, ATOM]],
    ["norm", () => [`\\left|${plain(0)}\\right|`, ATOM]],
  ]);
  const form = forms.get(name);
  if (form !== undefined) return form();
  const shown = name === "log" ? "ln" : name;
  const head = TEX_FUNCTIONS.has(shown) ? `\\${shown}` : `\\operatorname{${shown.replaceAll("_", "\\_")}}`;
  return [head + bracket(args.map(toTex).join(", ")), POWER];
}

function piece(syntax: Syntax): Piece {
  switch (syntax.kind) {
    case "number": {
      const tex = numberTex(syntax.value);
      return [tex, tex.includes("^") ? PRODUCT : ATOM];
    }
    case "name":
      return [nameTex(syntax.name), ATOM];
    case "negate":
      return [`-${bound(syntax.operand, PRODUCT)}`, SUM];
    case "list":
      return [bracket(syntax.items.map(toTex).join(",\\; ")), ATOM];
    case "binary":
      return binary(syntax);
    case "call":
      return application(syntax);
  }
}

export function toTex(syntax: Syntax): string {
  return piece(syntax)[0];
}
