/** What a study can ask of its levels. Checks are plain data; docs/verdicts.md gives the rules. */
import type { Norm } from "../problems/reference.ts";

interface Common {
  /** A field or value of the reference; or, where no answer is needed, any value or diagnostic. */
  readonly quantity: string;
  /** Marks a distance between two models, which reports show apart from discretisation error. */
  readonly model?: boolean;
}

/**
 * A check that is missed today, and why. `holds` overrides the thresholds with what is reached: the check
 * is amber while those are met, and red once they are not.
 */
interface Gap<Thresholds> {
  readonly gap?: { readonly reason: string; readonly holds: Partial<Thresholds> };
}

interface OrderThresholds {
  /** The design order. */
  readonly expected: number;
  /** The lowest order that passes; `expected` − 0.2 if left out. */
  readonly atLeast?: number;
  /** An order above this is inconclusive; if left out, `expected` plus the larger of 1.5 and ¾ `expected`. */
  readonly atMost?: number;
  /** The largest error allowed on the finest level. */
  readonly ceiling: number;
  /** "all" fits every level, for errors that scatter with how an interface cuts the grid. */
  readonly fit?: "finest" | "all";
}

/** The error falls as hᵖ, and ends below a ceiling. */
export interface OrderCheck extends Common, OrderThresholds, Gap<OrderThresholds> {
  readonly kind: "order";
  /** "max" if left out. For a scalar all three are the same. */
  readonly norm?: Norm;
  /** Divides errors by the same norm of the answer. `ceiling` and `floor` are then relative too. */
  readonly relative?: boolean;
  /** Errors below this come from a solver tolerance, not from the mesh. Round-off needs no floor. */
  readonly floor?: number;
  /**
   * Uses differences between successive levels in place of the reference, as happens anyway for a quantity
   * with no answer. A field or a trace must then have the same sample points on every level.
   */
  readonly successive?: boolean;
}

interface ValueThresholds {
  readonly tolerance: number;
}

/** A scalar lies within a tolerance of the answer or of a published figure; or a field's error does. */
export interface ValueCheck extends Common, ValueThresholds, Gap<ValueThresholds> {
  readonly kind: "value";
  readonly norm?: Norm;
  readonly relative?: boolean;
  /** A figure to compare with in place of the reference, and where it comes from. */
  readonly figure?: { readonly value: number; readonly source: string };
  /**
   * What is compared; "finest" if left out. "every": each level. "limit": the polynomial in h through all
   * levels, at h = 0. "exponent": the slope of ln|value| against ln h. "ratio": first level over last.
   * The last three need a `figure`, except that a limit may use the finest level's answer.
   */
  readonly take?: "finest" | "every" | "limit" | "exponent" | "ratio";
}

interface Bounds {
  readonly atMost?: number;
  readonly atLeast?: number;
}

/** A value or diagnostic stays within bounds; with `norm`, the quantity's error does. */
export interface InvariantCheck extends Common, Bounds, Gap<Bounds> {
  readonly kind: "invariant";
  readonly norm?: Norm;
  /** "every" if left out. */
  readonly take?: "finest" | "every";
}

/** An outcome of the solution, or with quantity "status" the status that the solver stops with. */
export interface OutcomeCheck extends Common, Gap<{ readonly expected: string }> {
  readonly kind: "outcome";
  readonly expected: string;
  /** "finest" if left out. */
  readonly take?: "finest" | "every";
}

/** A value moves one way from each level to the next; with `norm`, the quantity's error does. */
export interface TrendCheck extends Common, Gap<{ readonly direction: "falls" | "rises" | "any" }> {
  readonly kind: "trend";
  readonly norm?: Norm;
  readonly direction: "falls" | "rises" | "any";
}

/** Errors are at most `factor` times those of a published table. */
export interface PublishedCheck extends Common, Gap<{ readonly factor: number }> {
  readonly kind: "published";
  readonly norm?: Norm;
  readonly source: string;
  /** The table's errors by n. */
  readonly errors: Readonly<Record<number, number>>;
  readonly factor: number;
}

export type Check = OrderCheck | ValueCheck | InvariantCheck | OutcomeCheck | TrendCheck | PublishedCheck;

/** Why a check or a study failed. A control names the one it must fail with. */
export const FAILURES = [
  "order-too-low",
  "stalls",
  "grows",
  "ignores-resolution",
  "above-ceiling",
  "not-finite",
  "off-value",
  "broken-invariant",
  "wrong-outcome",
  "wrong-trend",
  "missing",
  "stopped",
  "crashed",
  "timed-out",
  "bad-reference",
  "control-not-caught",
  "regressed",
] as const;
export type Failure = (typeof FAILURES)[number];
