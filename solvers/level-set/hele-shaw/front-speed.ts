/**
 * The speed V = u·n of the interface. The fluids slip past each other there, so an average of face velocities
 * across it mixes that slip into V. Instead:
 *
 *   ghost fluid         V = −m_in ∂p_in/∂n, from a one-sided fit;
 *   immersed boundary   V = ∫ w u·∇H / ∫ w |∇H|, with w a small bump about the point.
 *
 * The second also serves the ghost fluid method where the drop is too thin for a fit.
 */
import { NormalExtension } from "../../numerics/level-set/extension.ts";
import { createFoot, type Foot } from "../../numerics/level-set/geometry.ts";
import { bump } from "./bump.ts";
import { OneSidedFit } from "./fit.ts";
import type { Pressure } from "./pressure.ts";

/** Of the bump, in cells: it spans the smoothed step. */
const RADIUS = 3;

export class FrontSpeed {
  /** Over the tube, constant along normals. */
  readonly speed: Float64Array;
  private readonly fit: OneSidedFit;
  private readonly extension: NormalExtension;
  private readonly foot = createFoot();

  constructor(private readonly pressure: Pressure) {
    this.speed = new Float64Array(pressure.grid.size);
    this.fit = new OneSidedFit(pressure);
    this.extension = new NormalExtension(pressure.front);
  }

  /** From the last pressure. `visit` is shown each point of the interface where V is found. */
  update(visit?: (foot: Foot, speed: number) => void): Float64Array {
    const { speed, foot, fit } = this;
    const { front, geometry, rule, fluids } = this.pressure;
    const { tube, lattice, phi } = front;
    for (let k = 0; k < tube.count; k++) {
      const at = tube.points[k];
      if (Math.abs(phi[at]) > 2 * lattice.h || !lattice.isBesideFront(phi, at)) continue;
      geometry.project(at, foot);
      speed[at] =
        rule.isSharp && fit.at(foot, -1)
          ? -fluids.mobility.inside * (fit.result[1] * foot.nx + fit.result[2] * foot.ny)
          : this.meanOutflow(foot);
      visit?.(foot, speed[at]);
    }
    this.extension.extend([speed], "front");
    return speed;
  }

  private meanOutflow({ x, y, nx, ny }: Foot): number {
    const { pressure } = this;
    const { grid, step, geometry } = pressure;
    let outflow = 0;
    let length = 0;
    for (let axis = 0; axis < 2; axis++) {
      const [xs, ys] = grid.axes;
      const stride = axis === 0 ? 1 : xs.cells;
      // In the numbering of the cells whose lower faces these are.
      const column = (x - xs.points[0]) / xs.h + (1 - axis) / 2;
      const row = (y - ys.points[0]) / ys.h + axis / 2;
      for (let j = Math.max(axis, Math.ceil(row - RADIUS)); j <= row + RADIUS && j < ys.cells; j++) {
        for (
          let i = Math.max(1 - axis, Math.ceil(column - RADIUS));
          i <= column + RADIUS && i < xs.cells;
          i++
        ) {
          const at = i + xs.cells * j;
          const slope = (step[at] - step[at - stride]) / grid.axes[axis].h;
          const weight = bump(Math.sqrt((i - column) ** 2 + (j - row) ** 2) / RADIUS);
          if (slope === 0 || weight === 0) continue;
          const faceX = (geometry.normal(at, 0) + geometry.normal(at - stride, 0)) / 2;
          const faceY = (geometry.normal(at, 1) + geometry.normal(at - stride, 1)) / 2;
          // The far side of a neck faces the other way.
          if (faceX * nx + faceY * ny < 0) continue;
          outflow += weight * slope * pressure.velocity(axis, at);
          length += weight * slope * (axis === 0 ? faceX : faceY);
        }
      }
    }
    return length > 0 ? outflow / length : 0;
  }
}
