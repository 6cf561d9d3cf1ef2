/** A conductor of any shape in a mesh of cells: each cell just outside it holds V on its surface by one-sided interpolation. */
import {
  type InterpolantRows,
  irregularNodes,
  type Lattice,
  oneSidedRows,
  positionOf,
  spacingAt,
} from "../immersed/one-sided.ts";
import type { Mesh } from "./mesh.ts";

type LevelSet = (x: number, y: number) => number;

/** With the normal that leaves the conductor. */
type SurfacePoint = Readonly<Record<"x" | "y" | "nx" | "ny", number>>;

interface Marker extends SurfacePoint {
  readonly cell: number;
  readonly atSurface: InterpolantRows;
  readonly atCell: InterpolantRows;
}

export interface Conductor {
  readonly lattice: Lattice;
  readonly markers: readonly Marker[];
}

/** In cells, for the level set's gradient by centred differences. */
const DIFFERENCE_STEP = 1e-3;
/** The distance from the surface falls quadratically, so this leaves round-off. */
const PROJECTIONS = 8;

/** The nearest point of the surface, with lengths counted in cells, so that it stays close on oblong ones. */
function project(levelSet: LevelSet, [x0, y0]: readonly number[], [hx, hy]: readonly number[]): SurfacePoint {
  const [dx, dy] = [DIFFERENCE_STEP * hx, DIFFERENCE_STEP * hy];
  let [x, y, gx, gy] = [x0, y0, 0, 0];
  for (let k = 0; k < PROJECTIONS; k++) {
    gx = (levelSet(x + dx, y) - levelSet(x - dx, y)) / (2 * dx);
    gy = (levelSet(x, y + dy) - levelSet(x, y - dy)) / (2 * dy);
    const step = (levelSet(x, y) + gx * (x0 - x) + gy * (y0 - y)) / ((gx * hx) ** 2 + (gy * hy) ** 2);
    x = x0 - step * gx * hx * hx;
    y = y0 - step * gy * hy * hy;
  }
  return { x, y, nx: gx / Math.hypot(gx, gy), ny: gy / Math.hypot(gx, gy) };
}

/**
 * The conductor is where the level set is negative and y lies in `span`. It ends on faces of the mesh at the limits
 * of that span, and the interpolants keep within them, since V has a kink there if ε jumps.
 */
export function conductorIn(
  mesh: Mesh,
  levelSet: LevelSet,
  span: readonly number[],
  reach: number,
): Conductor {
  const [xs, ys] = mesh.centres;
  const sideOf = (x: number, y: number): number => {
    if (y < span[0] || y > span[1]) return 0;
    return levelSet(x, y) < 0 ? -1 : 1;
  };
  const lattice = { xs, ys, sides: Int8Array.from(mesh.sample(sideOf)) };
  const outer = irregularNodes(lattice).filter((cell) => lattice.sides[cell] > 0);
  const markers = outer.map((cell): Marker => {
    const centre = positionOf(lattice, cell);
    const point = project(levelSet, centre, spacingAt(lattice, cell));
    return {
      ...point,
      cell,
      atSurface: oneSidedRows(lattice, cell, reach, point.x, point.y),
      atCell: oneSidedRows(lattice, cell, reach, ...centre),
    };
  });
  return { lattice, markers };
}
