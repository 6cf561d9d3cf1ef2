/**
 * Material properties from the volume fraction (López-Herrera, Popinet and Herrada 2011, Eqs. 19, 28 and 29):
 *
 *   arithmetic   ε = c ε₁ + (1 − c) ε₂          harmonic   1/ε = c/ε₁ + (1 − c)/ε₂.
 *
 * On a face, c is the mean of the two cells. ρ and μ are always arithmetic.
 */
import type { Property } from "../../problems/kinds/two-fluid.ts";
import type { Block } from "../numerics/staggered/block.ts";
import type { MacGrid } from "../numerics/staggered/mac-grid.ts";
import type { VolumeFraction } from "./interface/fraction.ts";

export type Mean = "arithmetic" | "harmonic";

/** Its value if it is the same everywhere. */
export function uniformValue(property: Property): number | undefined {
  return typeof property !== "function" && property.inside === property.outside ? property.inside : undefined;
}

/** The least and the largest value at the start. */
export function rangeOf(property: Property, mac: MacGrid): readonly [number, number] {
  const values =
    typeof property === "function"
      ? mac.cellBlock.sample(property, 0)
      : Float64Array.of(property.inside, property.outside);
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

export function inCells(
  property: Property,
  fraction: VolumeFraction,
  t: number,
  target: Float64Array,
): Float64Array {
  if (typeof property === "function") return fraction.mac.cellBlock.sample(property, t, target);
  const { inside, outside } = property;
  const { values: c } = fraction;
  for (let cell = 0; cell < c.length; cell++) target[cell] = c[cell] * inside + (1 - c[cell]) * outside;
  return target;
}

/** ε or K on every face, as one padded array for each axis. */
export class FaceProperty {
  readonly values: readonly Float64Array[];

  /** `faces` has all faces across each axis. */
  constructor(
    private readonly property: Property,
    private readonly mean: Mean,
    private readonly fraction: VolumeFraction,
    private readonly faces: readonly Block[],
  ) {
    this.values = faces.map(() => fraction.mac.createPadded());
    this.update(0);
  }

  update(t: number): void {
    const { property, fraction } = this;
    const isHarmonic = this.mean === "harmonic";
    this.faces.forEach((block, axis) => {
      const values = this.values[axis];
      if (typeof property === "function") return block.scatter(block.sample(property, t), values);
      const { inside, outside } = property;
      const [{ padded }, cells, stride] = [block, fraction.padded, fraction.mac.padding.strides[axis]];
      for (let face = 0; face < padded.length; face++) {
        const p = padded[face];
        const c = (cells[p - stride] + cells[p]) / 2;
        // Any share of an insulator makes the harmonic mean 1/∞ = 0, but no share of it must not make it 0/0.
        values[p] =
          isHarmonic && c > 0 && c < 1
            ? 1 / (c / inside + (1 - c) / outside)
            : c * inside + (1 - c) * outside;
      }
    });
  }
}
