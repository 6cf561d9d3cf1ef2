/** Random expressions in x and y, each with a plain JavaScript function that shares nothing with the graph. */
import fc from "fast-check";

const { sin, cos, exp, tanh, atan, atan2, asinh, sqrt, log } = Math;

/** Smooth and bounded for every real operand, so that any nesting of them is too. */
const UNARY = [
  [(a) => `-(${a})`, (a) => -a],
  [(a) => `sin(${a})`, sin],
  [(a) => `cos(${a})^3`, (a) => cos(a) ** 3],
  [(a) => `tanh(${a})`, tanh],
  [(a) => `atan(${a})`, atan],
  [(a) => `asinh(${a})`, asinh],
  [(a) => `exp(-(${a})**2)`, (a) => exp(-(a * a))],
  [(a) => `sqrt(1 + (${a})^2)`, (a) => sqrt(1 + a * a)],
  [(a) => `log(2 + sin(${a}))`, (a) => log(2 + sin(a))],
  [(a) => `(2 + cos(${a}))^(-3/2)`, (a) => (2 + cos(a)) ** -1.5],
  [(a) => `(sin(${a}) - 2)^-2`, (a) => (sin(a) - 2) ** -2],
];
const BINARY = [
  [(a, b) => `${a} + ${b}`, (a, b) => a + b],
  [(a, b) => `${a} - (${b})`, (a, b) => a - b],
  [(a, b) => `(${a})*(${b})`, (a, b) => a * b],
  [(a, b) => `(${a})/(1 + (${b})^2)`, (a, b) => a / (1 + b * b)],
  [(a, b) => `atan2(${a}, 2 + cos(${b}))`, (a, b) => atan2(a, 2 + cos(b))],
  [(a, b) => `(2 + sin(${a}))^cos(${b})`, (a, b) => (2 + sin(a)) ** cos(b)],
];

const leaf = fc.constantFrom(
  { text: "x", value: (x) => x },
  { text: "y", value: (_x, y) => y },
  { text: "x*y", value: (x, y) => x * y },
  ...[0, 1, 2, 0.3].map((constant) => ({ text: String(constant), value: () => constant })),
  { text: "1/3", value: () => 1 / 3 },
);

export function expressions(depth = 4) {
  if (depth === 0) return leaf;
  const operand = expressions(depth - 1);
  const applying = (operations, ...operands) =>
    fc.tuple(fc.constantFrom(...operations), ...operands).map(([[write, compute], ...parts]) => ({
      text: write(...parts.map((part) => part.text)),
      value: (x, y) => compute(...parts.map((part) => part.value(x, y))),
    }));
  return fc.oneof(
    leaf,
    applying(UNARY, operand),
    applying(BINARY, operand, operand),
    applying(BINARY, operand, operand),
  );
}

export const coordinate = fc.integer({ min: -1000, max: 1000 }).map((k) => k / 1000);
export const SQUARE = [
  [-1, 1],
  [-1, 1],
];
