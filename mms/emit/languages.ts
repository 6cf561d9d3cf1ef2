/** How each programming language spells a function of a point. */
import type { FunctionName } from "../elementary.ts";
import { wrap } from "./layout.ts";

export interface Routine {
  readonly name: string;
  readonly parameters: readonly string[];
  /** The number of values that it returns in an array; undefined if it returns one number. */
  readonly length?: number;
  /** Every temporary that it assigns. */
  readonly locals: readonly string[];
}

export interface Dialect {
  readonly comment: string;
  readonly indent: string;
  /** Spells a number that has a decimal point, so that no division is a division of integers. */
  readonly literal?: (decimal: string) => string;
  /** The operator for whole powers, which is real for a negative base. Without one, `pow` is called. */
  readonly wholePower?: string;
  readonly call: (name: FunctionName | "pow", args: readonly string[]) => string;
  readonly preamble: (usesErf: boolean) => string[];
  readonly assign: (name: string, value: string) => string;
  /** Hands back the values and leaves the routine. */
  readonly result: (routine: Routine, values: readonly string[]) => string[];
  /** The lines that open and close a conditional block, and a routine. */
  readonly when: (condition: string) => [string[], string[]];
  readonly routine: (routine: Routine) => [string[], string[]];
  /** Breaks a line that the language would refuse. */
  readonly fold?: (line: string) => string[];
}

const plainCall = (name: string, args: readonly string[]): string => `${name}(${args.join(", ")})`;
const plainAssign = (name: string, value: string): string => `${name} = ${value}`;
const typed = (parameters: readonly string[], type: string): string =>
  parameters.map((name) => name + type).join(", ");

function returned(indent: string, end: string): Dialect["result"] {
  return ({ length }, values) =>
    length === undefined
      ? [`return ${values[0]}${end}`]
      : ["return [", ...values.map((value) => `${indent}${value},`), `]${end}`];
}

const c: Dialect = {
  comment: "//",
  indent: "    ",
  call: (name, args) =>
    name === "sign"
      ? `((double)((${args[0]} > 0.0) - (${args[0]} < 0.0)))`
      : plainCall(name === "abs" ? "fabs" : name, args),
  preamble: () => ["#include <math.h>"],
  assign: (name, value) => `const double ${name} = ${value};`,
  result: ({ length }, values) =>
    length === undefined
      ? [`return ${values[0]};`]
      : [...values.map((value, i) => `s[${i}] = ${value};`), "return;"],
  when: (condition) => [[`if (${condition}) {`], ["}"]],
  routine: ({ name, parameters, length }) => {
    const inputs = parameters.map((parameter) => `double ${parameter}`).join(", ");
    const head =
      length === undefined ? `double ${name}(${inputs})` : `void ${name}(${inputs}, double s[${length}])`;
    return [[head, "{", `    ${parameters.map((parameter) => `(void)${parameter};`).join(" ")}`], ["}"]];
  },
};

/** Free-form Fortran allows 132 characters a line. */
const FORTRAN_WIDTH = 100;

const fortran: Dialect = {
  comment: "!",
  indent: "  ",
  literal: (decimal) => (decimal.includes("e") ? decimal.replace("e", "d") : `${decimal}d0`),
  wholePower: "**",
  call: (name, args) => {
    if (name === "pow") return `((${args[0]})**(${args[1]}))`;
    if (name === "sign") return `merge(sign(1d0, ${args[0]}), 0d0, abs(${args[0]}) > 0d0)`;
    return plainCall(name, args);
  },
  preamble: () => [],
  assign: plainAssign,
  result: ({ length }, values) => [
    ...values.map((value, i) => `s${length === undefined ? "" : `(${i + 1})`} = ${value}`),
    "return",
  ],
  when: (condition) => [[`if (${condition}) then`], ["end if"]],
  routine: ({ name, parameters, length, locals }) => [
    [
      `pure function ${name}(${parameters.join(", ")}) result(s)`,
      "  implicit none",
      `  double precision, intent(in) :: ${parameters.join(", ")}`,
      `  double precision :: s${length === undefined ? "" : `(${length})`}`,
      ...wrap(locals.join(" "), 60).map((names) => `  double precision :: ${names.replaceAll(" ", ", ")}`),
    ],
    [`end function ${name}`],
  ],
  fold: (line) => {
    if (line.length <= FORTRAN_WIDTH) return [line];
    const margin = " ".repeat(line.search(/\S/));
    return wrap(line, FORTRAN_WIDTH).map(
      (piece, i, all) => `${margin}${i > 0 ? "  " : ""}${piece}${i < all.length - 1 ? " &" : ""}`,
    );
  },
};

