/**
 * A vertex-centred mesh in one or two coordinates. Each node owns the volume between the midpoints of its
 * edges, so a wall has nodes on it and half a cell beside it. Volumes and areas carry the factor r or r².
 */
import type { ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";
import type { Samples } from "../../../problems/solution.ts";

interface Patch {
  readonly node: number;
  readonly area: number;
}

export interface Mesh {
  readonly size: number;
  /** The largest difference between the numbers of two neighbouring nodes. */
  readonly reach: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly volumes: Float64Array;
  /** Each edge's two nodes, and its face's area over its length. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly conductance: Float64Array;
  /** The pieces of the wall at one end (0 or 1) of a coordinate, in order along it. */
  readonly patches: (axis: number, end: number) => readonly Patch[];
  readonly samples: (values: Float64Array) => Samples;
}

const RADIAL_POWER = { planar: 0, cylindrical: 1, spherical: 2 } as const;

/** ∫ rᵖ dr over each node's interval, factored so that a thin one keeps its digits. */
function measures(nodes: Float64Array, power: number): Float64Array {
  return nodes.map((node, i) => {
    const [before, after] = [(node - (nodes[i - 1] ?? node)) / 2, ((nodes[i + 1] ?? node) - node) / 2];
    const [a, b] = [node - before, node + after];
    return (before + after) * [1, (a + b) / 2, (a * a + a * b + b * b) / 3][power];
  });
}

/** `axes` holds the nodes along each coordinate. */
export function buildMesh(geometry: ElectrolyteProblem["geometry"], axes: readonly Float64Array[]): Mesh {
  const power = RADIAL_POWER[geometry];
  const [first, second = Float64Array.of(0)] = axes;
  const [nx, ny] = [first.length, second.length];
  const across = measures(first, power);
  const along = ny === 1 ? Float64Array.of(1) : measures(second, 0);
  const atNodes = (value: (i: number, j: number) => number): Float64Array =>
    new Float64Array(nx * ny).map((_, k) => value(k % nx, Math.floor(k / nx)));

  const edgeCount = (nx - 1) * ny + nx * (ny - 1);
  const [from, to, conductance] = [
    new Int32Array(edgeCount),
    new Int32Array(edgeCount),
    new Float64Array(edgeCount),
  ];
  let edge = 0;
  const connect = (node: number, neighbour: number, areaOverLength: number): void => {
    from[edge] = node;
    to[edge] = neighbour;
    conductance[edge++] = areaOverLength;
  };
  for (let j = 0, node = 0; j < ny; j++) {
    for (let i = 0; i < nx; i++, node++) {
      if (i + 1 < nx) {
        connect(
          node,
          node + 1,
          (((first[i] + first[i + 1]) / 2) ** power * along[j]) / (first[i + 1] - first[i]),
        );
      }
      if (j + 1 < ny) connect(node, node + nx, across[i] / (second[j + 1] - second[j]));
    }
  }

  const [x, y] = [atNodes((i) => first[i]), atNodes((_, j) => second[j])];
  const volumes = atNodes((i, j) => across[i] * along[j]);
  const positions = ny === 1 ? x : new Float64Array(2 * nx * ny).map((_, k) => (k % 2 === 0 ? x : y)[k >> 1]);
  return {
    size: nx * ny,
    reach: ny === 1 ? 1 : nx,
    x,
    y,
    volumes,
    from,
    to,
    conductance,
    patches: (axis, end) =>
      axis === 0
        ? Array.from(along, (width, j) => ({
            node: j * nx + end * (nx - 1),
            area: first[end * (nx - 1)] ** power * width,
          }))
        : Array.from(across, (area, i) => ({ node: end * (ny - 1) * nx + i, area })),
    samples: (values) => ({
      dimension: axes.length,
      positions,
      values,
      weights: volumes,
      shape: axes.map((nodes) => nodes.length),
    }),
  };
}
