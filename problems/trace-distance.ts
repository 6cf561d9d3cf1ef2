import type { Trace } from "./solution.ts";

/** The largest distance of a trace from its exact curve. */
export function distanceFrom({ x, y }: Trace, exact: (x: number) => number): number {
  return y.reduce((most, value, k) => Math.max(most, Math.abs(value - exact(x[k]))), 0);
}
