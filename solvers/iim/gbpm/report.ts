/** A drop's state as the fields of problems/kinds/drop.ts and drop-3d.ts. */
import type { Samples, Solution } from "../../../problems/solution.ts";
import { outlineAlongRays } from "../../numerics/revolution.ts";
import { pointSamples } from "../../numerics/samples.ts";
import { CutGrid } from "../core/cut-grid.ts";
import { DropReport } from "../core/drop-report.ts";
import type { Drop } from "./drop.ts";
import { meetRay, pictureOf } from "./measures.ts";
import { type Foot, fittedAt } from "./patches.ts";

export function solutionOf(drop: Drop): Solution {
  const { setting, surface, field, fluid } = drop;
  const { grid, mirrors, patches } = surface;
  const { centre, rays, probes, stage, isRevolved } = setting;
  const cut = field?.solved.cut ?? new CutGrid(grid, surface, mirrors);
  const report = new DropReport(setting, cut);
  const feet = cut.irregular.map(({ foot }) => surface.project(foot.x, foot.y, foot.z));

  const charge = field?.charge ?? drop.charge ?? patches.fit(new Float64Array(patches.count), mirrors);
  const met = rays.map((ray) => meetRay(surface, report.inBox(centre), report.inBox(ray)));
  const ends = rays.map((ray) => ray.map((part, axis) => centre[axis] + part));
  const shape = pointSamples(
    ends,
    met.map(({ length }) => [length]),
  );
  /** A quantity on the surface, and along the rays. */
  const sampled = (read: (foot: Foot) => number[], isVector: boolean): [Samples, Samples] => {
    const symmetry = isVector ? report.likeFlow(true) : { parities: mirrors, isVector };
    const alongRays = met.map(({ foot }) => read(foot));
    return [report.onSurface(feet.map(read), symmetry), report.atProbes(ends, alongRays, symmetry)];
  };
  const motion = (): Record<string, Samples> => {
    const [velocity, u] = [drop.velocity(), new Float64Array(3)];
    const [u_surface, u_rays] = sampled(({ x, y, z }) => (velocity(x, y, z, u), [...u]), true);
    return { u_surface, u_rays };
  };
  const [q, q_rays] = sampled((foot) => [fittedAt(charge, foot)], false);

  return {
    fields: {
      ...report.geometric(),
      ...(fluid && report.fluid(fluid.flow, fluid.pressure(), probes)),
      ...(stage.type !== "field" && motion()),
      q,
      q_rays,
      shape,
      ...(field && report.electric(field.solved, field.loadsAt(), probes)),
    },
    values: {},
    diagnostics: {
      unknowns: grid.size,
      particles: surface.particles.length,
      iterations: drop.fieldSolver?.iterations ?? 0,
      ...(fluid && { projections: fluid.flow.projections }),
    },
    outlines: isRevolved ? [outlineAlongRays(setting, shape.values)] : undefined,
    surface: () => pictureOf(surface, "q", charge),
  };
}
