/** Checks that the immersed interface methods state alike. */
import type { Check } from "../../runner/checks.ts";

/** Errors scatter with the way the interface cuts the grid, so every order is fitted over all levels. */
export function secondOrder(quantity: string, ceiling: number, atLeast: number = 1.8): Check {
  return { kind: "order", quantity, expected: 2, atLeast, ceiling, fit: "all" };
}

/** For slopes and tractions, which Hu, Lai and Young (2015) find a little short of second order. */
export function nearlySecondOrder(quantity: string, ceiling: number): Check {
  return secondOrder(quantity, ceiling, 1.6);
}

/** The default planar drop's D between plain walls at four radii, over that at eight. */
export const plainWallRatio: Check = {
  kind: "value",
  quantity: "D",
  take: "ratio",
  model: true,
  tolerance: 0.01,
  figure: { value: 1.045, source: "independent computation: multipole solution in the two boxes" },
};

/** For a field whose largest error lies where it is smeared, and says nothing of the rest. */
export function meanErrorBelow(quantity: string, tolerance: number): Check {
  return { kind: "value", quantity, norm: "l1", tolerance };
}

/** A short run with inertia, real electrodes and shearing walls, on which two methods check each other. */
export const SHEARED = { R: 0.5, Oh: 0.5, shear: 0.4, time: 1, halfWidth: 2.5 };
