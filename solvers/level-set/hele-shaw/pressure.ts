/**
 * The pressure of two fluids on a staggered grid (He, Huang and Tan 2010, Eqs. 58 and 71):
 *
 *   u = −m∇p,  ∇·u = S on each side,   p_in − p_out = a,  [u·n] = w on the interface.
 *
 * Each cell balances the flow through its faces, which faces.ts gives. The matrix is symmetric, and conjugate
 * gradients with multigrid solve it from the last pressure.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { ScalarField, Sided } from "../../../problems/fields.ts";
import type { Box, Walls } from "../../../problems/geometry.ts";
import { cellsAcross, type Grid, gridInBox } from "../../numerics/grid.ts";
import { type Foot, FrontGeometry } from "../../numerics/level-set/geometry.ts";
import { LevelSet } from "../../numerics/level-set/level-set.ts";
import type { TubeWidths } from "../../numerics/level-set/tube.ts";
import { Multigrid } from "../../numerics/multigrid/multigrid.ts";
import { norm } from "../../numerics/vectors.ts";
import { type FaceRule, ghostFluid, immersedBoundary } from "./faces.ts";

export interface TwoFluids {
  readonly box: Box;
  readonly walls: Walls;
  readonly levelSet: ScalarField;
  /** m. */
  readonly mobility: Sided<number>;
  /** a. */
  readonly jump: (place: Foot, t: number) => number;
  /** S and w. */
  readonly sources?: { readonly volume: Sided<ScalarField>; readonly surface: ScalarField };
}

/** In cells: of the immersed boundary, where 0 is the ghost fluid method; and of the tube's part that moves freely. */
export interface Widths {
  readonly halfWidth: number;
  readonly tube: number;
}

export function tubeOf(inner: number): TubeWidths {
  return { inner, outer: inner + 3 };
}

/** Far more than the 10 to 30 that a solve from nothing takes. */
const MAX_ITERATIONS = 400;

export class Pressure {
  readonly grid: Grid;
  readonly front: LevelSet;
  readonly geometry: FrontGeometry;
  readonly rule: FaceRule;
  readonly p: Float64Array;
  /** H at the cells. */
  readonly step: Float64Array;
  iterations = 0;

  /** a ΔH on each cell's lower face, by axis. */
  private readonly jumps: readonly Float64Array[];
  private readonly load: Float64Array;
  private readonly multigrid: Multigrid;

  constructor(
    readonly fluids: TwoFluids,
    n: number,
    { halfWidth, tube }: Widths,
  ) {
    const cells = cellsAcross(fluids.box, n);
    this.grid = gridInBox(fluids.box, cells, fluids.walls);
    this.front = new LevelSet(this.grid, fluids.levelSet, tubeOf(tube));
    if (!this.front.phi.some((level) => level < 0))
      throw new SolveStopped("not-converged", `No cell lies inside the drop at n = ${n}. Take a larger n.`);
    this.front.reinitialise();
    this.front.reinitialise();
    this.geometry = new FrontGeometry(this.front);
    this.rule =
      halfWidth === 0
        ? ghostFluid(this.front, this.geometry, fluids.mobility)
        : immersedBoundary(this.front, this.geometry, halfWidth);
    const field = (): Float64Array => new Float64Array(this.grid.size);
    [this.p, this.step, this.load] = [field(), field(), field()];
    this.jumps = [field(), field()];
    this.multigrid = new Multigrid(cells);
  }

  /** For the interface where it now is. `tolerance` is on the residual, relative to the load. */
  solve(t: number, tolerance: number): void {
    const { load, step, rule, multigrid } = this;
    const { phi } = this.front;
    for (let at = 0; at < step.length; at++) step[at] = rule.step(phi[at]);
    load.fill(0);
    multigrid.network.wall.fill(0);
    for (const axis of [0, 1]) {
      this.addFaces(axis, t);
      this.addWalls(axis, t);
    }
    this.addVolumeSource(t);
    multigrid.update();

    const options = { tolerance: tolerance * norm(load), maxIterations: MAX_ITERATIONS };
    const { converged, iterations, residual } = multigrid.solve(load, this.p, options);
    this.iterations += iterations;
    if (converged) return;
    throw new SolveStopped(
      Number.isFinite(residual) ? "not-converged" : "diverged",
      `The pressure was not found at t = ${t.toPrecision(3)}. Try a viscosity ratio nearer to 1.`,
    );
  }

