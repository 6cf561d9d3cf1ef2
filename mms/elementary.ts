/** The values of the elementary functions. Their derivatives are in derivative.ts. */

/** Beyond this, 1 − erf x is below half a unit of round-off. */
const ERF_SATURATES = 6;

/** erf x = (2/√π) exp(−x²) Σ 2ⁿ x²ⁿ⁺¹/(2n+1)!!, whose terms share one sign (Abramowitz and Stegun, 7.1.6). */
function erf(x: number): number {
  if (Math.abs(x) > ERF_SATURATES) return Math.sign(x);
  let term = x;
  let sum = x;
  for (let n = 1; Math.abs(term) > Number.EPSILON * Math.abs(sum); n++) {
    term *= (2 * x * x) / (2 * n + 1);
    sum += term;
  }
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

const { sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, asinh, acosh, atanh } = Math;
const { exp, log, sqrt, abs, sign } = Math;

// biome-ignore format: one family of functions a line
export const ELEMENTARY = {
  sin, cos, tan, asin, acos, atan, atan2,
  sinh, cosh, tanh, asinh, acosh, atanh,
  exp, log, sqrt, abs, sign, erf,
};

export type FunctionName = keyof typeof ELEMENTARY;
export type Operation = "add" | "sub" | "mul" | "div" | "neg" | "pow" | FunctionName;

const OPERATIONS: Record<Operation, (a: number, b: number) => number> = {
  ...ELEMENTARY,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  neg: (a) => -a,
  pow: (a, b) => a ** b,
};

export function operate(operation: Operation, operands: readonly number[]): number {
  return OPERATIONS[operation](operands[0], operands[1]);
}
