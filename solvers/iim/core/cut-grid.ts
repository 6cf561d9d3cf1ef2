/**
 * A grid cut by an interface (Hu, Lai and Young 2015, Eqs. 13–17).
 *
 * The five- or seven-point Laplacian is left as it is. A neighbour m across the interface holds the wrong side's
 * value, which the jump, continued along the normal to m's signed distance d, puts right:
 *
 *   J_m = [φ] + d [φ_n] + ½d² ([Δφ] − κ[φ_n] − ∇ₛ²[φ]),      Δφ = Δ_h φ + S Σ w_m J_m + O(h),
 *
 * with [x] = outside − inside, w_m the neighbour's weight, and S the side of the stencil's centre.
 * The paper omits S; without it the error does not fall.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { type Grid, neighbourWeight } from "../../numerics/grid.ts";
import type { Interface, Projection } from "./interface.ts";
import { axisMirrors, type Mirrors } from "./mirrors.ts";

export interface Jumps {
  /** [φ]. */
  readonly value: number;
  /** [φ_n]. */
  readonly slope: number;
  /** The jump of the grid's Laplacian of φ, with its −φ/r² if it has one. */
  readonly laplacian: number;
  /** ∇ₛ²[φ]. */
  readonly surfaceLaplacian: number;
}

/** A grid point with a neighbour on the other side. */
export interface IrregularPoint<P> {
  readonly index: number;
  /** One such neighbour. */
  readonly across: number;
  readonly foot: P;
}

/** A stencil arm that crosses the interface. */
interface Crossing {
  readonly centre: number;
  readonly axis: number;
  /** The neighbour's place among the irregular points. */
  readonly slot: number;
  /** S·w_m. */
  readonly weight: number;
}

/** A grid function, with J at each irregular point. */
export interface CutField {
  readonly values: Float64Array;
  readonly jumps: Float64Array;
}

/** x, y and z of an unknown. */
export function positionOf({ axes }: Grid, index: number): [number, number, number] {
  const [xs, ys] = [axes[0].points, axes[1].points];
  const row = Math.floor(index / xs.length);
  return [xs[index % xs.length], ys[row % ys.length], axes.at(2)?.points[Math.floor(row / ys.length)] ?? 0];
}

export class CutGrid<P extends Projection = Projection> {
  readonly sides: Int8Array;
  readonly irregular: IrregularPoint<P>[] = [];
  readonly crossings: Crossing[] = [];
  private readonly slots = new Map<number, number>();

  constructor(
    readonly grid: Grid,
    readonly surface: Interface<P>,
    readonly mirrors: Mirrors = axisMirrors(grid),
  ) {
    const sides = surface.sides(grid);
    this.sides = sides;
    this.requireClearOfWalls();
    const [nx, ny, nz = 1] = grid.axes.map(({ points }) => points.length);
    for (let k = 0, at = 0; k < nz; k++) {
      for (let j = 0; j < ny; j++) {
        for (let i = 0; i < nx; i++, at++) {
          if (i + 1 < nx && sides[at] !== sides[at + 1]) this.link(at, at + 1, 0, i);
          if (j + 1 < ny && sides[at] !== sides[at + nx]) this.link(at, at + nx, 1, j);
          if (k + 1 < nz && sides[at] !== sides[at + nx * ny]) this.link(at, at + nx * ny, 2, k);
        }
      }
    }
    if (this.irregular.length === 0) {
      throw new SolveStopped("not-converged", "No grid point lies inside the interface. Raise n.");
    }
  }

  /** The place of a grid point among the irregular ones, if it is one. */
  slotOf(index: number): number | undefined {
    return this.slots.get(index);
  }

  /**
   * On a Cartesian grid, the share of the interface that each irregular point's projection stands for. A grid line
   * along axis k crosses once in every area h²/|nₖ|, so crossings weighted by nₖ² cover it once.
   */
  areas(): Float64Array {
    const { axes } = this.grid;
    const cell = axes.reduce((volume, { h }) => volume * h, 1);
    const areas = new Float64Array(this.irregular.length);
    for (const { axis, slot } of this.crossings) {
      const { nx, ny, nz = 0 } = this.irregular[slot].foot;
      areas[slot] += (Math.abs([nx, ny, nz][axis]) * cell) / (2 * axes[axis].h);
    }
    return areas;
  }

  /** J from the jumps at a projection. It is linear in them. */
  continuedJump({ distance, curvature, x }: Projection, jumps: Jumps): number {
    const hoop = this.grid.laplacian === "radial-component" ? jumps.value / (x * x) : 0;
    const bend = jumps.laplacian + hoop - curvature * jumps.slope - jumps.surfaceLaplacian;
    return jumps.value + distance * (jumps.slope + (distance * bend) / 2);
  }

  /** Turns the samples of Δφ into the right-hand side for Δ_h. */
  correct(source: Float64Array, jumps: Float64Array): void {
    for (const { centre, slot, weight } of this.crossings) source[centre] -= weight * jumps[slot];
  }

  /** The value that `side` has at a grid point: continued by J if the point is an irregular one across. */
  valueFrom(side: number, { values, jumps }: CutField, index: number): number {
    if (this.sides[index] === side) return values[index];
    return values[index] + side * jumps[this.slots.get(index) ?? Number.NaN];
  }

  private link(lower: number, upper: number, axis: number, position: number): void {
    const arm = (centre: number, neighbour: number, weight: number): void => {
      this.crossings.push({
        centre,
        axis,
        slot: this.register(neighbour, centre),
        weight: this.sides[centre] * weight,
      });
    };
    arm(lower, upper, neighbourWeight(this.grid, axis, position, 1));
    arm(upper, lower, neighbourWeight(this.grid, axis, position + 1, -1));
  }

  private register(index: number, across: number): number {
    const known = this.slots.get(index);
    if (known !== undefined) return known;
    const foot = this.surface.project(...positionOf(this.grid, index));
    this.slots.set(index, this.irregular.length);
    return this.irregular.push({ index, across, foot }) - 1;
  }

  /** The wall conditions are written for the outer side only. */
  private requireClearOfWalls(): void {
    const { grid, sides, mirrors } = this;
    let stride = 1;
    let touches = false;
    grid.axes.forEach(({ points }, axis) => {
      const block = stride * points.length;
      for (let start = 0; start < grid.size; start += block) {
        for (let at = start; at < start + stride; at++) {
          touches ||= sides[at + block - stride] < 0 || (mirrors[axis] === 0 && sides[at] < 0);
        }
      }
      stride = block;
    });
    if (!touches) return;
    throw new SolveStopped(
      "not-converged",
      "The interface reaches the cells beside a wall. Raise n or widen the box.",
    );
  }
}
