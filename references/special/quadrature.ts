/** Adaptive Gauss-Legendre quadrature, for integrands that are smooth on the closed interval. */
import { BadReferenceError } from "../../problems/errors.ts";

const POINTS = 12;
/** Between a panel and its two halves, relative to ∫|f|. The halves are some 2²⁴ times better still. */
const TOLERANCE = 1e-13;
const MAX_PANELS = 20_000;

let rule: readonly (readonly [number, number])[] | undefined;

/** Nodes and weights on [−1, 1], by Newton's method on the Legendre recurrence. */
function gaussLegendre(): readonly (readonly [number, number])[] {
  return Array.from({ length: POINTS }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (POINTS + 0.5));
    let slope = 1;
    for (let iteration = 0; iteration < 6; iteration++) {
      let [previous, p] = [1, x];
      for (let k = 2; k <= POINTS; k++) [previous, p] = [p, ((2 * k - 1) * x * p - (k - 1) * previous) / k];
      slope = (POINTS * (x * p - previous)) / (x * x - 1);
      x -= p / slope;
    }
    return [x, 2 / ((1 - x * x) * slope * slope)];
  });
}

function panel(f: (x: number) => number, a: number, b: number): number {
  rule ??= gaussLegendre();
  let sum = 0;
  for (const [node, weight] of rule) sum += weight * f((a + b) / 2 + (node * (b - a)) / 2);
  return (sum * (b - a)) / 2;
}

export function integrate(f: (x: number) => number, lower: number, upper: number): number {
  const size = Math.abs(panel((x) => Math.abs(f(x)), lower, upper));
  let panels = 0;
  const refine = (a: number, b: number, whole: number): number => {
    const middle = (a + b) / 2;
    const [left, right] = [panel(f, a, middle), panel(f, middle, b)];
    const sum = left + right;
    if (Math.abs(sum - whole) <= TOLERANCE * Math.max(size, Math.abs(sum))) return sum;
    if (Number.isNaN(sum) || ++panels > MAX_PANELS) {
      throw new BadReferenceError(`An integral over [${lower}, ${upper}] does not settle near ${middle}.`);
    }
    return refine(a, middle, left) + refine(middle, b, right);
  };
  return refine(lower, upper, panel(f, lower, upper));
}