  /** The velocity along an axis on a cell's lower face, which must not be a wall. */
  velocity(axis: number, at: number): number {
    const { p } = this;
    const { strides, spacings } = this.front.lattice;
    const fall = p[at - strides[axis]] - p[at] - this.jumps[axis][at];
    return (this.multigrid.network.faces[axis][at] * fall) / spacings[1 - axis];
  }

  /** The mean of a cell's two faces (Eqs. 59–60); beside a wall, its one inner face. */
  centredVelocity(axis: number, at: number): number {
    const { lattice } = this.front;
    lattice.locate(at);
    const index = lattice.place[axis];
    const above = at + lattice.strides[axis];
    const isLast = index === this.grid.axes[axis].cells - 1;
    return (this.velocity(axis, index === 0 ? above : at) + this.velocity(axis, isLast ? at : above)) / 2;
  }

  private addFaces(axis: number, t: number): void {
    const { step, load, rule } = this;
    const { jump, sources } = this.fluids;
    const { strides, spacings } = this.front.lattice;
    const [conductance, jumps] = [this.multigrid.network.faces[axis], this.jumps[axis]];
    const [nx, ny] = this.grid.axes.map(({ cells }) => cells);
    const aspect = spacings[1 - axis] / spacings[axis];
    for (let j = axis; j < ny; j++) {
      for (let upper = nx * j + 1 - axis; upper < nx * (j + 1); upper++) {
        const lower = upper - strides[axis];
        const rise = step[upper] - step[lower];
        if (rise === 0) {
          conductance[upper] = aspect / this.resistance(step[upper]);
          jumps[upper] = 0;
          continue;
        }
        const { outerShare, lowerShare, place } = rule.cut(lower, upper, axis);
        conductance[upper] = aspect / this.resistance(outerShare);
        jumps[upper] = rise * jump(place, t);
        load[lower] += conductance[upper] * jumps[upper];
        load[upper] -= conductance[upper] * jumps[upper];
        if (sources === undefined) continue;
        // The length of interface that this face stands for is n·∇H times a cell's area.
        const length = rise * (axis === 0 ? place.nx : place.ny) * spacings[1 - axis];
        const emitted = length * sources.surface(place.x, place.y, 0, t);
        load[lower] += lowerShare * emitted;
        load[upper] += (1 - lowerShare) * emitted;
      }
    }
  }

  private resistance(outerShare: number): number {
    const { inside, outside } = this.fluids.mobility;
    return (1 - outerShare) / inside + outerShare / outside;
  }

  private addWalls(axis: number, t: number): void {
    const { load, step } = this;
    const { strides } = this.front.lattice;
    const [across, along] = [this.grid.axes[axis], this.grid.axes[1 - axis]];
    this.fluids.walls[axis].forEach((wall, end) => {
      if (wall.type === "axis") return;
      const position = across.range[end];
      for (let k = 0; k < along.cells; k++) {
        const at = end * (across.cells - 1) * strides[axis] + k * strides[1 - axis];
        const other = along.points[k];
        const data = axis === 0 ? wall.data(position, other, 0, t) : wall.data(other, position, 0, t);
        const perSlope = along.h / this.resistance(step[at]);
        const weight = wall.type === "dirichlet" ? (2 * perSlope) / across.h : perSlope;
        load[at] += weight * data;
        if (wall.type === "dirichlet") this.multigrid.network.wall[at] += weight;
      }
    });
  }

  private addVolumeSource(t: number): void {
    const { load, step } = this;
    const volume = this.fluids.sources?.volume;
    if (volume === undefined) return;
    const [xs, ys] = this.grid.axes;
    for (let at = 0; at < load.length; at++) {
      const x = xs.points[at % xs.cells];
      const y = ys.points[Math.floor(at / xs.cells)];
      // Neither side's source is asked for far from that side, where it may have no meaning.
      if (step[at] < 1) load[at] += xs.h * ys.h * (1 - step[at]) * volume.inside(x, y, 0, t);
      if (step[at] > 0) load[at] += xs.h * ys.h * step[at] * volume.outside(x, y, 0, t);
    }
  }
}
