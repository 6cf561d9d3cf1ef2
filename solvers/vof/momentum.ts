/**
 * The forces on the two fluids, and the flow that they drive.
 *
 * Tension is γκ∇c on the faces, with the very difference that gives ∇p (Francois et al. 2006). A uniform κ is then
 * balanced exactly by the pressure. The electric force has no such balance, and leaves small spurious currents.
 */
import type { TwoFluidProblem } from "../../problems/kinds/two-fluid.ts";
import { StaggeredFlow } from "../numerics/staggered/flow.ts";
import type { MacGrid, Viscosity } from "../numerics/staggered/mac-grid.ts";
import { addScaled, maxAbs } from "../numerics/vectors.ts";
import { bellColellaGlaz } from "./bcg.ts";
import type { Charge } from "./charge.ts";
import type { Curvature } from "./interface/curvature.ts";
import type { VolumeFraction } from "./interface/fraction.ts";
import { MaxwellForce } from "./maxwell.ts";
import { inCells, rangeOf, uniformValue } from "./properties.ts";
import type { Scheme } from "./scheme.ts";

/** Of the flow, relative to all forces. Most of those are the Laplace pressure, which moves nothing. */
const TOLERANCE = { held: 1e-11, moving: 1e-7 };
/** Above this contrast in μ, multigrid is faster than solves with one viscosity. */
const MULTIGRID_CONTRAST = 3;
/** A corner is at most this much more viscous than any cell beside it; see staggered/contrast.ts. */
const CORNER_CAP = 8;

/** Room for the flow to speed up after it has been hastened. */
const CONVECTION_MARGIN = 4;

export class Momentum {
  readonly flow: StaggeredFlow;
  readonly maxwell?: MaxwellForce;
  private readonly mac: MacGrid;
  private readonly force: Float64Array;
  /** The forces that are found at the cell centres, by component. */
  private readonly centred: readonly Float64Array[];
  /** Only where they vary. */
  private readonly viscosity?: Viscosity;
  private readonly density?: { readonly cells: Float64Array; readonly faces: Float64Array };

  constructor(
    private readonly problem: TwoFluidProblem,
    private readonly fraction: VolumeFraction,
    private readonly curvature: Curvature,
    field: Charge | undefined,
    private readonly scheme: Scheme,
  ) {
    const { mac, values } = fraction;
    const { density, viscosity, velocityWalls, velocity, stage } = problem;
    const [thinnest, thickest] = rangeOf(viscosity, mac);
    this.mac = mac;
    this.flow = new StaggeredFlow(mac, {
      density: uniformValue(density) ?? 0,
      viscosity: typeof viscosity === "function" ? Math.sqrt(thinnest * thickest) : viscosity.outside,
      walls: velocityWalls,
      projections: "converged",
      tolerance: stage.type === "held" ? TOLERANCE.held : TOLERANCE.moving,
      multigrid: thickest > MULTIGRID_CONTRAST * thinnest,
      convection: bellColellaGlaz(mac),
    });
    if (velocity !== undefined) this.flow.start(mac.sample(velocity, 0));
    this.maxwell = field && new MaxwellForce(field);
    this.force = new Float64Array(mac.size);
    this.centred = mac.axes.map(() => new Float64Array(values.length));
    if (uniformValue(viscosity) === undefined) this.viscosity = mac.uniformViscosity(0);
    if (uniformValue(density) === undefined)
      this.density = { cells: new Float64Array(values.length), faces: new Float64Array(mac.size) };
  }

  /** The Stokes flow under the forces at time t. */
  settle(t: number): void {
    this.flow.settle(this.forceAt(t), this.viscosityAt(t));
  }

  /** The interface and the field are those of the middle of the step. */
  advance(dt: number, theta: number): void {
    const { density, flow, mac } = this;
    const t = flow.time + dt / 2;
    if (density !== undefined)
      mac.averageToFaces(inCells(this.problem.density, this.fraction, t, density.cells), density.faces);
    flow.advanceWeighted(dt, theta, this.forceAt(t), this.viscosityAt(t), density?.faces);
  }

  /**
   * Far from a drop, the flow nears its steady state only as a power of the time, as vorticity diffuses. Cutting
   * ∂u/∂t ends that wait. It is cut no further than viscosity keeps the explicit convection stable: Δt < ν/u².
   */
  hasten(dt: number): void {
    const { flow, problem, fraction } = this;
    const [rho, mu] = [problem.density, problem.viscosity].map((property) =>
      inCells(property, fraction, flow.time, new Float64Array(fraction.values.length)),
    );
    const perDiffusivity = maxAbs(rho.map((value, cell) => value / mu[cell]));
    flow.memory = Math.min(1, CONVECTION_MARGIN * dt * maxAbs(flow.velocity) ** 2 * perDiffusivity);
  }

  private viscosityAt(t: number): Viscosity | undefined {
    const { viscosity } = this;
    if (viscosity === undefined) return undefined;
    inCells(this.problem.viscosity, this.fraction, t, viscosity.centres);
    this.mac.averageToCorners(viscosity, CORNER_CAP);
    return viscosity;
  }

  private forceAt(t: number): Float64Array {
    const { force, centred, mac, problem } = this;
    const { lower, upper } = mac.links;
    for (const component of centred) component.fill(0);
    if (this.scheme.force === "pointwise") this.maxwell?.addPointwise(centred);
    else this.maxwell?.addFaceStress(centred);
    this.addSurfaceForce(t);
    centred.forEach((component, axis) => {
      for (let face = mac.offsets[axis], end = mac.offsets[axis + 1]; face < end; face++)
        force[face] = (component[lower[face]] + component[upper[face]]) / 2;
    });
    if (problem.tension > 0) this.addTension();
    if (problem.force !== undefined) addScaled(force, 1, mac.sample(problem.force, t));
    return force;
  }

  private addTension(): void {
    const { force } = this;
    const { lower, upper, perGap } = this.mac.links;
    const { values: c } = this.fraction;
    const { values: kappa } = this.curvature.update();
    for (let face = 0; face < force.length; face++) {
      const rise = c[upper[face]] - c[lower[face]];
      if (rise === 0) continue;
      const below = kappa[lower[face]];
      const above = kappa[upper[face]];
      const mean = Number.isNaN(below) ? above : Number.isNaN(above) ? below : (below + above) / 2;
      force[face] += this.problem.tension * mean * rise * perGap[face];
    }
  }

  /** Each cut cell takes the force on its own line. */
  private addSurfaceForce(t: number): void {
    const { surfaceForce, sides } = this.problem;
    if (surfaceForce === undefined) return;
    const { fraction, mac } = this;
    const [x0, y0] = fraction
      .centroid()
      .map((position, axis) => (sides[axis][0] === "mirror" ? 0 : position));
    fraction.values.forEach((c, cell) => {
      if (c === 0 || c === 1) return;
      const { middle, length } = fraction.facetIn(mac.cellBlock.padded[cell]);
      const areaPerVolume = (length * (mac.isAxisymmetric ? middle[0] : 1)) / fraction.volumes[cell];
      for (const axis of [0, 1])
        this.centred[axis][cell] += areaPerVolume * surfaceForce[axis](middle[0] - x0, middle[1] - y0, 0, t);
    });
  }
}
