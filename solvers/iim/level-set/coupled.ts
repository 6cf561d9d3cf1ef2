/**
 * Drops by the method of Xu, Shi, Hu and Huang (2020, §3.4), in the units of problems/kinds/drop.ts:
 *
 *   Δψ = 0,  [ψ] = 0,  [σψ_n] = 0,
 *   Re(∂u/∂t + u·∇u) + ∇p = ∇·μ(∇u + ∇uᵀ) + (f − κn/Ca) δ(φ),   ∇·u = 0,   φ_t + u·∇φ = 0.
 *
 * ψ, φ and p share the cell centres. The potential is sharp and second order. The flow feels the interface through
 * a smoothed delta function, which makes it first order there.
 */
import { cellsAtSpacing, type Grid, gridInBox } from "../../numerics/grid.ts";
import { FrontGeometry } from "../../numerics/level-set/geometry.ts";
import { LevelSet } from "../../numerics/level-set/level-set.ts";
import type { TubeWidths } from "../../numerics/level-set/tube.ts";
import { type FlowSettings, StaggeredFlow } from "../../numerics/staggered/flow.ts";
import { MacGrid, type Viscosity } from "../../numerics/staggered/mac-grid.ts";
import { type AugmentedSolution, fastSolverFor, solveAugmented } from "../core/augmented.ts";
import { CutGrid } from "../core/cut-grid.ts";
import { conductionOf } from "../core/drop-field.ts";
import { wenoConvection } from "./convection.ts";
import { levelSetInterface } from "./interface.ts";
import type { Setting } from "../core/setting.ts";
import { SurfaceForce } from "./surface-force.ts";
import { Traction, type TractionMethod } from "./traction.ts";

/** Narrower than the level set's own: φ is reinitialised at every step, before the cut-off has distorted it much. */
const TUBE: TubeWidths = { inner: 4, outer: 7 };
/** Above this contrast in viscosity, multigrid is the faster preconditioner. */
const MULTIGRID_CONTRAST = 10;

/** The interface, and the electric field round it. */
export class ElectrifiedFront {
  readonly grid: Grid;
  readonly front: LevelSet;
  readonly geometry: FrontGeometry;
  readonly traction: Traction;
  /** The latest potential, unless the field is off. */
  solved?: AugmentedSolution;
  iterations = 0;
  private readonly solve: (time: number) => AugmentedSolution;

  constructor(
    readonly setting: Setting,
    n: number,
    method: TractionMethod,
    tolerance: number,
  ) {
    const { box, potentialWalls, levelSet, mirrors } = setting;
    const grid = gridInBox(box, cellsAtSpacing(box, 1 / n), potentialWalls);
    this.grid = grid;
    this.front = new LevelSet(grid, levelSet, TUBE);
    // The problem's level set may be far from a distance.
    this.front.reinitialise();
    this.front.reinitialise();
    this.geometry = new FrontGeometry(this.front);
    this.traction = new Traction(setting, this.front, this.geometry, method);
    const surface = levelSetInterface(this.front, this.geometry);
    const conduction = conductionOf(setting);
    const poisson = fastSolverFor(grid, conduction);
    this.solve = (time) =>
      solveAugmented(
        new CutGrid(grid, surface, mirrors),
        { ...conduction, time },
        { tolerance, poisson, previous: this.solved, hasFilms: true },
      );
  }

  /** Steps 1 and 2: the potential, and its traction. */
  electrify(time: number): void {
    if (this.setting.appliedField === 0) return;
    this.solved = this.solve(time);
    this.iterations += this.solved.iterations;
    this.traction.update(this.solved);
  }
}

/** Step 3: the fluid that the interface drives. */
export class DrivenFluid {
  readonly flow: StaggeredFlow;
  readonly force: SurfaceForce;
  private readonly viscosity?: Viscosity;

  constructor(
    private readonly drops: ElectrifiedFront,
    solving: Pick<FlowSettings, "projections" | "tolerance">,
  ) {
    const { setting, grid, front, geometry } = drops;
    const { box, mirrors, Re, lambda, velocityWalls } = setting;
    const cells = grid.axes.map((axis) => axis.cells);
    const mac = new MacGrid(box, cells, {
      sides: mirrors.map((parity) => [parity === 0 ? "wall" : "slip", "wall"]),
    });
    this.flow = new StaggeredFlow(mac, {
      ...solving,
      density: Re,
      viscosity: 1,
      walls: velocityWalls,
      multigrid: Math.max(lambda, 1 / lambda) > MULTIGRID_CONTRAST,
      convection: wenoConvection,
    });
    this.force = new SurfaceForce(setting, mac, front, geometry);
    this.viscosity = lambda === 1 ? undefined : mac.uniformViscosity(1);
  }

  /** Advances the flow by dt under the present load; with no dt, finds the Stokes flow that it drives now. */
  drive(dt?: number): void {
    const { flow, force, viscosity } = this;
    const { traction, setting } = this.drops;
    force.update(traction.field, flow.time + (dt ?? 0));
    if (viscosity !== undefined) {
      force.step.forEach(
        (outside, at) => (viscosity.centres[at] = setting.lambda + (1 - setting.lambda) * outside),
      );
      flow.mac.averageToCorners(viscosity);
    }
    if (dt === undefined) flow.settle(force.onFaces, viscosity);
    else flow.advance(dt, force.onFaces, viscosity);
  }
}
