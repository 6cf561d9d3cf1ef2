/**
 * The flux of D = −ε∇V through each face of a mesh, along the axis that crosses it:
 *
 *   flux = conductance·(V_lower − V_upper) + fixed.
 *
 * The half cells on its two sides are in series, which is the harmonic mean of ε. Half a conductor's cell adds nothing.
 */
import type { ElectricBoundaries, ElectricBoundary } from "../../../problems/kinds/electrostatics.ts";
import type { CellField, Mesh } from "./mesh.ts";

/** Stands for the cell beyond a wall, whose V counts as zero. */
export const WALL = -1;

export interface Face {
  readonly axis: number;
  readonly lower: number;
  readonly upper: number;
  readonly area: number;
  readonly conductance: number;
  readonly fixed: number;
}

export interface Medium {
  readonly permittivity: CellField;
  /** None if left out. */
  readonly charge?: CellField;
  readonly boundaries: ElectricBoundaries;
}

/** What a wall prescribes at a point: V, or else its derivative along the outward normal. */
function conditionAt(boundary: ElectricBoundary, x: number, y: number): { isHeld: boolean; value: number } {
  if (!("data" in boundary)) return { isHeld: boundary.type === "odd", value: 0 };
  if (boundary.type === "electrodes" && !boundary.covered(x, y, 0)) return { isHeld: false, value: 0 };
  return { isHeld: boundary.type !== "slope", value: boundary.data(x, y, 0, 0) };
}

/** `resistivity` is 1/ε in each cell, and 0 in a conductor. */
export function facesOf(mesh: Mesh, { boundaries, permittivity }: Medium, resistivity: Float64Array): Face[] {
  const faces: Face[] = [];
  const strides = [1, mesh.centres[0].length];
  for (const axis of [0, 1]) {
    const widths = mesh.widths[axis];
    const last = widths.length - 1;
    mesh.widths[1 - axis].forEach((area, line) => {
      const cell = (k: number): number => k * strides[axis] + line * strides[1 - axis];
      const half = (k: number): number => (widths[k] * resistivity[cell(k)]) / 2;
      const link = (below: number, above: number): void => {
        const resistance = half(below) + half(above);
        if (resistance === 0) return;
        faces.push({
          axis,
          lower: cell(below),
          upper: cell(above),
          area,
          conductance: area / resistance,
          fixed: 0,
        });
      };
      const close = (end: number): void => {
        const k = end * last;
        const [wall, along] = [mesh.edges[axis][k + end], mesh.centres[1 - axis][line]];
        const [x, y, width, height] =
          axis === 0 ? [wall, along, widths[k], area] : [along, wall, area, widths[k]];
        const { isHeld, value } = conditionAt(boundaries[axis][end], x, y);
        const conductance = isHeld ? area / half(k) : 0;
        const inflow = value * (isHeld ? conductance : area * permittivity(x, y, width, height));
        const [lower, upper] = end === 0 ? [WALL, cell(k)] : [cell(k), WALL];
        faces.push({ axis, lower, upper, area, conductance, fixed: end === 0 ? inflow : -inflow });
      };
      for (let k = 0; k < last; k++) link(k, k + 1);
      if (boundaries[axis][0].type === "periodic") link(last, 0);
      else [0, 1].forEach(close);
    });
  }
  return faces;
}

export function fluxThrough({ lower, upper, conductance, fixed }: Face, V: Float64Array): number {
  return conductance * ((lower === WALL ? 0 : V[lower]) - (upper === WALL ? 0 : V[upper])) + fixed;
}
