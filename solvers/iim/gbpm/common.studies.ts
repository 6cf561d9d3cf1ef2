/** What the studies of the particle method share. */
import type { OrderCheck } from "../../../runner/checks.ts";
import { iimGbpm3d } from "./solver.ts";

export const PAPER = "Hsu, Hu and Lai 2019";
export const QUICK = { solver: iimGbpm3d, tier: "quick" } as const;
export const FULL = { solver: iimGbpm3d, tier: "full" } as const;
export const LONG = { solver: iimGbpm3d, tier: "long" } as const;
export const HALVED = { mirror: "x" };

/** For each quantity, the largest error allowed on the finest level. */
type Ceilings = Readonly<Record<string, number>>;

/**
 * Errors scatter with the way the surface cuts the grid, so orders are fitted over all levels. On these grids the
 * potential's and the fits' errors, which fall faster, can outweigh one of first order.
 */
export function orders(expected: number, atLeast: number, ceilings: Ceilings): OrderCheck[] {
  return Object.entries(ceilings).map(([quantity, ceiling]) => ({
    kind: "order",
    quantity,
    expected,
    atLeast,
    atMost: expected + 2.5,
    ceiling,
    fit: "all",
  }));
}
