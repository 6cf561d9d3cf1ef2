/** Δφ = f where [φ] and [φ_n] are both known: one fast solve with the corrections of cut-grid.ts. */
import type { PoissonSolve } from "../../numerics/fast-poisson.ts";
import type { CutField, CutGrid, Jumps } from "./cut-grid.ts";
import type { Projection } from "./interface.ts";

/** `source` holds f less the wall terms, and becomes the solution's values. */
export function solveKnownJumps<P extends Projection>(
  cut: CutGrid<P>,
  poisson: PoissonSolve,
  source: Float64Array,
  jumpsAt: (foot: P) => Jumps,
): CutField {
  const jumps = Float64Array.from(cut.irregular, ({ foot }) => cut.continuedJump(foot, jumpsAt(foot)));
  cut.correct(source, jumps);
  poisson(source);
  return { values: source, jumps };
}
