/** JSON that keeps NaN and the infinities, as the strings "NaN", "Infinity" and "-Infinity". */
import { z } from "zod";

/** Any double, whether it arrives as a number or as one of those strings. */
export const real = z.union([
  z.number(),
  z.nan(),
  z.literal([Infinity, -Infinity]),
  z.enum(["NaN", "Infinity", "-Infinity"]).transform(Number),
]);

export function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    typeof item === "number" && !Number.isFinite(item) ? String(item) : item,
  );
}
