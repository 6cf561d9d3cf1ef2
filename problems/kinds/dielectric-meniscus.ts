/**
 * The resting shape of a sharp interface between two perfect dielectrics, in two or three dimensions:
 *
 *   ∇·(ε∇V) = 0,   γκ = n·[ε(EE − ½E²I)]·n − [p],   p uniform in each fluid,
 *
 * with the volume of the inner fluid kept, [x] = outside − inside, and ε relative to the vacuum's. The floor is
 * the lower side of the last coordinate. n is the number of cells per unit of length.
 *
 * A solver reports `pressureJump` (inside − outside, far from the interface), and the fields `phase` (+1
 * inside, −1 outside) and `V`. The first outline is the interface in the first and last coordinates; in three
 * dimensions, its mean over the second.
 */
import type { ScalarField, Sided } from "../fields.ts";
import type { Box } from "../geometry.ts";
import type { ElectricBoundaries } from "./electrostatics.ts";

export interface DielectricMeniscusProblem {
  readonly kind: "dielectric-meniscus";
  readonly box: Box;
  /** One [lower, upper] pair per coordinate: a solid wall, or a plane of symmetry. */
  readonly sides: readonly (readonly ["wall" | "mirror", "wall" | "mirror"])[];
  /** γ. */
  readonly tension: number;
  /** On the floor, in radians through the inner fluid. Other walls have a right angle. */
  readonly contactAngle: number;
  /** Where the interface starts: the distance out of the inner fluid, and its uniform curvature. */
  readonly start: { readonly distance: ScalarField; readonly curvature: number };
  /** No field if left out. */
  readonly electric?: { readonly permittivity: Sided<number>; readonly boundaries: ElectricBoundaries };
}
