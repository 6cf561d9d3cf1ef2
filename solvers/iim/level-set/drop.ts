/** The stages of one drop: planar, axisymmetric or in three dimensions. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Outline, Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { Lattice } from "../../numerics/level-set/lattice.ts";
import { outlinesOf } from "../../numerics/level-set/measures.ts";
import { pointSamples } from "../../numerics/samples.ts";
import { DrivenFluid, ElectrifiedFront } from "./coupled.ts";
import { wholeRegion } from "../core/images.ts";
import { March, type MarchOptions, requireRoom } from "./march.ts";
import { Report } from "./report.ts";
import type { Setting } from "../core/setting.ts";
import type { TractionMethod } from "./traction.ts";

export interface DropOptions extends MarchOptions {
  readonly traction: TractionMethod;
}

type Sampling = Pick<DropProblem, "probes" | "centre" | "rays">;

/** Of a planar drop, or of a revolved one on the layer of cells beside the plane y = 0. */
function outlines({ front, setting }: ElectrifiedFront): Outline[] {
  if (!setting.isRevolved) return outlinesOf(wholeRegion(front, setting.mirrors));
  const { axes, strides } = front.lattice;
  const lattice = new Lattice([axes[0], axes[2]]);
  const phi = Float64Array.from({ length: lattice.size }, (_, at) => {
    lattice.locate(at);
    return front.phi[lattice.place[0] + strides[2] * lattice.place[1]];
  });
  return outlinesOf(wholeRegion({ lattice, phi }, [1, setting.mirrors[2]]));
}

function solutionOf(
  drops: ElectrifiedFront,
  report: Report,
  { probes }: Sampling,
  fluid?: DrivenFluid,
): Solution {
  const { grid, setting, iterations } = drops;
  const isSolid = grid.axes.length === 3;
  return {
    fields: { ...report.geometric(), ...report.field(probes), ...(fluid && report.flow(fluid, probes)) },
    values: {},
    diagnostics: { iterations, unknowns: grid.size, ...(fluid && { projections: fluid.flow.projections }) },
    outlines: isSolid && !setting.isRevolved ? undefined : outlines(drops),
    surface: isSolid ? () => report.surface() : undefined,
  };
}

/**
 * A point that changes sides changes the fits a little, and the drop may then rock about its steady state for ever.
 * This is the range of D that counts as such, in h².
 */
const JITTER = 0.02;

function follow(march: March): void {
  const { clock, calipers, drops } = march;
  const jitter = JITTER * drops.front.lattice.h ** 2;
  while (!clock.isFinished({ jitter })) {
    march.step();
    const when = `At t = ${clock.time.toPrecision(4)}`;
    if (march.isAtWall) {
      throw new SolveStopped(
        "no-steady-state",
        `${when} the drop reaches a wall. A wider box follows it further.`,
      );
    }
    if (calipers.drops() > 1) {
      throw new SolveStopped(
        "pinch-off",
        `${when} the drop breaks, and so has no D. The breaking-drop cases follow one further.`,
      );
    }
  }
}

export function solveDrop(
  setting: Setting,
  sampling: Sampling,
  resolution: Resolution,
  options: DropOptions,
): Solution {
  const drops = new ElectrifiedFront(setting, resolution.n, options.traction, options.tolerance);
  requireRoom(drops, resolution.n);
  const { type } = setting.stage;
  if (type === "field" || type === "frozen-flow") {
    drops.electrify(0);
    const fluid =
      type === "field"
        ? undefined
        : new DrivenFluid(drops, { projections: "converged", tolerance: options.tolerance });
    fluid?.drive();
    return solutionOf(drops, new Report(drops), sampling, fluid);
  }

  const march = new March(drops, resolution, options);
  follow(march);
  const report = new Report(drops);
  const solution = solutionOf(drops, report, sampling, march.fluid);
  const { centre, rays } = sampling;
  const shape = pointSamples(
    rays.map((ray) => ray.map((part, axis) => centre[axis] + part)),
    rays.map((ray) => [march.calipers.distanceAlong(report.inBox(centre), report.inBox(ray))]),
  );
  const { steps, time, trace } = march.clock;
  return {
    ...solution,
    fields: { ...solution.fields, shape },
    values: { D: trace.y[steps] },
    diagnostics: { ...solution.diagnostics, steps, time, Re: setting.Re, volumeDrift: march.volumeDrift },
    traces: { D: trace },
  };
}
