/** From the part of the box that is solved to what a problem asks for: the whole box, or a meridian half-plane. */
import type { Samples } from "../../../problems/solution.ts";
import { createAxis } from "../../numerics/grid.ts";
import { Lattice } from "../../numerics/level-set/lattice.ts";
import type { Region } from "../../numerics/level-set/measures.ts";
import type { Mirrors } from "./mirrors.ts";

/** How a field behaves in the mirrors: a vector's component across one has the opposite sign as well. */
export interface Symmetry {
  readonly parities: Mirrors;
  readonly isVector: boolean;
}

/** The signs that a field's components take in the mirror across an axis. */
export function signsIn(axis: number, { parities, isVector }: Symmetry): number[] {
  return isVector
    ? parities.map((_, k) => (k === axis ? -parities[axis] : parities[axis]))
    : [parities[axis]];
}

/** Puts the image of an array before it along one axis of its shape. Each point has one entry for each sign. */
function withImage(
  values: ArrayLike<number>,
  shape: readonly number[],
  axis: number,
  signs: readonly number[],
): Float64Array {
  const layer = shape.slice(0, axis).reduce((size, count) => size * count, signs.length);
  const block = layer * shape[axis];
  const whole = new Float64Array(2 * values.length);
  for (let start = 0; start < values.length; start += block) {
    for (let from = 0; from < block; from += layer) {
      for (let k = 0; k < layer; k++) {
        whole[2 * start + block + from + k] = values[start + from + k];
        whole[2 * start + block - from - layer + k] = signs[k % signs.length] * values[start + from + k];
      }
    }
  }
  return whole;
}

export function unfolded(part: Samples, symmetry: Symmetry): Samples {
  return symmetry.parities.reduce((samples: Samples, parity, axis) => {
    if (parity === 0) return samples;
    const { dimension, positions, values, weights, sides, shape } = samples;
    const doubled = (array: ArrayLike<number>, signs: readonly number[]): Float64Array =>
      shape === undefined
        ? withImage(array, [positions.length / dimension], 0, signs)
        : withImage(array, shape, axis, signs);
    return {
      ...samples,
      positions: doubled(
        positions,
        signsIn(axis, { parities: symmetry.parities.map(() => 1), isVector: true }),
      ),
      values: doubled(values, signsIn(axis, symmetry)),
      weights: weights && doubled(weights, [1]),
      sides: sides && Int8Array.from(doubled(sides, [1])),
      shape: shape?.with(axis, 2 * shape[axis]),
    };
  }, part);
}

/** The level set over the whole box. */
export function wholeRegion(part: Region, mirrors: Mirrors): Region {
  return mirrors.reduce((region: Region, parity, axis) => {
    if (parity === 0) return region;
    const { axes } = region.lattice;
    const shape = axes.map(({ points }) => points.length);
    const reach = shape[axis] * axes[axis].h;
    const whole = createAxis([-reach, reach], 2 * shape[axis], "cell", ["neumann", "neumann"]);
    return { lattice: new Lattice(axes.with(axis, whole)), phi: withImage(region.phi, shape, axis, [1]) };
  }, part);
}

/**
 * Samples in three dimensions, each turned about the axis into the half-plane (r, z). Of a grid over a quarter of the
 * box it keeps the columns within `radius` and below the diagonal, which the rest repeat, in order of r.
 */
export function meridional(samples: Samples, radius: number): Samples {
  const { positions, values, weights, sides, shape, components = 1 } = samples;
  const radiusOf = (at: number): number => Math.hypot(positions[3 * at], positions[3 * at + 1]);
  const range = (length: number): number[] => Array.from({ length }, (_, k) => k);
  let kept = range(positions.length / 3);
  let keptShape: number[] | undefined;
  if (shape !== undefined) {
    const columns = range(shape[0] * shape[1])
      .filter((at) => positions[3 * at + 1] <= positions[3 * at] && radiusOf(at) < radius)
      .sort((a, b) => radiusOf(a) - radiusOf(b));
    kept = range(shape[2]).flatMap((k) => columns.map((column) => column + k * shape[0] * shape[1]));
    keptShape = [columns.length, shape[2]];
  }
  const turned = (vectors: Float64Array): Float64Array => {
    const result = new Float64Array(2 * kept.length);
    kept.forEach((at, k) => {
      const outward = vectors[3 * at] * positions[3 * at] + vectors[3 * at + 1] * positions[3 * at + 1];
      result[2 * k] = outward === 0 ? 0 : outward / radiusOf(at);
      result[2 * k + 1] = vectors[3 * at + 2];
    });
    return result;
  };
  return {
    dimension: 2,
    positions: turned(positions),
    components: Math.min(components, 2),
    values: components === 1 ? Float64Array.from(kept, (at) => values[at]) : turned(values),
    sides: sides && Int8Array.from(kept, (at) => sides[at]),
    weights: shape === undefined ? weights : undefined,
    shape: keptShape,
  };
}
