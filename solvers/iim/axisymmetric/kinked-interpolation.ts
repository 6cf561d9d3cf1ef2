/**
 * The flow at a point off the grid (Nganguia et al. 2015, Eqs. 3.32–3.37). The velocity has a kink at the
 * interface and the pressure a jump, so plain interpolation is first order at best. Here each value from
 * across the interface is first continued to the point's own side by J, and the interpolant is bicubic.
 */
import { type Axis, createAxis, createGrid } from "../../numerics/grid.ts";
import { interpolateCubic } from "../../numerics/interpolation.ts";
import type { Side } from "../core/interface.ts";
import type { SharpFlow } from "./stokes.ts";
import type { FlowComponent } from "./surface-force.ts";

export type FlowValues = Readonly<Record<FlowComponent, number>>;

const WIDTH = 4;

/** The first of the four unknowns round a position, and the position in cells from it. Indices below 0 are mirrored. */
function patchAlong({ points, h, ends }: Axis, position: number): readonly [number, number] {
  const cells = (position - points[0]) / h;
  const lowest = ends[0] === "axis" ? -WIDTH / 2 : 0;
  const first = Math.max(lowest, Math.min(points.length - WIDTH, Math.floor(cells) - 1));
  return [first, cells - first];
}

export function createFlowInterpolant(flow: SharpFlow): (side: Side, r: number, z: number) => FlowValues {
  const { cut, jumpsAt } = flow;
  const [radial, axial] = cut.grid.axes;
  const unit = createAxis([-0.5, WIDTH - 0.5], WIDTH, "cell", ["neumann", "neumann"]);
  const patch = createGrid(unit, unit);
  const [p, u, w] = [0, 1, 2].map(() => new Float64Array(patch.size));

  /** J at a grid point. The patch reaches beyond the irregular points, which have theirs already. */
  const jumpsOf = (i: number, j: number): FlowValues => {
    const slot = cut.slotOf(i + radial.cells * j);
    if (slot !== undefined) return { p: flow.p.jumps[slot], u: flow.u.jumps[slot], w: flow.w.jumps[slot] };
    const foot = cut.surface.project(radial.points[i], axial.points[j]);
    const jumps = jumpsAt(foot);
    return {
      p: cut.continuedJump(foot, jumps.p),
      u: cut.continuedJump(foot, jumps.u),
      w: cut.continuedJump(foot, jumps.w),
    };
  };
  const none: FlowValues = { p: 0, u: 0, w: 0 };

  return (side, r, z) => {
    const [i0, x] = patchAlong(radial, r);
    const [j0, y] = patchAlong(axial, z);
    for (let at = 0; at < patch.size; at++) {
      const column = i0 + (at % WIDTH);
      const i = column < 0 ? -1 - column : column;
      const j = j0 + Math.floor(at / WIDTH);
      const index = i + radial.cells * j;
      const J = cut.sides[index] === side ? none : jumpsOf(i, j);
      p[at] = flow.p.values[index] + side * J.p;
      u[at] = (flow.u.values[index] + side * J.u) * (column < 0 ? -1 : 1);
      w[at] = flow.w.values[index] + side * J.w;
    }
    return {
      p: interpolateCubic(patch, p, x, y),
      u: interpolateCubic(patch, u, x, y),
      w: interpolateCubic(patch, w, x, y),
    };
  };
}
