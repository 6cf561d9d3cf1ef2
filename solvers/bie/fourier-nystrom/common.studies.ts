/** What the studies of the Fourier-Nyström method share. */
import type { Check, OrderCheck } from "../../../runner/checks.ts";
import type { PublishedFigure } from "../../../runner/study.ts";
import { order } from "../../common.studies.ts";
import { bieFourierNystrom } from "./solver.ts";

export const QUICK = { solver: bieFourierNystrom, tier: "quick" } as const;
export const FULL = { solver: bieFourierNystrom, tier: "full" } as const;

export function table(name: string): string {
  return `Young 2011, Table ${name}`;
}

/** Interpolation on a panel has order 10. Far from the surface Gauss's order 20 shows, so there is no upper bound. */
export function highOrder(quantity: string, ceiling: number, rest: Partial<OrderCheck> = {}): Check {
  return order(quantity, "max", 10, ceiling, { atLeast: 8, atMost: Infinity, relative: true, ...rest });
}

/** Within a share of the answer, on every level. */
export function alwaysWithin(quantity: string, tolerance: number): Check {
  return { kind: "value", quantity, tolerance, relative: true, take: "every" };
}

/** The thesis's errors in φ, by the number of panels. */
export function errorsOf(source: string, errors: Readonly<Record<number, number>>): PublishedFigure[] {
  return Object.entries(errors).map(([n, value]) => ({
    quantity: "phi",
    norm: "max",
    n: Number(n),
    value,
    source,
  }));
}
