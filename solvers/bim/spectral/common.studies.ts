/** What the studies of the spectral method share. */
import type { Check, OrderCheck } from "../../../runner/checks.ts";
import { bimSpectral3d } from "./solver.ts";

export const PAPER = "Firouznia, Bryngelson and Saintillan 2023";
export const QUICK = { solver: bimSpectral3d, tier: "quick" } as const;
export const FULL = { solver: bimSpectral3d, tier: "full" } as const;
export const PATCH = { quadrature: "patch" };

/** For each quantity, the largest error allowed on the finest level. */
type Ceilings = Readonly<Record<string, number>>;

/** What the sums at the probes and the search along the rays leave, whatever the degree. */
const SAMPLING_FLOOR = 2e-9;

/** An error that falls geometrically has an order that rises without bound, so only a least one is asked. */
export function spectral(ceilings: Ceilings, overrides: Partial<OrderCheck> = {}): Check[] {
  return Object.entries(ceilings).map(([quantity, ceiling]) => ({
    kind: "order",
    quantity,
    expected: 4,
    atLeast: 3,
    atMost: Number.POSITIVE_INFINITY,
    floor: SAMPLING_FLOOR,
    ceiling,
    ...overrides,
  }));
}

/** Heun's method. */
export function secondOrder(ceilings: Ceilings, overrides: Partial<OrderCheck> = {}): Check[] {
  return spectral(ceilings, { expected: 2, atLeast: 1.9, atMost: 2.1, ...overrides });
}

/** The step falls as 1/N, and its error comes to outweigh that of the series. */
export const IN_SPACE_AND_TIME: Partial<OrderCheck> = { expected: 2, atLeast: 1.6 };

/** On every level, for solutions that a few harmonics hold exactly. */
export function exact(...quantities: string[]): Check[] {
  return quantities.map((quantity) => ({
    kind: "value",
    quantity,
    take: "every",
    tolerance: ["phi", "u", "shape"].includes(quantity) ? SAMPLING_FLOOR : 1e-10,
  }));
}

type Fluids = Readonly<Record<"R" | "Q" | "lambda" | "Ca", number>>;

/** The systems of the paper's table 1, whose R is the inverse of ours. */
export const S2: Fluids = { R: 1 / 36.59, Q: 0.57, lambda: 1.41, Ca: 0.2 };
export const S4: Fluids = { R: 1 / 10.56, Q: 0.6, lambda: 0.07, Ca: 0.3 };
export const S5: Fluids = { R: 10, Q: 1.37, lambda: 1, Ca: 0.35 };

/** With the electric Reynolds number of a Mason number. */
export function atMason(fluids: Fluids, mason: number): Fluids & { readonly electricRe: number } {
  return { ...fluids, electricRe: (fluids.R + 2) / ((fluids.Q + 2) * mason) };
}
