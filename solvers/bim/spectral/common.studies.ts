/** What the studies of the spectral method share. */
import type { Check, OrderCheck } from "../../../runner/checks.ts";
import type { Ladder } from "../../../runner/study.ts";
import { bimSpectral3d } from "./solver.ts";

export const PAPER = "Firouznia, Bryngelson and Saintillan 2023";
export const QUICK = { solver: bimSpectral3d, tier: "quick" } as const;
export const FULL = { solver: bimSpectral3d, tier: "full" } as const;
export const PATCH = { quadrature: "patch" };

export function degrees(...n: number[]): Ladder {
  return { refine: "space", n };
}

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

/** Bounds on diagnostics. They hold at a study's own parameters only, so they are figures and not invariants. */
export function atMost(bounds: Ceilings): Check[] {
  return Object.entries(bounds).map(([quantity, bound]) => ({
    kind: "value",
    quantity,
    take: "every",
    tolerance: bound,
    figure: { value: 0, source: "the ideal" },
  }));
}

export function outcome(quantity: string, expected: string): Check {
  return { kind: "outcome", quantity, expected, take: "every" };
}
