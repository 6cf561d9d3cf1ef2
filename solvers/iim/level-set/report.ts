/** The fields and the picture of drops that a level set holds. */
import type { Point } from "../../../problems/geometry.ts";
import type { Samples, Surface } from "../../../problems/solution.ts";
import { CubicSampler } from "../../numerics/level-set/cubic.ts";
import { NormalExtension } from "../../numerics/level-set/extension.ts";
import { isoSurface } from "../../numerics/level-set/iso-surface.ts";
import { CutGrid } from "../core/cut-grid.ts";
import { DropReport } from "../core/drop-report.ts";
import { wholeRegion } from "../core/images.ts";
import type { DrivenFluid, ElectrifiedFront } from "./coupled.ts";
import { levelSetInterface } from "./interface.ts";
import { loadsOn } from "./traction.ts";

/** In cells: the cubic at a vertex of the surface reads this far from it. */
const CUBIC_REACH = 4;

export class Report extends DropReport {
  constructor(private readonly drops: ElectrifiedFront) {
    const { grid, front, geometry, setting, solved } = drops;
    super(setting, solved?.cut ?? new CutGrid(grid, levelSetInterface(front, geometry), setting.mirrors));
  }

  /** The traction is the one that drives the flow, by whichever method. */
  field(probes: readonly Point[]): Record<string, Samples> {
    const { solved, setting, traction } = this.drops;
    if (solved === undefined) return {};
    const loads = loadsOn(solved, setting).map((load, k) => ({
      ...load,
      traction: traction.field.map((part) => part[solved.cut.irregular[k].index]),
    }));
    return this.electric(solved, loads, probes);
  }

  flow({ flow, force }: DrivenFluid, probes: readonly Point[]): Record<string, Samples> {
    const pressure = flow.pressure.map((p, at) => p + force.meanPush * force.step[at]);
    return this.fluid(flow, pressure, probes);
  }

  /** In three dimensions: the whole interface, coloured by its charge if it has one. */
  surface(): Surface {
    const { front, setting, solved } = this.drops;
    const surface = isoSurface(wholeRegion(front, setting.mirrors));
    if (solved === undefined) return surface;
    const q = new Float64Array(front.phi.length);
    loadsOn(solved, setting).forEach((load, k) => (q[solved.cut.irregular[k].index] = load.q));
    new NormalExtension(front).extend([q], "front", CUBIC_REACH * front.lattice.h);
    const sampler = new CubicSampler(front.lattice);
    const { points } = surface;
    const values = Float64Array.from({ length: points.length / 3 }, (_, k) =>
      sampler.aim(points[3 * k], points[3 * k + 1], points[3 * k + 2]).value(q, setting.mirrors.indexOf(-1)),
    );
    return { ...surface, colour: { quantity: "q", values } };
  }
}
