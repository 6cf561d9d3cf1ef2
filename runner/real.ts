/** Reads the numbers that json.ts writes. */
import { z } from "zod";

/** Any double, whether it arrives as a number or as the string "NaN", "Infinity" or "-Infinity". */
export const real = z.union([
  z.number(),
  z.nan(),
  z.literal([Infinity, -Infinity]),
  z.enum(["NaN", "Infinity", "-Infinity"]).transform(Number),
]);
