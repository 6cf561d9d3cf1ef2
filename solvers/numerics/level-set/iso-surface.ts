/** The zero set of a level set in three dimensions, as triangles, by marching tetrahedra (Doi and Koide 1991). */
import type { Surface } from "../../../problems/solution.ts";
import type { Region } from "./measures.ts";

/** The six tetrahedra round a cube's diagonal. A corner has one bit for each axis, so neighbouring cubes agree. */
const TETRAHEDRA = [
  [0, 1, 3, 7],
  [0, 1, 5, 7],
  [0, 2, 3, 7],
  [0, 2, 6, 7],
  [0, 4, 5, 7],
  [0, 4, 6, 7],
];

/** Triangles share their vertices, so the surface is closed unless it meets a side. */
export function isoSurface({ lattice, phi }: Region): Surface {
  const [xs, ys, zs] = lattice.axes.map(({ points }) => points);
  const offsets = Int32Array.from({ length: 8 }, (_, corner) =>
    lattice.strides.reduce((sum, stride, axis) => sum + stride * ((corner >> axis) & 1), 0),
  );
  const points: number[] = [];
  const triangles: number[] = [];
  const vertices = new Map<number, number>();

  const vertexOn = (cube: number, a: number, b: number): number => {
    const [from, to, axes] = [cube + offsets[Math.min(a, b)], cube + offsets[Math.max(a, b)], a ^ b];
    const known = vertices.get(8 * from + axes);
    if (known !== undefined) return known;
    const share = phi[from] / (phi[from] - phi[to]);
    lattice.locate(from);
    lattice.spacings.forEach((h, axis) =>
      points.push(lattice.coordinate(axis) + ((axes >> axis) & 1) * share * h),
    );
    vertices.set(8 * from + axes, vertices.size);
    return vertices.size - 1;
  };

  const cutCube = (cube: number): void => {
    for (const corners of TETRAHEDRA) {
      const inside = corners.filter((corner) => phi[cube + offsets[corner]] <= 0);
      const outside = corners.filter((corner) => !inside.includes(corner));
      const cuts = inside.flatMap((a) => outside.map((b) => vertexOn(cube, a, b)));
      if (cuts.length >= 3) triangles.push(cuts[0], cuts[1], cuts[2]);
      if (cuts.length === 4) triangles.push(cuts[1], cuts[2], cuts[3]);
    }
  };

  for (let k = 0; k < zs.length - 1; k++) {
    for (let j = 0; j < ys.length - 1; j++) {
      for (let i = 0, cube = xs.length * (j + ys.length * k); i < xs.length - 1; i++, cube++) {
        let inside = 0;
        for (let corner = 0; corner < 8; corner++) if (phi[cube + offsets[corner]] <= 0) inside++;
        if (inside % 8 !== 0) cutCube(cube);
      }
    }
  }
  return { points: Float64Array.from(points), triangles: Int32Array.from(triangles) };
}

/** The holes through a closed surface, from Euler's V − E + F = 2(pieces − holes) with E = 3F/2. */
export function holesThrough({ points, triangles }: Surface): number {
  const parents = Int32Array.from({ length: points.length / 3 }, (_, vertex) => vertex);
  const rootOf = (vertex: number): number => {
    let root = vertex;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  };
  triangles.forEach((vertex, k) => (parents[rootOf(vertex)] = rootOf(triangles[k - (k % 3)])));
  const pieces = parents.filter((parent, vertex) => parent === vertex).length;
  return pieces - (parents.length - triangles.length / 6) / 2;
}
