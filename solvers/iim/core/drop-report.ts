/** The fields of problems/kinds/drop.ts and drop-3d.ts, from a cut grid to the problem's own coordinates. */
import type { Point } from "../../../problems/geometry.ts";
import type { Samples } from "../../../problems/solution.ts";
import { gridSamples, pointSamples } from "../../numerics/samples.ts";
import type { StaggeredFlow } from "../../numerics/staggered/flow.ts";
import type { AugmentedSolution } from "./augmented.ts";
import type { CutGrid } from "./cut-grid.ts";
import type { ElectricLoad } from "./drop-field.ts";
import { centredGradient } from "./gradients.ts";
import { meridional, type Symmetry, signsIn, unfolded } from "./images.ts";
import { probeSamples } from "./samples.ts";
import type { Setting } from "./setting.ts";

type Fields = Record<string, Samples>;

export class DropReport {
  /** Of the interface: the projections of the irregular points. */
  private readonly feet: readonly Point[];
  private readonly areas: Float64Array;

  constructor(
    private readonly setting: Pick<Setting, "box" | "mirrors" | "isRevolved">,
    private readonly cut: CutGrid,
  ) {
    this.feet = cut.irregular.map(({ foot }) => this.vector(foot.x, foot.y, foot.z));
    this.areas = cut.areas();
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

  /** `loads` are those at the projections of the irregular points. */
  electric(solved: AugmentedSolution, loads: readonly ElectricLoad[], probes: readonly Point[]): Fields {
    const { setting, cut } = this;
    const [{ grid }, { values }] = [cut, solved];
    const [scalar, vector] = [false, true].map((isVector) => ({ parities: setting.mirrors, isVector }));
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
        loads.map(({ traction }) => traction),
        this.likeFlow(true),
      ),
    };
  }

  fluid(flow: StaggeredFlow, pressure: Float64Array, probes: readonly Point[]): Fields {
    const [scalar, vector] = [this.likeFlow(false), this.likeFlow(true)];
    const { u_grid, p_grid } = flow.samples([], pressure);
    return {
      u: this.atProbes(probes, flow.velocitiesAt(probes.map((probe) => this.folded(probe))), vector),
      u_grid: this.shown(u_grid, vector),
      p_grid: this.shown(p_grid, scalar),
      u_surface: this.onSurface(flow.velocitiesAt(this.feet), vector),
    };
  }

  /** A point of the problem, in the coordinates of the whole box. */
  inBox(point: Point): Point {
    return this.setting.isRevolved ? [point[0], 0, point[1]] : point;
  }

  private vector(x: number, y: number, z: number = 0): Point {
    return [x, y, z].slice(0, this.cut.grid.axes.length);
  }

  likeFlow(isVector: boolean): Symmetry {
    return { parities: this.setting.mirrors.map(Math.abs), isVector };
  }

  /** Its image in the part of the box that is solved. */
  private folded(point: Point): Point {
    return this.inBox(point).map((x, axis) => (this.setting.mirrors[axis] === 0 ? x : Math.abs(x)));
  }

  atProbes(probes: readonly Point[], atImages: readonly Point[], symmetry: Symmetry): Samples {
    const values = probes.map((probe, k) => {
      const value = this.inBox(probe).reduce((parts: Point, x, axis) => {
        if (x >= 0 || symmetry.parities[axis] === 0) return parts;
        return signsIn(axis, symmetry).map((sign, component) => sign * parts[component]);
      }, atImages[k]);
      return this.setting.isRevolved && symmetry.isVector ? [value[0], value[2]] : value;
    });
    return pointSamples(probes, values);
  }

  onSurface(values: readonly Point[], symmetry: Symmetry): Samples {
    return this.shown({ ...pointSamples(this.feet, values), weights: this.areas }, symmetry);
  }

  private shown(samples: Samples, symmetry: Symmetry): Samples {
    const { isRevolved, box } = this.setting;
    if (!isRevolved) return unfolded(samples, symmetry);
    return unfolded(meridional(samples, box[0][1]), { ...symmetry, parities: [0, symmetry.parities[2]] });
  }
}
