/**
 * The field and the flow of an axisymmetric drop of a given shape (Nganguia et al. 2015, §3.3), in the units
 * of problems/kinds/drop.ts. The force on the fluid is the electric traction less κn/Ca.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { Point } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Samples } from "../../../problems/solution.ts";
import type { Grid } from "../../numerics/grid.ts";
import { gridSamples, pointSamples } from "../../numerics/samples.ts";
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
import { followingWalls } from "../core/following-walls.ts";
import { curveInterface, totalCurvature } from "../core/interface.ts";
import { surfaceSamples } from "../core/samples.ts";
import { createFlowInterpolant } from "./kinked-interpolation.ts";
import type { Meridian } from "./meridian.ts";
import { ringIntegrals } from "./ring-integrals.ts";
import { createStokesSolver, type SharpFlow, type StokesSolver } from "./stokes.ts";
import { flowJumps, type SurfaceForce } from "./surface-force.ts";
import { FarPotential, wallPoints } from "./walls.ts";

export interface DropSettings {
  /** Of the iteration for the potential. */
  readonly tolerance: number;
  /** Where the walls take the potential of an unbounded drop from, once it has moved. */
  readonly farField: "computed" | "given";
}

/** The drop at one instant. Lists follow the markers from pole to pole. */
export interface DropState {
  readonly meridian: Meridian;
  /** Left out if the field is switched off. */
  readonly electric?: { readonly field: DropField; readonly loads: readonly ElectricLoad[] };
  readonly flow: SharpFlow;
  readonly velocities: readonly Point[];
}

function totalForce(
  { Ca, surfaceForce }: DropProblem,
  { markers, centroid }: Meridian,
  loads: readonly ElectricLoad[] | undefined,
  time: number,
): SurfaceForce {
  const applied = markers.map(({ x, y }, j) =>
    [0, 1].map((k) => (loads?.[j].traction[k] ?? 0) + (surfaceForce?.[k](x, y - centroid, 0, time) ?? 0)),
  );
  const tension = markers.map((marker) => totalCurvature(marker, "axisymmetric") / Ca);
  return {
    normal: markers.map(({ nx, ny }, j) => applied[j][0] * nx + applied[j][1] * ny - tension[j]),
    tangential: markers.map(({ tx, ty }, j) => applied[j][0] * tx + applied[j][1] * ty),
  };
}

export class SharpDrop {
  readonly grid: Grid;
  /** Of the potential, so far. */
  iterations = 0;
  private readonly solveField?: DropFieldSolver;
  private readonly solveFlow: StokesSolver;
  private readonly wallPoints: Float64Array;
  private readonly farPotential?: FarPotential;
  private wallPotential?: ScalarField;

  constructor(
    private readonly problem: DropProblem,
    n: number,
    { tolerance, farField }: DropSettings,
  ) {
    this.grid = dropGrid(problem, n);
    this.solveFlow = createStokesSolver(this.grid);
    this.wallPoints = wallPoints(this.grid);
    if (problem.appliedField === 0) return;
    if (farField === "computed" && problem.unbounded.potential)
      this.farPotential = new FarPotential(this.grid);
    const potentialWalls = followingWalls(problem.potentialWalls, () => this.wallPotential);
    this.solveField = createDropFieldSolver({ ...problem, potentialWalls }, this.grid, tolerance);
  }

  /** Call it with times that increase: each solve starts from those before. */
  solve(meridian: Meridian, time: number): DropState {
    const { markers, curve } = meridian;
    const cut = new CutGrid(this.grid, curveInterface(curve, "axisymmetric"));
    this.wallPotential = this.farPotential?.predict(time);
    const field = this.solveField?.(cut, time);
    const electric = field && { field, loads: field.loadsAt(markers) };
    this.iterations += field?.iterations ?? 0;

    const force = totalForce(this.problem, meridian, electric?.loads, time);
    const slopeJumps = markers.map((marker, j) => (electric ? slopeJump(electric.loads[j], marker) : 0));
    const outer = ringIntegrals(meridian, force, slopeJumps, this.wallPoints);
    this.farPotential?.record(time, outer.phi);

    const flow = this.solveFlow(cut, flowJumps(meridian, force), outer);
    const flowAt = createFlowInterpolant(flow);
    const velocities = markers.map(({ x, y }) => flowAt(-1, x, y)).map(({ u, w }) => [u, w]);
    return { meridian, electric, flow, velocities };
  }

  /** The fields of problems/kinds/drop.ts, and the pressure `p` at the probes. */
  samples({ meridian: { markers }, electric, flow, velocities }: DropState): Record<string, Samples> {
    const { problem, grid } = this;
    const { cut } = flow;
    const flowAt = createFlowInterpolant(flow);
    const sides = problem.probes.map(([r, z]) => (cut.surface.project(r, z).distance > 0 ? 1 : -1));
    const probed = problem.probes.map(([r, z], k) => flowAt(sides[k], r, z));
    const atProbes = (values: readonly Point[]): Samples => ({
      ...pointSamples(problem.probes, values),
      sides: Int8Array.from(sides),
    });
    return {
      ...(electric && { ...electric.field.samples(), ...loadSamples(problem, markers, electric.loads) }),
      u: atProbes(probed.map(({ u, w }) => [u, w])),
      p: atProbes(probed.map(({ p }) => [p])),
      u_grid: gridSamples(grid, [flow.u.values, flow.w.values], cut.sides),
      p_grid: gridSamples(grid, [flow.p.values], cut.sides),
      u_surface: surfaceSamples(markers, "axisymmetric", velocities),
    };
  }
}
