/** How far the iterations go, unless the user says otherwise. */
import type { DropProblem } from "../../../problems/kinds/drop.ts";

/** A held interface is solved to near round-off. A moving one corrects its small errors at the next step. */
export const TOLERANCE = { held: 1e-10, moving: 1e-6 };

export function dropTolerance({ stage }: Pick<DropProblem, "stage">): number {
  return stage.type === "field" || stage.type === "frozen-flow" ? TOLERANCE.held : TOLERANCE.moving;
}
