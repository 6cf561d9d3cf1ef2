/** What the drift and vacuum cases share. */
import { z } from "zod";
import type { Gap } from "../../problems/kinds/space-charge.ts";
import type { Reference } from "../../problems/reference.ts";

export const windowParameter = z
  .number()
  .min(0)
  .max(0.99)
  .default(0)
  .describe("Fraction of the gap, next to the emitter, that is cut off and replaced by exact data");

/** The part of a gap that is left beyond a window. */
export function beyondWindow(gap: Gap, window: number): Gap {
  return { ...gap, emitter: gap.emitter + window * (gap.collector - gap.emitter) };
}

export function gapDomain({ shape, emitter, collector }: Gap): Pick<Reference, "coordinates" | "domain"> {
  const name = shape === "planar" ? "x" : "r";
  const [lower, upper] = [Math.min(emitter, collector), Math.max(emitter, collector)];
  return {
    coordinates: [name],
    domain: {
      description: `${lower} ≤ ${name} ≤ ${upper}`,
      contains: (x, y) => {
        const across = shape === "planar" || y === 0 ? x : Math.hypot(x, y);
        return across >= lower && across <= upper;
      },
    },
  };
}
