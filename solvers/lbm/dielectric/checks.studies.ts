/** The checks that this method's studies share. */
import type { Check } from "../../../runner/checks.ts";
import { atMost, order } from "../../common.studies.ts";

/** Σφ is kept to round-off. */
export const KEEPS_PHASE = atMost("phaseDrift", 1e-12);

/** Against the sharp solution the coupled drop is first order. */
export function firstOrder(quantity: string, norm: "l2" | "max", ceiling: number): Check {
  return order(quantity, norm, 1, ceiling, { atLeast: 0.9, relative: true });
}
