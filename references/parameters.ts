/** Schemas that many cases' parameters share. */
import { z } from "zod";

/** Wide enough for SI values, and narrow enough that the fourth power of a quotient is still a double. */
const [SMALLEST, LARGEST] = [1e-30, 1e30];

export function positive(description: string): z.ZodNumber {
  return z.number().positive().min(SMALLEST).max(LARGEST).describe(description);
}

export function nonNegative(description: string): z.ZodNumber {
  return z.number().min(0).max(LARGEST).describe(description);
}
