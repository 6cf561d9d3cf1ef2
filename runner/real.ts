/** Reads the numbers that json.ts writes. */
import { z } from "zod";

/** Any double, whether it arrives as a number or as the string "NaN", "Infinity" or "-Infinity". */
export const real = z.union([
  z.number(),
  z.nan(),
  z.literal([Infinity, -Infinity]),
  z.enum(["NaN", "Infinity", "-Infinity"]).transform(Number),
]);

/** A list of them. Pictures make up most of a record, so the usual list of plain numbers passes in one step. */
export const reals = z.union([
  z.custom<number[]>((list) => Array.isArray(list) && list.every((item) => typeof item === "number")),
  z.array(real),
]);
