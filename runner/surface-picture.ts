/** Thins a surface by vertex clustering (Rossignac and Borrel 1993): the vertices in one cube become their mean. */
import type { Surface } from "../problems/solution.ts";
import { rounded } from "./format.ts";
import type { SurfacePicture } from "./record.ts";

/** Each vertex's cluster, numbered from 0 in order of appearance. */
function clustersOf(points: Float64Array, facetsAcross: number): Int32Array {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  points.forEach((coordinate, k) => {
    low[k % 3] = Math.min(low[k % 3], coordinate);
    high[k % 3] = Math.max(high[k % 3], coordinate);
  });
  const side = Math.max(...high.map((end, axis) => end - low[axis])) / facetsAcross || 1;
  const numbers = new Map<number, number>();
  return Int32Array.from({ length: points.length / 3 }, (_, vertex) => {
    const cube = low.reduce(
      (key, start, axis) => key * (facetsAcross + 1) + Math.floor((points[3 * vertex + axis] - start) / side),
      0,
    );
    const number = numbers.get(cube) ?? numbers.size;
    numbers.set(cube, number);
    return number;
  });
}

export function surfacePicture({ points, triangles, colour }: Surface, facetsAcross: number): SurfacePicture {
  const cluster = clustersOf(points, facetsAcross);
  const members: number[] = [];
  for (const number of cluster) members[number] = (members[number] ?? 0) + 1;
  const means = (data: Float64Array, stride: number, offset: number): number[] => {
    const sums = members.map(() => 0);
    cluster.forEach((number, vertex) => (sums[number] += data[stride * vertex + offset]));
    return sums.map((sum, number) => rounded(sum / members[number], 4));
  };

  // Keyed by their corners, since several fine triangles may become the same coarse one.
  const kept = new Map<string, number[]>();
  for (let k = 0; k < triangles.length; k += 3) {
    const corners = [0, 1, 2].map((c) => cluster[triangles[k + c]]).sort((a, b) => a - b);
    if (corners[0] !== corners[1] && corners[1] !== corners[2]) kept.set(corners.join(), corners);
  }
  return {
    x: means(points, 3, 0),
    y: means(points, 3, 1),
    z: means(points, 3, 2),
    triangles: [...kept.values()].flat(),
    colour: colour && { quantity: colour.quantity, values: means(colour.values, 1, 0) },
  };
}
