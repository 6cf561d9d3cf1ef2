/**
 * A planar drop by the hybrid method of Hu, Lai and Young (2015, §4), in the units of problems/kinds/drop.ts:
 *
 *   Re(∂u/∂t + u·∇u) + ∇p = ∇·μ(∇u + ∇uᵀ) + ∮ (f − κn/Ca) δ(x − X) dl,   ∇·u = 0,   ∂X/∂t = u(X).
 *
 * The potential, and so the electric traction f, is sharp: the augmented immersed interface method. The flow
 * feels the interface through a discrete delta function, which makes it first order beside the interface.
 */
import type { Point } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Samples } from "../../../problems/solution.ts";
import type { FourierCurve } from "../../numerics/fourier-curve.ts";
import { cellsAtSpacing, type Grid } from "../../numerics/grid.ts";
import { type FlowSettings, StaggeredFlow } from "../../numerics/staggered/flow.ts";
import type { MacGrid, Viscosity } from "../../numerics/staggered/mac-grid.ts";
import { PlaneMacGrid } from "../../numerics/staggered/plane-grid.ts";
import { CutGrid } from "../core/cut-grid.ts";
import {
  createDropFieldSolver,
  type DropField,
  type DropFieldSolver,
  dropGrid,
  type ElectricLoad,
  loadSamples,
  slopeJump,
} from "../core/drop-field.ts";
import { curveInterface } from "../core/interface.ts";
import { surfaceSamples } from "../core/samples.ts";
import { type FarField, followFarField } from "./far-field.ts";
import { createIndicator, markerVelocities, spread } from "./immersed-boundary.ts";
import { arcMean } from "./markers.ts";

/** The interface at one instant, and what acts on it. */
export interface LoadedInterface {
  readonly curve: FourierCurve;
  readonly field: DropField;
  readonly loads: readonly ElectricLoad[];
  /** The mean of the normal force per length, and the force per length less that mean. */
  readonly meanPush: number;
  readonly forces: readonly Point[];
}

export interface CouplingSettings extends Pick<FlowSettings, "projections"> {
  readonly tolerance: { readonly potential: number; readonly flow: number };
  readonly followsFarField: boolean;
}

function centroidOf(curve: FourierCurve): Point {
  const moment = (values: readonly number[]): number =>
    (arcMean(curve, values) * curve.length) / (2 * curve.area);
  return [
    moment(curve.markers.map(({ x, nx }) => x * x * nx)),
    moment(curve.markers.map(({ y, ny }) => y * y * ny)),
  ];
}

/**
 * μ = 1 + (λ − 1)H, with H at a corner the mean of the cells round it. A harmonic or geometric mean would
 * leave most of the spread force in the thinner fluid, and errs several times more at large contrasts.
 */
function blendedViscosity(mac: MacGrid, H: Float64Array, lambda: number): Viscosity {
  const viscosity = { ...mac.uniformViscosity(1), centres: H.map((share) => 1 + (lambda - 1) * share) };
  mac.averageToCorners(viscosity);
  return viscosity;
}

export class CoupledDrop {
  readonly flow: StaggeredFlow;
  /** Of the potential, so far. */
  iterations = 0;
  private readonly mac: PlaneMacGrid;
  private readonly grid: Grid;
  private readonly solveField: DropFieldSolver;
  private readonly indicator: (curve: FourierCurve) => Float64Array;
  private readonly force: Float64Array;
  private readonly farField?: FarField;

  constructor(
    private readonly problem: DropProblem,
    n: number,
    { projections, tolerance, followsFarField }: CouplingSettings,
  ) {
    this.farField = followsFarField ? followFarField(problem) : undefined;
    const posed = this.farField?.problem ?? problem;
    const { box, Re, velocityWalls } = posed;
    this.mac = new PlaneMacGrid(box, cellsAtSpacing(box, 1 / n));
    this.flow = new StaggeredFlow(this.mac, {
      density: Re,
      viscosity: 1,
      walls: velocityWalls,
      projections,
      tolerance: tolerance.flow,
    });
    this.grid = dropGrid(posed, n);
    this.solveField = createDropFieldSolver(posed, this.grid, tolerance.potential);
    this.indicator = createIndicator(this.mac);
    this.force = new Float64Array(this.mac.size);
  }

  /**
   * A uniform normal force moves no fluid: it only sets the pressure inside. It is kept off the grid, where
   * at small Ca its spurious currents would swamp the flow, and returned to the pressure in `samples`.
   */
  load(curve: FourierCurve, time: number): LoadedInterface {
    const { Ca, surfaceForce, unbounded } = this.problem;
    const { markers } = curve;
    const field = this.solveField(new CutGrid(this.grid, curveInterface(curve, "planar")), time);
    this.iterations += field.iterations;
    const loads = field.loadsAt(markers);
    const [x0, y0] = centroidOf(curve);
    // In all of space a drop without net charge feels no net force; the grid's error would set it adrift.
    const drift = [0, 1].map((k) =>
      unbounded.potential
        ? arcMean(
            curve,
            loads.map(({ traction }) => traction[k]),
          )
        : 0,
    );
    const total = markers.map(({ x, y, nx, ny, curvature }, j) =>
      [nx, ny].map(
        (normal, k) =>
          loads[j].traction[k] -
          drift[k] -
          (curvature * normal) / Ca +
          (surfaceForce?.[k](x - x0, y - y0, 0, time) ?? 0),
      ),
    );
    const pushes = markers.map(({ nx, ny }, j) => total[j][0] * nx + total[j][1] * ny);
    const meanPush = arcMean(curve, pushes);
    const forces = markers.map(({ nx, ny }, j) => [total[j][0] - meanPush * nx, total[j][1] - meanPush * ny]);
    return { curve, field, loads, meanPush, forces };
  }

  /** Advances the flow by dt under the load; with no dt, finds the Stokes flow that it drives now. */
  drive({ curve, forces, loads }: LoadedInterface, dt?: number): void {
    const { mac, force, flow } = this;
    const { lambda } = this.problem;
    spread(mac, curve, forces, force);
    this.farField?.update(curve, {
      slopeJumps: curve.markers.map((marker, j) => slopeJump(loads[j], marker)),
      forces,
      velocities: this.velocitiesOn(curve),
    });
    const viscosity = lambda === 1 ? undefined : blendedViscosity(mac, this.indicator(curve), lambda);
    if (dt === undefined) flow.settle(force, viscosity);
    else flow.advance(dt, force, viscosity);
  }

  velocitiesOn(curve: FourierCurve): Point[] {
    return markerVelocities(this.mac, curve, this.flow.velocity);
  }

  samples({ curve, field, loads, meanPush }: LoadedInterface): Record<string, Samples> {
    const { problem, flow } = this;
    const H = this.indicator(curve);
    const pressure = flow.pressure.map((p, cell) => p - meanPush * H[cell]);
    return {
      ...field.samples(),
      ...loadSamples(problem, curve.markers, loads),
      ...flow.samples(problem.probes, pressure),
      u_surface: surfaceSamples(curve.markers, "planar", this.velocitiesOn(curve)),
    };
  }
}
