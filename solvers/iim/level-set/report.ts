/** The fields of problems/kinds/drop.ts and drop-3d.ts, in the problem's own coordinates. */
import type { Point } from "../../../problems/geometry.ts";
import type { Samples, Surface } from "../../../problems/solution.ts";
import { CubicSampler } from "../../numerics/level-set/cubic.ts";
import { NormalExtension } from "../../numerics/level-set/extension.ts";
import { isoSurface } from "../../numerics/level-set/iso-surface.ts";
import { gridSamples, pointSamples } from "../../numerics/samples.ts";
import { CutGrid } from "../core/cut-grid.ts";
import { centredGradient } from "../core/gradients.ts";
import { probeSamples } from "../core/samples.ts";
import type { DrivenFluid, ElectrifiedFront } from "./coupled.ts";
import { meridional, type Symmetry, signsIn, unfolded, wholeRegion } from "./images.ts";
import { levelSetInterface } from "./interface.ts";
import { loadsOn } from "./traction.ts";

type Fields = Record<string, Samples>;

/** In cells: the cubic at a vertex of the surface reads this far from it. */
const CUBIC_REACH = 4;

export class Report {
  private readonly cut: CutGrid;
  /** Of the interface: the projections of the irregular points. */
  private readonly feet: readonly Point[];
  private readonly areas: Float64Array;

  constructor(private readonly drops: ElectrifiedFront) {
    const { grid, front, geometry, setting, solved } = drops;
    this.cut = solved?.cut ?? new CutGrid(grid, levelSetInterface(front, geometry), setting.mirrors);
    this.feet = this.cut.irregular.map(({ foot }) => this.vector(foot.x, foot.y, foot.z));
    this.areas = this.cut.areas();
  }

  geometric(): Fields {
    const feet = this.cut.irregular.map(({ foot }) => foot);
    return {
      normal: this.onSurface(
        feet.map(({ nx, ny, nz }) => this.vector(nx, ny, nz)),
        this.likeFlow(true),
      ),
      curvature: this.onSurface(
        feet.map(({ curvature }) => [curvature]),
        this.likeFlow(false),
      ),
    };
  }

  electric(probes: readonly Point[]): Fields {
    const { solved, setting, traction, grid } = this.drops;
    if (solved === undefined) return {};
    const { cut, values } = solved;
    const [scalar, vector] = [false, true].map((isVector) => ({ parities: setting.mirrors, isVector }));
    const loads = loadsOn(solved, setting);
    const E = grid.axes.map((_, axis) => centredGradient(cut, solved, axis).map((slope) => -slope));
    const probed = probeSamples(
      cut,
      values,
      probes.map((probe) => this.folded(probe)),
    );
    return {
      phi: {
        ...this.atProbes(
          probes,
          Array.from(probed.values, (value) => [value]),
          scalar,
        ),
        sides: probed.sides,
      },
      phi_grid: this.shown(gridSamples(grid, [values], cut.sides), scalar),
      E_grid: this.shown(gridSamples(grid, E, cut.sides), vector),
      E_in: this.onSurface(
        loads.map((load) => load.E.inside),
        vector,
      ),
      E_out: this.onSurface(
        loads.map((load) => load.E.outside),
        vector,
      ),
      q: this.onSurface(
        loads.map(({ q }) => [q]),
        scalar,
      ),
      traction: this.onSurface(
        cut.irregular.map(({ index }) => traction.field.map((part) => part[index])),
        this.likeFlow(true),
      ),
    };
  }

  fluid({ flow, force }: DrivenFluid, probes: readonly Point[]): Fields {
    const [scalar, vector] = [this.likeFlow(false), this.likeFlow(true)];
    const { u_grid, p_grid } = flow.samples(
      [],
      flow.pressure.map((p, at) => p + force.meanPush * force.step[at]),
    );
    return {
      u: this.atProbes(probes, flow.velocitiesAt(probes.map((probe) => this.folded(probe))), vector),
      u_grid: this.shown(u_grid, vector),
      p_grid: this.shown(p_grid, scalar),
      u_surface: this.onSurface(flow.velocitiesAt(this.feet), vector),
    };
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

  /** A point of the problem, in the coordinates of the whole box. */
  inBox(point: Point): Point {
    return this.drops.setting.isRevolved ? [point[0], 0, point[1]] : point;
  }

  private vector(x: number, y: number, z: number = 0): Point {
    return [x, y, z].slice(0, this.drops.grid.axes.length);
  }

  private likeFlow(isVector: boolean): Symmetry {
    return { parities: this.drops.setting.mirrors.map(Math.abs), isVector };
  }

  /** Its image in the part of the box that is solved. */
  private folded(point: Point): Point {
    return this.inBox(point).map((x, axis) => (this.drops.setting.mirrors[axis] === 0 ? x : Math.abs(x)));
  }

  private atProbes(probes: readonly Point[], atImages: readonly Point[], symmetry: Symmetry): Samples {
    const values = probes.map((probe, k) => {
      const value = this.inBox(probe).reduce((parts: Point, x, axis) => {
        if (x >= 0 || symmetry.parities[axis] === 0) return parts;
        return signsIn(axis, symmetry).map((sign, component) => sign * parts[component]);
      }, atImages[k]);
      return this.drops.setting.isRevolved && symmetry.isVector ? [value[0], value[2]] : value;
    });
    return pointSamples(probes, values);
  }

  private onSurface(values: readonly Point[], symmetry: Symmetry): Samples {
    return this.shown({ ...pointSamples(this.feet, values), weights: this.areas }, symmetry);
  }

  private shown(samples: Samples, symmetry: Symmetry): Samples {
    const { isRevolved, box } = this.drops.setting;
    if (!isRevolved) return unfolded(samples, symmetry);
    return unfolded(meridional(samples, box[0][1]), { ...symmetry, parities: [0, symmetry.parities[2]] });
  }
}
