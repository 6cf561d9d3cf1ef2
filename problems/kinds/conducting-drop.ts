/**
 * An uncharged conducting drop at rest in a uniform field (Taylor 1964):
 *
 *   ∇²φ = 0 outside,   φ constant on the drop,   κ − ½ Ca Eₙ² = constant,
 *
 * in the units and with the field direction of drop.ts. The equilibria form one branch from the round drop.
 * Along it the aspect ratio, the distance from pole to pole over the width at the equator, keeps rising,
 * while Ca rises to a fold and falls again.
 *
 * n is the number of elements on the curve.
 *
 * Values: `Ca` and `aspect`. The trace `Ca` against the aspect ratio is the branch so far.
 */
import type { PlaneGeometry } from "../geometry.ts";

export interface ConductingDropProblem {
  readonly kind: "conducting-drop";
  readonly geometry: PlaneGeometry;
  /** The equilibrium wanted: that of a given aspect ratio above 1, or that of the largest Ca. */
  readonly aspect: number | "fold";
}
