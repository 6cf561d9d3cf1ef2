/** Ladders and checks that the finite-volume studies share. */
import type { OrderCheck } from "../../runner/checks.ts";
import type { Ladder } from "../../runner/study.ts";

export function powersOfTwo(coarsest: number, finest: number): number[] {
  return Array.from({ length: Math.log2(finest / coarsest) + 1 }, (_, k) => coarsest * 2 ** k);
}

export function doubling(coarsest: number, finest: number): Ladder {
  return { refine: "space", n: powersOfTwo(coarsest, finest) };
}

/** Order 2 in the max norm of each quantity, with the ceiling on its finest relative error. */
export function secondOrder(
  ceilings: Readonly<Record<string, number>>,
  more: Partial<OrderCheck> = {},
): OrderCheck[] {
  return Object.entries(ceilings).map(([quantity, ceiling]) => ({
    kind: "order",
    quantity,
    expected: 2,
    relative: true,
    ceiling,
    ...more,
  }));
}