const python: Dialect = {
  comment: "#",
  indent: "    ",
  wholePower: "**",
  // math.pow refuses a fractional power of a negative number, where ** would return a complex one.
  call: (name, args) =>
    name === "sign"
      ? `(float(${args[0]} > 0.0) - float(${args[0]} < 0.0))`
      : plainCall(name === "abs" ? name : `math.${name}`, args),
  preamble: () => ["import math"],
  assign: plainAssign,
  result: returned("    ", ""),
  when: (condition) => [[`if ${condition}:`], []],
  routine: ({ name, parameters }) => [[`def ${name}(${parameters.join(", ")}):`], []],
};

const julia: Dialect = {
  comment: "#",
  indent: "    ",
  wholePower: "^",
  call: (name, args) =>
    name === "pow" ? `((${args[0]})^(${args[1]}))` : plainCall(name === "atan2" ? "atan" : name, args),
  preamble: (usesErf) => (usesErf ? ["using SpecialFunctions: erf"] : []),
  assign: plainAssign,
  result: returned("    ", ""),
  when: (condition) => [[`if ${condition}`], ["end"]],
  routine: ({ name, parameters }) => [[`function ${name}(${typed(parameters, "::Float64")})`], ["end"]],
};

const matlab: Dialect = {
  comment: "%",
  indent: "    ",
  wholePower: "^",
  // The plain functions would return complex numbers without a word.
  call: (name, args) => plainCall(["pow", "sqrt", "log"].includes(name) ? `real${name}` : name, args),
  preamble: () => [],
  assign: (name, value) => `${name} = ${value};`,
  result: ({ length }, values) => [
    ...(length === undefined
      ? [`s = ${values[0]};`]
      : [`s = zeros(${length}, 1);`, ...values.map((value, i) => `s(${i + 1}) = ${value};`)]),
    "return",
  ],
  when: (condition) => [[`if ${condition}`], ["end"]],
  routine: ({ name, parameters }) => [[`function s = ${name}(${parameters.join(", ")})`], ["end"]],
};

const TYPESCRIPT_ERF = `function erf(x: number): number {
  if (Math.abs(x) > 6) return Math.sign(x);
  let [term, sum] = [x, x];
  for (let k = 3; Math.abs(term) > 1e-17 * Math.abs(sum); k += 2) sum += term *= (2 * x * x) / k;
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}`;

const typescript: Dialect = {
  comment: "//",
  indent: "  ",
  call: (name, args) => plainCall(name === "erf" ? name : `Math.${name}`, args),
  preamble: (usesErf) => (usesErf ? [TYPESCRIPT_ERF] : []),
  assign: (name, value) => `const ${name} = ${value};`,
  result: returned("  ", ";"),
  when: c.when,
  routine: ({ name, parameters, length }) => [
    [
      `export function ${name}(${typed(parameters, ": number")}): number${length === undefined ? "" : "[]"} {`,
    ],
    ["}"],
  ],
};

export const DIALECTS = { c, fortran, python, julia, matlab, typescript };

export type Language = keyof typeof DIALECTS | "latex";
export const LANGUAGES = [...Object.keys(DIALECTS), "latex"] as readonly Language[];
