/**
 * A problem of kind `immersed-curve` on the five-point Laplacian, with any treatment of the curve (Young 2011, §4.6).
 *
 * Crank-Nicolson's mean m = (u + u⁺)/2 solves the equation of a backward Euler step of Δt/2,
 *
 *   (Δ_h − 2/Δt) m − H v = −2u/Δt − F,   E m = h,
 *
 * with the load F and the data h averaged over the step. So one factorisation serves both, and the march starts with
 * backward Euler half steps, which damp whatever in the initial data disagrees with the curve's.
 */
import { InputError } from "../../../problems/errors.ts";
import type { ScalarField, Sided } from "../../../problems/fields.ts";
import type { ImmersedCurveProblem } from "../../../problems/kinds/immersed-curve.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { type CurvePoint, FourierCurve } from "../../numerics/fourier-curve.ts";
import { addWallTerms, cellsAcross, type Grid, gridInBox, sampleOnGrid } from "../../numerics/grid.ts";
import { gridSamples, interleave } from "../../numerics/samples.ts";
import type { Lattice } from "./one-sided.ts";
import { type Coupling, factorSaddle } from "./schur.ts";

export interface Setting {
  readonly problem: ImmersedCurveProblem;
  readonly grid: Grid;
  readonly lattice: Lattice;
  readonly curve: FourierCurve;
}

/** How a scheme brings the curve onto the grid. */
export interface Treatment {
  /** Where u is held at its given value. */
  readonly markers: readonly (Coupling & { readonly point: CurvePoint })[];
  /** Adds the curve's known sources at time t to the load. */
  readonly addSources?: (t: number, load: Float64Array) => void;
  readonly fields?: (u: Float64Array) => Record<string, Samples>;
}

/** The widest stencil reaches two cells from the curve, and must find unknowns there. */
const CLEARANCE_CELLS = 3;
/** Two whole steps: enough to keep second order from discontinuous data. */
const EULER_HALF_STEPS = 4;
/** Δt over h times the box's width, where no steps are given. */
const STEP_PER_CELL = 1 / 16;

export function requireClearance({ box, curve }: ImmersedCurveProblem, n: number): void {
  const { x, y } = FourierCurve.sampling(curve);
  const cells = cellsAcross(box, n);
  const isClear = box.every(([lower, upper], axis) => {
    const least = (CLEARANCE_CELLS * (upper - lower)) / cells[axis];
    return [x, y][axis].every((at) => Math.min(at - lower, upper - at) >= least);
  });
  if (!isClear)
    throw new InputError(`At n = ${n} the curve is within ${CLEARANCE_CELLS} cells of a wall. Raise n.`);
}

function settingOf(problem: ImmersedCurveProblem, n: number): Setting {
  const { box, walls } = problem;
  const grid = gridInBox(box, cellsAcross(box, n), walls, "planar", ["node", "node"]);
  const curve = FourierCurve.sampling(problem.curve);
  const levels = sampleOnGrid(grid, problem.curve.levelSet, 0);
  const sides = new Int8Array(grid.size).map((_, node) => (levels[node] > 0 ? 1 : -1));
  const [xs, ys] = grid.axes.map(({ points }) => points);
  return { problem, grid, lattice: { xs, ys, sides }, curve };
}

function sampleSides(
  { xs, ys, sides }: Lattice,
  field: Sided<ScalarField>,
  t: number,
  values: Float64Array,
): void {
  let node = 0;
  for (const y of ys) {
    for (const x of xs) {
      values[node] = sides[node] > 0 ? field.outside(x, y, 0, t) : field.inside(x, y, 0, t);
      node++;
    }
  }
}

/** F, which is f with the walls' and the curve's known terms, and h. */
class Data {
  readonly load: Float64Array;
  readonly held: Float64Array;

  constructor(
    private readonly setting: Setting,
    private readonly treatment: Treatment,
  ) {
    this.load = new Float64Array(setting.grid.size);
    this.held = new Float64Array(treatment.markers.length);
  }

  at(t: number): this {
    const { problem, grid, lattice } = this.setting;
    if (problem.source === undefined) this.load.fill(0);
    else sampleSides(lattice, problem.source, t, this.load);
    addWallTerms(grid, problem.walls, t, 1, this.load);
    this.treatment.addSources?.(t, this.load);
    this.treatment.markers.forEach(({ point }, k) => {
      this.held[k] = problem.condition.data(point.x, point.y, 0, t);
    });
    return this;
  }
}

function solveSteady(setting: Setting, treatment: Treatment): Float64Array {
  const { load, held } = new Data(setting, treatment).at(0);
  const u = load.map((value) => -value);
  factorSaddle(setting.grid, 0, treatment.markers)(u, held);
  return u;
}

/** Advances u in place. */
function march(setting: Setting, treatment: Treatment, u: Float64Array, dt: number, steps: number): void {
  const shift = 2 / dt;
  const solve = factorSaddle(setting.grid, shift, treatment.markers);
  let [before, after] = [new Data(setting, treatment), new Data(setting, treatment)];
  const [middle, held] = [new Float64Array(u.length), new Float64Array(after.held.length)];
  for (let halves = 0; halves < 2 * steps; ) {
    const isEuler = halves < EULER_HALF_STEPS;
    halves += isEuler ? 1 : 2;
    [before, after] = [after, before.at((halves * dt) / 2)];
    const start = isEuler ? after : before;
    for (let k = 0; k < u.length; k++) middle[k] = -shift * u[k] - (start.load[k] + after.load[k]) / 2;
    for (let k = 0; k < held.length; k++) held[k] = (start.held[k] + after.held[k]) / 2;
    solve(middle, held);
    if (isEuler) u.set(middle);
    else for (let k = 0; k < u.length; k++) u[k] = 2 * middle[k] - u[k];
  }
}

export function solveImmersed(
  problem: ImmersedCurveProblem,
  resolution: Resolution,
  treat: (setting: Setting) => Treatment,
): Solution {
  const setting = settingOf(problem, resolution.n);
  const { grid, lattice, curve } = setting;
  const treatment = treat(setting);
  const { stage } = problem;
  const u = stage.type === "steady" ? solveSteady(setting, treatment) : new Float64Array(grid.size);
  let steps = 0;
  if (stage.type === "transient") {
    const { h, cells } = grid.axes[0];
    steps = resolution.steps ?? Math.ceil(stage.endTime / (STEP_PER_CELL * h * h * cells));
    sampleSides(lattice, stage.initial, 0, u);
    march(setting, treatment, u, stage.endTime / steps, steps);
  }
  return {
    fields: { u: gridSamples(grid, [u], lattice.sides), ...treatment.fields?.(u) },
    values: {},
    diagnostics: { unknowns: grid.size, markers: treatment.markers.length, steps },
    outlines: [{ label: "curve", points: interleave([curve.x, curve.y]), closed: true }],
  };
}
