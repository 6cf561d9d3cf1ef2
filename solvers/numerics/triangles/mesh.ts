/** A conforming mesh of curved triangles, and its edges. */
import type { ReferencePoint } from "./element.ts";

export interface TriangleMesh {
  readonly count: number;
  /** Three vertices for each triangle, anticlockwise. Across a periodic seam, one vertex has two places. */
  readonly corners: Int32Array;
  readonly edgeCount: number;
  /** The edge on each side of each triangle. An edge runs from its lower vertex to its higher. */
  readonly edges: Int32Array;
  /** For each edge, the boundary that it lies on, or −1. */
  readonly boundary: Int32Array;
  /** The exact map from the reference triangle. */
  readonly place: (triangle: number, at: ReferencePoint) => readonly [number, number];
}

/** `boundaryOf` gives the boundary that a vertex lies on, and is asked only about those that lie on one. */
export function connect(
  corners: Int32Array,
  boundaryOf: (vertex: number) => number,
  place: TriangleMesh["place"],
): TriangleMesh {
  const known = new Map<number, number>();
  const boundary: number[] = [];
  const edges = corners.map((from, k) => {
    const to = corners[k % 3 === 2 ? k - 2 : k + 1];
    const key = Math.min(from, to) * corners.length + Math.max(from, to);
    const edge = known.get(key) ?? boundary.length;
    known.set(key, edge);
    // An edge is taken to be a boundary's until its second triangle turns up.
    boundary[edge] = edge === boundary.length ? boundaryOf(from) : -1;
    return edge;
  });
  return {
    count: corners.length / 3,
    corners,
    edgeCount: boundary.length,
    edges,
    boundary: Int32Array.from(boundary),
    place,
  };
}

/** True if this side of the triangle runs against its edge. */
export function isReversed({ corners }: TriangleMesh, triangle: number, side: number): boolean {
  return corners[3 * triangle + side] > corners[3 * triangle + ((side + 1) % 3)];
}

/**
 * The image of the unit square, periodic in its second coordinate, in at least three columns. Boundary 0 is
 * where the first coordinate is 0, and boundary 1 where it is 1. The diagonals alternate.
 */
export function mappedMesh(
  rows: number,
  columns: number,
  map: (u: number, v: number) => readonly [number, number],
): TriangleMesh {
  const lattice: (readonly number[])[] = [];
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const [a, b, c, d] = [
        [i, j],
        [i + 1, j],
        [i + 1, j + 1],
        [i, j + 1],
      ];
      lattice.push(...(i % 2 === 0 ? [a, b, c, a, c, d] : [a, b, d, b, c, d]));
    }
  }
  const corners = Int32Array.from(lattice, ([i, j]) => i * columns + (j % columns));
  return connect(
    corners,
    (vertex) => (vertex < columns ? 0 : 1),
    (triangle, [xi, eta]) => {
      const along = (axis: number): number =>
        (1 - xi - eta) * lattice[3 * triangle][axis] +
        xi * lattice[3 * triangle + 1][axis] +
        eta * lattice[3 * triangle + 2][axis];
      return map(along(0) / rows, along(1) / columns);
    },
  );
}

/** For pictures: finds the triangle that holds a point, or the nearest, taking its sides as straight. */
export function locator(
  mesh: TriangleMesh,
): (x: number, y: number) => { triangle: number; at: ReferencePoint } {
  const frames = Array.from({ length: mesh.count }, (_, t) =>
    [mesh.place(t, [0, 0]), mesh.place(t, [1, 0]), mesh.place(t, [0, 1])].flat(),
  );
  return (x, y) => {
    let best = { triangle: 0, at: [0, 0] as ReferencePoint };
    let shortest = Infinity;
    for (let triangle = 0; triangle < frames.length && shortest > 1e-24; triangle++) {
      const f = frames[triangle];
      const ax = f[2] - f[0];
      const ay = f[3] - f[1];
      const bx = f[4] - f[0];
      const by = f[5] - f[1];
      const area = ax * by - ay * bx;
      const xi = Math.max(0, ((x - f[0]) * by - (y - f[1]) * bx) / area);
      const eta = Math.max(0, ((y - f[1]) * ax - (x - f[0]) * ay) / area);
      const shrink = 1 / Math.max(1, xi + eta);
      const gap =
        (f[0] + shrink * (xi * ax + eta * bx) - x) ** 2 + (f[1] + shrink * (xi * ay + eta * by) - y) ** 2;
      if (gap < shortest) [shortest, best] = [gap, { triangle, at: [shrink * xi, shrink * eta] }];
    }
    return best;
  };
}
