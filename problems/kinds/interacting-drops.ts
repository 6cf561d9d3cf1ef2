/**
 * Leaky-dielectric drops that may merge and break, in a box of two or three dimensions. The equations and the units
 * are those of drop.ts, with no charge convection, and the fluid starts at rest. The walls are real, and the field
 * points along the last coordinate. n is cells per unit length, which is the radius of a drop.
 *
 * The run ends at `endTime`, or before if a drop reaches a wall: the outcome `end` is `time` or `wall`.
 *
 * Values: `drops`, their number at the end; in three dimensions `holes`, the number of holes through them; and
 * `D` = (L − B)/(L + B), from the extents of them all along the field and across it. Traces: `drops`
 * and `D` against t. The diagnostic `volumeDrift` is relative, and before any correction. `snapshots` show the run.
 */
import type { ScalarField } from "../fields.ts";
import type { DropProblem } from "./drop.ts";

type Shared = "R" | "Q" | "lambda" | "Ca" | "Re" | "box" | "potentialWalls" | "velocityWalls";

export interface InteractingDropsProblem extends Pick<DropProblem, Shared> {
  readonly kind: "interacting-drops";
  /** At t = 0. Negative inside the drops; not in general a distance. */
  readonly levelSet: ScalarField;
  readonly endTime: number;
  /** True if drops and data are symmetric in every coordinate plane, with φ odd along the field. */
  readonly mirrored: boolean;
}
