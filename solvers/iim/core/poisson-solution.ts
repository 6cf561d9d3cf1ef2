/** The fields of an elliptic interface problem, with those on the interface at the projections of the irregular points. */
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import { gridSamples, pointSamples } from "../../numerics/samples.ts";
import type { AugmentedSolution } from "./augmented.ts";
import { centredGradient } from "./gradients.ts";
import { probeSamples } from "./samples.ts";
import { type SurfaceValues, surfaceValues } from "./surface-values.ts";

export function poissonSolution(
  solved: AugmentedSolution,
  {
    box,
    coefficient,
    fluxJump,
    probes,
  }: Pick<InterfacePoissonProblem, "box" | "coefficient" | "fluxJump" | "probes">,
): Solution {
  const { cut } = solved;
  const { grid } = cut;
  const feet = cut.irregular.map(({ foot }) => [foot.x, foot.y, foot.z ?? 0].slice(0, box.length));
  const surface = surfaceValues(solved, coefficient, undefined, (x, y, z) => fluxJump(x, y, z, 0));
  const onSurface = (pick: (values: SurfaceValues) => number): Samples =>
    pointSamples(
      feet,
      surface.map((values) => [pick(values)]),
    );
  const gradient = box.map((_, axis) => centredGradient(cut, solved, axis));
  return {
    fields: {
      phi: probeSamples(cut, solved.values, probes),
      phi_grid: gridSamples(grid, [solved.values], cut.sides),
      grad_phi: gridSamples(grid, gradient, cut.sides),
      phi_surface: onSurface(({ value }) => value),
      dphi_dn_in: onSurface(({ normal }) => normal.inside),
      dphi_dn_out: onSurface(({ normal }) => normal.outside),
    },
    values: {},
    diagnostics: { iterations: solved.iterations, unknowns: grid.size },
  };
}
