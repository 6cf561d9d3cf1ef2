/** ∇ₛ²v = Δv − n·∇∇v·n − κ n·∇v by centred differences over one cell (Xu, Shi, Hu and Huang 2020, Eq. 30). */
import type { ScalarField } from "../../../problems/fields.ts";
import type { Grid } from "../../numerics/grid.ts";
import type { Projection } from "./interface.ts";

/** In axisymmetry Δ is that of a scalar, whatever the grid's is. */
export function surfaceLaplacianOf(v: ScalarField, foot: Projection, grid: Grid, time: number): number {
  const { x, y, z = 0, nx, ny, nz = 0, curvature } = foot;
  const { h } = grid.axes[0];
  const moved = (ex: number, ey: number, ez: number): number => v(x + h * ex, y + h * ey, z + h * ez, time);
  const middle = moved(0, 0, 0);
  const bend = (ex: number, ey: number, ez: number): number =>
    (moved(ex, ey, ez) - 2 * middle + moved(-ex, -ey, -ez)) / (h * h);
  const laplacian = bend(1, 0, 0) + bend(0, 1, 0) + (grid.axes.length === 3 ? bend(0, 0, 1) : 0);
  const slope = (ex: number, ey: number, ez: number): number =>
    (moved(ex, ey, ez) - moved(-ex, -ey, -ez)) / (2 * h);
  const hoop = grid.laplacian === "planar" ? 0 : slope(1, 0, 0) / x;
  return laplacian + hoop - bend(nx, ny, nz) - curvature * slope(nx, ny, nz);
}
