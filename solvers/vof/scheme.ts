/** The choices that the paper compares. */
import type { Mean } from "./properties.ts";

export interface Scheme {
  /** Of ε and K on the faces. */
  readonly mean: Mean;
  /** The implicit share of conduction; chosen from the step if left out. */
  readonly theta?: number;
  /** Eq. 32, or Eq. 31. */
  readonly force: "face-stress" | "pointwise";
  /** Eq. 21, or Eq. 34. */
  readonly charge: "flux" | "bulk-relaxation";
}
