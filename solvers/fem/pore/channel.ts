/** The mesh of nine-node quadrilaterals across a channel, graded towards its charged wall. */
import type { WallCondition } from "../../../problems/geometry.ts";
import type { Species } from "../../../problems/kinds/electrolyte.ts";
import type { Samples } from "../../../problems/solution.ts";
import { blockMesh, type ElementMesh } from "../../numerics/elements/mesh.ts";
import { type Place, Quadrature } from "../../numerics/elements/quadrature.ts";
import { QUADRILATERAL } from "../../numerics/elements/shapes.ts";
import { type Field, Space } from "../../numerics/elements/space.ts";

export interface ChannelShape {
  readonly radialPower: number;
  /** The ends of the first coordinate, at a value of the second. */
  readonly across: (z: number) => readonly [number, number];
  readonly along: readonly [number, number];
  readonly chargedEnd: number;
  readonly isPeriodic: boolean;
}

/** Gauss points along each side of an element. */
const POINTS = 3;

/** (½Σz²C)^(−½) on a wall, and no more than a Debye length. For a given charge it is Gouy and Chapman's 2/(zσ). */
export function layerThickness(
  wall: WallCondition,
  species: readonly Species[],
  places: readonly (readonly number[])[],
): number {
  if (wall.type === "axis") return Infinity;
  const inverse = (data: number): number =>
    wall.type === "dirichlet"
      ? Math.sqrt(
          species.reduce(
            (sum, { valence, bulk }) => sum + valence ** 2 * bulk * Math.exp(-valence * data),
            0,
          ) / 2,
        )
      : (Math.abs(data) * Math.max(...species.map(({ valence }) => Math.abs(valence)))) / 2;
  return 1 / Math.max(1, ...places.map(([r, z]) => inverse(wall.data(r, z, 0, 0))));
}

export class Channel {
  readonly mesh: ElementMesh;
  readonly quadratic: Space;
  readonly cells: Quadrature;
  /** The thickness of the element on the charged wall, at the start of the channel. */
  readonly wallElement: number;

  /** Elements grow geometrically from the wall, by the ratio of the width to three times `layer` in all. */
  constructor(
    readonly shape: ChannelShape,
    readonly counts: readonly [number, number],
    layer: number,
  ) {
    const { across, along, chargedEnd, radialPower, isPeriodic } = shape;
    const width = across(along[0])[1] - across(along[0])[0];
    const growth = Math.log1p(width / (3 * layer));
    const graded = (s: number): number => (growth === 0 ? s : Math.expm1(growth * s) / Math.expm1(growth));
    const edge = (i: number): number =>
      chargedEnd === 0 ? graded(i / counts[0]) : 1 - graded(1 - i / counts[0]);
    const map = ([s, t]: readonly number[]): number[] => {
      // Straight within an element, so that a parabola across it lies in the element's space.
      const i = Math.min(counts[0] - 1, Math.floor(s * counts[0]));
      const share = edge(i) + (s * counts[0] - i) * (edge(i + 1) - edge(i));
      const z = along[0] + t * (along[1] - along[0]);
      const [lower, upper] = across(z);
      return [lower + share * (upper - lower), z];
    };
    this.mesh = blockMesh(QUADRILATERAL, counts, map, {
      degree: 2,
      periodic: [false, isPeriodic],
      radialPower,
    });
    this.quadratic = new Space(this.mesh, 2);
    this.cells = new Quadrature(this.mesh);
    this.wallElement = width * graded(1 / counts[0]);
  }

  /** Over one of the four boundaries. */
  boundary(index: number): Quadrature {
    return new Quadrature(this.mesh, this.mesh.boundaries[index]);
  }

  /** The cross-section after `row` rows of elements. */
  section(row: number): Quadrature {
    const [columns, rows] = this.counts;
    const sides = Array.from({ length: columns }, (_, i) => ({
      cell: i + columns * Math.min(row, rows - 1),
      side: row === rows ? 3 : 2,
    }));
    return new Quadrature(this.mesh, sides);
  }

  /** At the Gauss points, with their weights: nodal values would be more accurate than the field is. */
  samples(fields: readonly Field[], ...components: readonly ((place: Place) => number)[]): Samples {
    const [columns, rows] = this.counts;
    const count = POINTS * POINTS * columns * rows;
    const [positions, values, weights] = [2, components.length, 1].map(
      (width) => new Float64Array(width * count),
    );
    this.cells.forEach(fields, (place) => {
      const point = place.index % (POINTS * POINTS);
      const i = POINTS * (place.cell % columns) + (point % POINTS);
      const at =
        i + POINTS * columns * (POINTS * Math.floor(place.cell / columns) + Math.floor(point / POINTS));
      positions[2 * at] = place.x;
      positions[2 * at + 1] = place.y;
      weights[at] = place.weight;
      for (let c = 0; c < components.length; c++) values[components.length * at + c] = components[c](place);
    });
    return {
      dimension: 2,
      positions,
      values,
      weights,
      components: components.length,
      shape: [POINTS * columns, POINTS * rows],
    };
  }
}
