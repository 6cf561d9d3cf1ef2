/**
 * A solution as a legacy VTK unstructured grid, in ASCII.
 *
 * The format gives every array a value at every point, and has no portable NaN, so a file holds one set of
 * points with the fields sampled there. Outlines follow as line segments, with `outline` = 1 and every other
 * array 0 on their points.
 */
import type { Outline, Samples, Surface } from "../../problems/solution.ts";
import { sampleCount } from "../../runner/norms.ts";
import type { PointSet } from "./point-sets.ts";

const CELL = { vertex: 1, line: 3, triangle: 5, quad: 9, hexahedron: 12 };

interface Cell {
  readonly type: number;
  readonly points: readonly number[];
}

function meshCells(samples: Samples): Cell[] {
  const count = sampleCount(samples);
  const shape = samples.shape ?? (samples.dimension === 1 ? [count] : []);
  if (shape.length === 0 || shape.some((side) => side < 2)) {
    return Array.from({ length: count }, (_, i) => ({ type: CELL.vertex, points: [i] }));
  }
  const [nx, ny = 2, nz = 2] = shape;
  const face = [0, 1, nx + 1, nx];
  const corners = [[0, 1], face, [...face, ...face.map((corner) => corner + nx * ny)]][shape.length - 1];
  const type = [CELL.line, CELL.quad, CELL.hexahedron][shape.length - 1];
  const cells: Cell[] = [];
  for (let k = 0; k < nz - 1; k++) {
    for (let j = 0; j < ny - 1; j++) {
      for (let i = 0; i < nx - 1; i++)
        cells.push({ type, points: corners.map((corner) => corner + i + nx * (j + ny * k)) });
    }
  }
  return cells;
}

/** One line per item, padded with zeros to `width` numbers. */
function rows(data: Float64Array, stride: number, width: number): string[] {
  return Array.from({ length: data.length / stride }, (_, i) =>
    Array.from({ length: width }, (_, c) => (c < stride ? data[i * stride + c] : 0)).join(" "),
  );
}

export function surfaceVtk({ points, triangles, colour }: Surface): string {
  const samples = { dimension: 3, positions: points, values: colour?.values ?? new Float64Array(0) };
  const cells = Array.from({ length: triangles.length / 3 }, (_, k) => ({
    type: CELL.triangle,
    points: Array.from(triangles.subarray(3 * k, 3 * k + 3)),
  }));
  return pointSetVtk({ points: samples, fields: new Map(colour && [[colour.quantity, samples]]) }, [], cells);
}

export function pointSetVtk(
  set: PointSet,
  outlines: readonly Outline[],
  cells: Cell[] = meshCells(set.points),
): string {
  let points = rows(set.points.positions, set.points.dimension, 3);
  const meshCount = points.length;
  for (const outline of outlines) {
    const indices = Array.from({ length: outline.points.length / 2 }, (_, i) => points.length + i);
    const chain = outline.closed ? [...indices, indices[0]] : indices;
    for (let k = 1; k < chain.length; k++) cells.push({ type: CELL.line, points: [chain[k - 1], chain[k]] });
    points = points.concat(rows(outline.points, 2, 3));
  }

  const array = (name: string, data: Float64Array, components: number): string[] => {
    const padded = new Float64Array(points.length * components);
    padded.set(data);
    const label = name.replace(/\W/g, "_");
    const head =
      components === 1 ? `SCALARS ${label} double 1\nLOOKUP_TABLE default` : `VECTORS ${label} double`;
    return [head, ...rows(padded, components, components === 1 ? 1 : 3)];
  };
  const arrays = [...set.fields].map(([name, { values, components = 1 }]) => array(name, values, components));
  if (outlines.length > 0)
    arrays.push(array("outline", new Float64Array(points.length).fill(1, meshCount), 1));

  const lines = [
    ["# vtk DataFile Version 3.0", "ehd-verify solution", "ASCII", "DATASET UNSTRUCTURED_GRID"],
    [`POINTS ${points.length} double`],
    points,
    [`CELLS ${cells.length} ${cells.reduce((size, cell) => size + cell.points.length + 1, 0)}`],
    cells.map((cell) => [cell.points.length, ...cell.points].join(" ")),
    [`CELL_TYPES ${cells.length}`],
    cells.map((cell) => String(cell.type)),
    [`POINT_DATA ${points.length}`],
    ...arrays,
  ];
  return `${lines.flat().join("\n")}\n`;
}
