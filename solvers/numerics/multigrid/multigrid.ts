/**
 * c x − ∇·(β∇x) = f with variable β, on a box of cells of any count, in one to three dimensions.
 *
 * Cells merge in pairs along each axis (coarsening.ts). A W-cycle with symmetric Gauss-Seidel preconditions
 * conjugate gradients. Weights such as r go into the conductances.
 */
import {
  type ConjugateGradientOptions,
  conjugateGradient,
  type IterativeSolve,
} from "../conjugate-gradient.ts";
import type { GmresResult } from "../gmres.ts";
import { mean } from "../vectors.ts";
import { coarsen, type Merging, mergeAlong, parentsOf } from "./coarsening.ts";
import { Level, type Network } from "./level.ts";

const SWEEPS = 2;
/** Levels below this size are visited once: twice would cost more in calls than it gains. */
const SMALLEST_REVISITED = 200;

/** In widths of the narrowest cell: the widest pair that merges. */
const WIDEST_PAIR = 3.5;

interface Stage {
  readonly level: Level;
  readonly b: Float64Array;
  readonly x: Float64Array;
  readonly product: Float64Array;
  readonly mergings: readonly Merging[];
  /** Each cell's cell on the next coarser level. */
  readonly parent: Int32Array;
}

/** The levels from cells of these widths down to a single cell. */
function stagesOf(finest: readonly (readonly number[])[]): Stage[] {
  const stages: Stage[] = [];
  const narrowest = finest
    .flatMap((axis) => (axis.length > 1 ? axis : []))
    .reduce((a, b) => Math.min(a, b), Infinity);
  for (
    let [widths, widest] = [finest, WIDEST_PAIR * narrowest];
    stages.at(-1)?.level.size !== 1;
    widest *= 2
  ) {
    const mergings = widths.map((axis) => mergeAlong(axis, widest));
    const level = new Level([widths[0].length, widths[1].length, widths[2].length]);
    const [b, x, product] = [0, 1, 2].map(() => new Float64Array(level.size));
    stages.push({ level, b, x, product, mergings, parent: parentsOf(mergings) });
    widths = mergings.map((merging) => merging.widths);
  }
  return stages;
}

function removeMean(vector: Float64Array): void {
  const shift = mean(vector);
  for (let i = 0; i < vector.length; i++) vector[i] -= shift;
}

export class Multigrid {
  /** Fill in its arrays, then call `update`. */
  readonly network: Network;
  private readonly stages: Stage[];
  private readonly iterate: IterativeSolve;
  private isSingular = false;

  /** `widths` are those of the cells along each axis; without them the cells are taken to be cubes. */
  constructor(cells: readonly number[], widths: readonly Float64Array[] = []) {
    this.stages = stagesOf(
      [0, 1, 2].map((axis) => Array.from({ length: cells[axis] ?? 1 }, (_, i) => widths[axis]?.[i] ?? 1)),
    );
    const finest = this.stages[0].level;
    this.network = finest;
    this.iterate = conjugateGradient(
      finest.size,
      (x, out) => finest.apply(x, out),
      (r, z) => this.approximate(r, z),
    );
  }

  update(): void {
    this.stages.forEach((stage, depth) => {
      const finer: Stage | undefined = this.stages[depth - 1];
      if (finer !== undefined) coarsen(finer.level, finer.mergings, finer.parent, stage.level);
      stage.level.updateDiagonal();
    });
    this.isSingular = this.stages[this.stages.length - 1].level.diagonal[0] === 0;
  }

  /**
   * Improves x in place; b is f times each cell's volume. With no wall and no mass, b loses its mean, which
   * no x could produce, and x keeps its own.
   */
  solve(b: Float64Array, x: Float64Array, options: ConjugateGradientOptions): GmresResult {
    if (this.isSingular) removeMean(b);
    return this.iterate(b, x, options);
  }

  /** One cycle from zero: a fixed linear map of b, which gains about a digit. */
  approximate(b: Float64Array, x: Float64Array): void {
    this.cycle(0, b, x.fill(0));
    if (this.isSingular) removeMean(x);
  }

  private cycle(depth: number, b: Float64Array, x: Float64Array): void {
    const { level, product, parent } = this.stages[depth];
    for (let sweep = 0; sweep < SWEEPS; sweep++) level.sweepForward(b, x);
    if (level.size === 1) return;

    const coarse = this.stages[depth + 1];
    level.apply(x, product);
    coarse.b.fill(0);
    for (let p = 0; p < level.size; p++) coarse.b[parent[p]] += b[p] - product[p];
    this.cycle(depth + 1, coarse.b, coarse.x.fill(0));
    // Along a single axis a level is only half the size, and two visits would cost N log N.
    if (coarse.level.size >= SMALLEST_REVISITED && 2.5 * coarse.level.size < level.size)
      this.cycle(depth + 1, coarse.b, coarse.x);
    for (let p = 0; p < level.size; p++) x[p] += coarse.x[parent[p]];
    for (let sweep = 0; sweep < SWEEPS; sweep++) level.sweepBackward(b, x);
  }
}
