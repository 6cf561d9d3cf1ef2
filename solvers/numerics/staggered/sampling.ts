/** Values of a staggered grid at other points, and in the form that a Solution holds them. */
import type { Point } from "../../../problems/geometry.ts";
import type { Samples } from "../../../problems/solution.ts";
import { interleave } from "../samples.ts";
import { GHOSTS } from "./axis.ts";
import type { Block } from "./block.ts";
import type { MacGrid } from "./mac-grid.ts";

/** Lagrange's cubic along one axis: the index of its first node, and the four weights. */
function cubicAlong(mac: MacGrid, block: Block, axis: number, position: number): [number, number[]] {
  const { sides, edges, centres } = mac.axes[axis];
  const { isStaggered, first, count } = block.extents[axis];
  const nodes = isStaggered ? edges : centres;
  // The ghosts of a wall are only second order, so the cubic leans inward there.
  const lowest = sides[0] === "wall" ? GHOSTS + first : GHOSTS - 2;
  const highest = GHOSTS + first + count - (sides[1] === "wall" ? 4 : 2);
  let start = lowest;
  while (start < highest && nodes[start + 2] <= position) start++;
  const weights = [1, 1, 1, 1];
  for (let k = 0; k < 4; k++) {
    for (let j = 0; j < 4; j++) {
      if (j !== k) weights[k] *= (position - nodes[start + j]) / (nodes[start + k] - nodes[start + j]);
    }
  }
  return [start, weights];
}

/** The value at a point in the box, from a block's padded values with two layers of ghosts. */
export function interpolatePadded(mac: MacGrid, block: Block, padded: Float64Array, point: Point): number {
  const cubics = mac.axes.map((_, axis) => cubicAlong(mac, block, axis, point[axis]));
  const sumFrom = (axis: number, at: number): number => {
    if (axis < 0) return padded[at];
    const [start, weights] = cubics[axis];
    const stride = mac.padding.strides[axis];
    return weights.reduce((sum, weight, k) => sum + weight * sumFrom(axis - 1, at + (start + k) * stride), 0);
  };
  return sumFrom(cubics.length - 1, 0);
}

/** A field, given by component, at all combinations of the coordinates along each axis. */
export function tensorSamples(
  points: readonly Float64Array[],
  components: readonly Float64Array[],
  weights?: Float64Array,
): Samples {
  const [xs, ys, zs = [0]] = points;
  const dimension = points.length;
  const positions = new Float64Array(dimension * components[0].length);
  let at = 0;
  for (const z of zs) {
    for (const y of ys) {
      for (const x of xs) {
        positions[at++] = x;
        positions[at++] = y;
        if (dimension === 3) positions[at++] = z;
      }
    }
  }
  const shape = points.map(({ length }) => length);
  return {
    dimension,
    positions,
    components: components.length,
    values: interleave(components),
    weights,
    shape,
  };
}

export function cellSamples(mac: MacGrid, components: readonly Float64Array[]): Samples {
  const { cellBlock } = mac;
  const isEven = !mac.isAxisymmetric && mac.axes.every(({ isUniform }) => isUniform);
  return tensorSamples(
    cellBlock.points,
    components,
    isEven ? undefined : cellBlock.product(cellBlock.measures()),
  );
}
