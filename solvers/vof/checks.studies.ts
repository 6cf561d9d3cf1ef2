/** What the volume-of-fluid studies state alike. */
import type { Check } from "../../runner/checks.ts";
import { atMost } from "../common.studies.ts";

export const PAPER = "López-Herrera, Popinet and Herrada 2011";

export const KEEPS_VOLUME: Check = atMost("volumeDrift", 1e-12);
export const KEEPS_CHARGE: Check = atMost("chargeDrift", 1e-12);

/** Within a share of a figure, on the finest level unless `take` says otherwise. */
export function withinShareOf(
  quantity: string,
  value: number,
  tolerance: number,
  source: string,
  take?: "ratio",
): Check {
  return { kind: "value", quantity, figure: { value, source }, tolerance, relative: true, take };
}
