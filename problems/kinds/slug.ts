/** Heat transfer between two plates at y = 0 and y = 1, in units of their distance and the fluid's mean speed. */
import type { ScalarField, VectorField } from "../fields.ts";
import type { Point, Walls } from "../geometry.ts";

/** T on the lower and upper plate, or ∂T/∂n along the normal that leaves the fluid. */
export interface HeatedPlates {
  readonly type: "temperature" | "flux";
  readonly data: readonly [ScalarField, ScalarField];
}

export interface SlugHeating {
  readonly peclet: number;
  readonly plates: HeatedPlates;
  /** s; none if left out. */
  readonly source?: ScalarField;
  readonly initial: ScalarField;
  readonly endTime: number;
}

/**
 * The steady flow in a rectangular slug 0 ≤ x ≤ length, in its own frame, and then the heat that it carries:
 *
 *   u·∇u = −∇p + Δu/Re + f,   ∇·u = 0,   ∂T/∂t + u·∇T = ΔT/Pe + s.
 *
 * The walls slide, and no fluid crosses them. The ends are insulated.
 *
 * n is the number of cells from plate to plate.
 *
 * Fields: `u` at the probes; `u_grid`, `p_grid` and `T` over the slug. The value and the trace `nusselt` are the mean
 * along both plates of (∂T/∂n)/(T − T_m), where T_m(x) = ∫(u + 1)T dy takes the velocity in the laboratory's frame.
 * The diagnostic `heatImbalance` is the heat gained less the heat supplied, per unit area.
 */
export interface SlugProblem {
  readonly kind: "slug";
  readonly length: number;
  readonly reynolds: number;
  readonly force: VectorField;
  /** One set of Dirichlet walls per component. */
  readonly velocityWalls: readonly Walls[];
  readonly heating: SlugHeating | "none";
  readonly probes: readonly Point[];
}

/**
 * Graetz's problem, for a continuous stream with no conduction along it:   u(y) ∂T/∂t = ∂²T/∂y²,   t = x/Pe.
 *
 * n is the number of cells from plate to plate.
 *
 * Fields: `T` across the stream at `endTime`. The value and the trace `nusselt` are as for a slug.
 */
export interface GraetzProblem {
  readonly kind: "graetz";
  /** u > 0 between the plates. */
  readonly profile: (y: number) => number;
  readonly plates: HeatedPlates;
  readonly inlet: ScalarField;
  readonly endTime: number;
}
