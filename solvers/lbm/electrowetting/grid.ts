/** Square cells with a node in the middle of each. Fields on them run along x first, and have no ghosts. */
import type { ScalarField } from "../../../problems/fields.ts";
import type { Box } from "../../../problems/geometry.ts";
import type { Samples } from "../../../problems/solution.ts";
import { tensorSamples } from "../../numerics/staggered/sampling.ts";

export class Cells {
  readonly nx: number;
  readonly ny: number;
  readonly size: number;
  readonly xs: Float64Array;
  readonly ys: Float64Array;

  /** The whole numbers of cells that come nearest to filling the box, from its lower corner. */
  constructor(
    box: Box,
    readonly h: number,
  ) {
    [this.xs, this.ys] = box.map(([lower, upper]) =>
      Float64Array.from(
        { length: Math.max(1, Math.round((upper - lower) / h)) },
        (_, i) => lower + (i + 0.5) * h,
      ),
    );
    [this.nx, this.ny] = [this.xs.length, this.ys.length];
    this.size = this.nx * this.ny;
  }

  sample(field: ScalarField, scale: number = 1): Float64Array {
    const { nx, xs, ys } = this;
    return new Float64Array(this.size).map((_, p) => scale * field(xs[p % nx], ys[Math.floor(p / nx)], 0, 0));
  }

  samples(...components: Float64Array[]): Samples {
    return tensorSamples([this.xs, this.ys], components);
  }
}

export function cellCount(box: Box, h: number): number {
  return box.reduce((count, [lower, upper]) => count * Math.max(1, (upper - lower) / h), 1);
}

/** The cell among `count` that cell i repeats, across periodic ends or mirrors. */
export function fold(i: number, count: number, isPeriodic: boolean): number {
  if (i >= 0 && i < count) return i;
  if (isPeriodic) return fold(i < 0 ? i + count : i - count, count, true);
  return fold(i < 0 ? -1 - i : 2 * count - 1 - i, count, false);
}
