/**
 * A drop of electrolyte in its own vapour, over a floor at y = 0 that holds a bare electrode. The fluid obeys
 * `liquid-vapour.ts` and the potential `screened-potential.ts`, with φ = U on the electrode and 0 on every other
 * wall. Walls allow no slip, and have Young's angle when U = 0. The voltage is given as
 *
 *   η = εl U²/(2λγ),   with γ the tension.
 *
 * n is the number of cells in `radius`.
 *
 * Fields: `rho`, `u`, and `phi` over U. Diagnostic: `massDrift`. Traces, by `report`:
 *
 * - "angles", against each stage's η, at its end: `cosine`, of the angle at which a circle through the surface
 *   beyond the double layer meets the floor; and `wallAngle`, the surface's own angle there, in degrees. The
 *   value `circleError` is the surface's largest distance from those circles, in cells.
 * - "path", against time: `x` and `y` of the liquid's centroid, and `clearance`, the height of its lowest point.
 */
import type { ScalarField } from "../fields.ts";
import type { Box } from "../geometry.ts";
import type { Substance } from "./liquid-vapour.ts";

interface VoltageStage {
  readonly eta: number;
  readonly duration: number;
}

export interface ElectrowettingProblem {
  readonly kind: "electrowetting";
  readonly substance: Substance;
  readonly radius: number;
  readonly box: Box;
  /** Both ends of x. A mirrored box begins at x = 0. */
  readonly sides: "periodic" | "mirror";
  /** A mirror stands half-way to a second plate like the floor. */
  readonly ceiling: "wall" | "mirror";
  /** In radians, through the liquid. */
  readonly youngAngle: number;
  /** The distance out of the liquid, and the liquid's velocity along y. */
  readonly start: { readonly distance: ScalarField; readonly velocity: number };
  /** Its range of x, which may be infinite. */
  readonly electrode: readonly [number, number];
  /** λ. */
  readonly debyeLength: number;
  /** εl/εg. */
  readonly permittivityRatio: number;
  readonly stages: readonly VoltageStage[];
  readonly report: "angles" | "path";
}
