/** What the walls add to the cells beside them: for a scalar f, the inflow `load` − `weight` × f per volume. */
import type { WallCondition, Walls } from "../../../problems/geometry.ts";
import type { Cells } from "../cells.ts";

export interface WallTerms {
  readonly weight: Float64Array;
  readonly load: Float64Array;
}

export interface WallFace {
  readonly axis: number;
  readonly end: number;
  readonly cell: number;
  readonly x: number;
  readonly y: number;
}

export function wallFaces({ box, counts, size, x, y }: Cells): WallFace[] {
  const faces: WallFace[] = [];
  box.forEach((range, axis) => {
    for (let cell = 0; cell < size; cell++) {
      const index = Math.floor(cell / counts[0] ** axis) % counts[axis];
      if (index > 0 && index < counts[axis] - 1) continue;
      const end = index === 0 ? 0 : 1;
      faces.push({
        axis,
        end,
        cell,
        x: axis === 0 ? range[end] : x[cell],
        y: axis === 1 ? range[end] : y[cell],
      });
    }
  });
  return faces;
}

export function conditionAt(
  walls: Walls,
  { axis, end, x, y }: WallFace,
  t: number,
): { type: WallCondition["type"]; value: number } {
  const wall = walls[axis][end];
  return { type: wall.type, value: wall.type === "axis" ? 0 : wall.data(x, y, 0, t) };
}

/** What one face lets in per area: `inflow`, and `conductance` × (`outside` − f)/distance. */
export interface Opening {
  readonly inflow?: number;
  readonly conductance?: number;
  readonly outside?: number;
}

export function wallTerms(
  cells: Cells,
  faces: readonly WallFace[],
  opening: (face: WallFace) => Opening,
): WallTerms {
  const [weight, load] = [new Float64Array(cells.size), new Float64Array(cells.size)];
  for (const face of faces) {
    const { inflow = 0, conductance = 0, outside = 0 } = opening(face);
    const h = cells.spacings[face.axis];
    weight[face.cell] += (2 * conductance) / (h * h);
    load[face.cell] += inflow / h + (2 * conductance * outside) / (h * h);
  }
  return { weight, load };
}
