/** A conforming mesh of cells of one shape. */
import { type CellShape, type Degree, QUADRILATERAL, type ReferencePoint, TRIANGLE } from "./shapes.ts";

export interface Side {
  readonly cell: number;
  readonly side: number;
}

export interface ElementMesh {
  readonly shape: CellShape;
  readonly count: number;
  /** Each cell's vertices. Across a periodic seam, one vertex has two places. */
  readonly corners: Int32Array;
  /** Cells are the images of the reference cell under polynomials of this degree, through `place` at their nodes. */
  readonly degree: Degree;
  readonly place: (cell: number, at: ReferencePoint) => readonly number[];
  /** The sides on each part of the boundary. */
  readonly boundaries: readonly (readonly Side[])[];
  /** Integrals carry the first coordinate to this power: 1 in axisymmetry. */
  readonly radialPower?: number;
}

/** The corners of a block that each of its cells has, as bits by axis. A triangle's first is its right angle. */
function cellsOfBlock(shape: CellShape): readonly (readonly number[])[] {
  if (shape === QUADRILATERAL) return [[0, 1, 2, 3]];
  if (shape === TRIANGLE)
    return [
      [1, 3, 0],
      [2, 0, 3],
    ];
  // Kuhn's six tetrahedra round the long diagonal.
  return [
    [1, 3],
    [1, 5],
    [2, 3],
    [2, 6],
    [4, 5],
    [4, 6],
  ].map((path) => [0, ...path, 7]);
}

export interface BlockMeshOptions {
  readonly degree?: Degree;
  /** By axis. A periodic one needs three blocks or more. */
  readonly periodic?: readonly boolean[];
  readonly radialPower?: number;
}

/**
 * The image under `map` of the unit square or cube, cut into `counts` blocks with the first index fastest, and each
 * block into cells. Boundary 2·axis is the lower end of an axis and the next its upper end.
 */
export function blockMesh(
  shape: CellShape,
  counts: readonly number[],
  map: (unit: readonly number[]) => readonly number[],
  { degree = 1, periodic = [], radialPower }: BlockMeshOptions = {},
): ElementMesh {
  const pattern = cellsOfBlock(shape);
  const count = counts.reduce((all, n) => all * n, pattern.length);
  const indicesOf = (cell: number): number[][] => {
    let rest = Math.floor(cell / pattern.length);
    const block = counts.map((n) => {
      const index = rest % n;
      rest = (rest - index) / n;
      return index;
    });
    return pattern[cell % pattern.length].map((bits) =>
      block.map((index, axis) => index + ((bits >> axis) & 1)),
    );
  };

  const corners = new Int32Array(count * shape.vertices.length);
  const boundaries = counts.flatMap((): Side[][] => [[], []]);
  for (let cell = 0; cell < count; cell++) {
    const indices = indicesOf(cell);
    indices.forEach((index, v) => {
      corners[cell * indices.length + v] = counts.reduceRight(
        (id, n, axis) => id * (n + 1) + (periodic[axis] ? index[axis] % n : index[axis]),
        0,
      );
    });
    shape.sides.forEach((vertices, side) =>
      boundaries.forEach((sides, b) => {
        const axis = b >> 1;
        if (!periodic[axis] && vertices.every((v) => indices[v][axis] === (b & 1) * counts[axis]))
          sides.push({ cell, side });
      }),
    );
  }
  const place = (cell: number, at: ReferencePoint): readonly number[] => {
    const units = indicesOf(cell).map((index) => index.map((i, axis) => i / counts[axis]));
    const weights = shape.basis(1, at);
    const blend = (points: readonly (readonly number[])[]): number[] =>
      counts.map((_, axis) => points.reduce((sum, point, v) => sum + weights[v][0] * point[axis], 0));
    // Straight cells follow the map at their vertices only.
    return degree === 1
      ? blend(units.map((unit, v) => (weights[v][0] === 0 ? unit : map(unit))))
      : map(blend(units));
  };
  return { shape, count, corners, degree, place, boundaries, radialPower };
}
