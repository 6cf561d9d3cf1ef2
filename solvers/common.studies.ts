/** Short forms of the ladders and checks that every method's studies use. */
import type { Norm } from "../problems/reference.ts";
import type { Check, OrderCheck } from "../runner/checks.ts";
import type { Ladder } from "../runner/study.ts";

export function space(...n: number[]): Ladder {
  return { refine: "space", n };
}

export function order(
  quantity: string,
  norm: Norm,
  expected: number,
  ceiling: number,
  rest: Partial<OrderCheck> = {},
): Check {
  return { kind: "order", quantity, norm, expected, ceiling, ...rest };
}

/** Within a share of the answer, on the finest level. */
export function within(quantity: string, tolerance: number): Check {
  return { kind: "value", quantity, tolerance, relative: true };
}

/** Each quantity within its own distance of the answer, on the finest level. */
export function errorsBelow(tolerances: Readonly<Record<string, number>>): Check[] {
  return Object.entries(tolerances).map(([quantity, tolerance]) => ({ kind: "value", quantity, tolerance }));
}

/** Within a distance of a figure from elsewhere, on the finest level. */
export function near(quantity: string, value: number, source: string, tolerance: number): Check {
  return { kind: "value", quantity, tolerance, figure: { value, source } };
}

/** On every level, unless `take` says otherwise. */
export function atMost(quantity: string, bound: number, take?: "finest"): Check {
  return { kind: "invariant", quantity, atMost: bound, take };
}

/** On every level, for a diagnostic whose bound holds at the study's own parameters only, however small it is. */
export function below(quantity: string, bound: number): Check {
  const figure = { value: 0, source: "the ideal" };
  return { kind: "value", quantity, tolerance: bound, take: "every", figure };
}

/** On the finest level, unless `take` says otherwise. */
export function outcome(quantity: string, expected: string, take?: "every"): Check {
  return { kind: "outcome", quantity, expected, take };
}

/** One order for several quantities, each with its own ceiling. */
export function orders(
  norm: Norm,
  expected: number,
  ceilings: Readonly<Record<string, number>>,
  rest: Partial<OrderCheck> = {},
): Check[] {
  return Object.entries(ceilings).map(([quantity, ceiling]) =>
    order(quantity, norm, expected, ceiling, rest),
  );
}

/** As `errorsBelow`, for fields in the L2 norm. */
export function l2ErrorsBelow(tolerances: Readonly<Record<string, number>>): Check[] {
  return Object.entries(tolerances).map(([quantity, tolerance]) => ({
    kind: "value",
    quantity,
    norm: "l2",
    tolerance,
  }));
}
