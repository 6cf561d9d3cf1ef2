/** Numerical derivatives and comparisons, with which references are put back into their own equations. */
import { expect } from "vitest";
import type { ScalarField } from "../../problems/fields.ts";
import type { Reference } from "../../problems/reference.ts";

type Curve = (x: number) => number;

/** Eighth-order central differences. */
export function derivative(f: Curve, x: number, h: number) {
  const weights = [4 / 5, -1 / 5, 4 / 105, -1 / 280];
  return weights.reduce((sum, w, k) => sum + w * (f(x + (k + 1) * h) - f(x - (k + 1) * h)), 0) / h;
}

export function secondDerivative(f: Curve, x: number, h: number) {
  const weights = [8 / 5, -1 / 5, 8 / 315, -1 / 560];
  const centre = 2 * f(x);
  return (
    weights.reduce((sum, w, k) => sum + w * (f(x + (k + 1) * h) + f(x - (k + 1) * h) - centre), 0) / h ** 2
  );
}

export function expectRelative(actual: number | undefined, expected: number, tolerance = 1e-10) {
  const error = Math.abs((actual ?? Number.NaN) - expected);
  expect(error, `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance * Math.abs(expected));
}

/** A scalar field of a reference along its first coordinate. */
export function profile(reference: Reference, name: string): Curve {
  const field = reference.fields?.[name].exact as ScalarField;
  return (x) => field(x, 0, 0, reference.time ?? 0);
}
