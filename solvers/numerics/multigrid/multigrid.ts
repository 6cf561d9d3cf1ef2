/**
 * c x − ∇·(β∇x) = f with variable β, on a box of cells of any count, in one to three dimensions.
 *
 * Cells merge in pairs along each axis. A coarse face takes the sum of the fine faces that it covers, which is
 * Galerkin's rule for a constant interpolant and follows any jump in β, and then halves it, since the centres
 * lie twice as far apart (Braess 1995). A W-cycle with symmetric Gauss-Seidel preconditions conjugate gradients.
 *
 * Weights such as r, and mild stretching, go into the conductances. Cells much longer than wide slow it down.
 */
import {
  type ConjugateGradientOptions,
  conjugateGradient,
  type IterativeSolve,
} from "../conjugate-gradient.ts";
import type { GmresResult } from "../gmres.ts";
import { mean } from "../vectors.ts";
import { Level, type Network } from "./level.ts";

const SWEEPS = 2;
/** Levels below this size are visited once: twice would cost more in calls than it gains. */
const SMALLEST_REVISITED = 200;

interface Stage {
  readonly level: Level;
  readonly b: Float64Array;
  readonly x: Float64Array;
  readonly product: Float64Array;
  /** Each cell's cell on the next coarser level. */
  readonly parent: Int32Array;
}

function stageOf(shape: Network["shape"]): Stage {
  const level = new Level(shape);
  const [nx, ny, nz] = shape;
  const [cx, cy] = [(nx + 1) >> 1, (ny + 1) >> 1];
  const parent = new Int32Array(level.size);
  for (let k = 0, p = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++)
      for (let i = 0; i < nx; i++) parent[p++] = (i >> 1) + cx * ((j >> 1) + cy * (k >> 1));
  }
  const [b, x, product] = [0, 1, 2].map(() => new Float64Array(level.size));
  return { level, b, x, product, parent };
}

function coarsen({ level: fine, parent }: Stage, coarse: Level): void {
  for (const array of [...coarse.faces, coarse.wall, coarse.mass]) array.fill(0);
  for (let p = 0; p < fine.size; p++) {
    coarse.mass[parent[p]] += fine.mass[p];
    coarse.wall[parent[p]] += fine.wall[p] / 2;
  }
  for (let axis = 0, stride = 1; axis < 3; stride *= fine.shape[axis++]) {
    const [from, to, count] = [fine.faces[axis], coarse.faces[axis], fine.shape[axis]];
    for (let base = 0; base < fine.size && count > 1; base += stride * count) {
      for (let index = 0; index < count; index += 2) {
        for (let p = base + index * stride; p < base + (index + 1) * stride; p++)
          to[parent[p]] += from[p] / 2;
      }
    }
  }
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

  constructor(cells: readonly number[]) {
    this.stages = [stageOf([cells[0], cells[1] ?? 1, cells[2] ?? 1])];
    for (let { level } = this.stages[0]; level.size > 1; { level } = this.stages[this.stages.length - 1]) {
      const [nx, ny, nz] = level.shape.map((count) => (count + 1) >> 1);
      this.stages.push(stageOf([nx, ny, nz]));
    }
    const finest = this.stages[0].level;
    this.network = finest;
    const precondition = (r: Float64Array, z: Float64Array): void => {
      this.cycle(0, r, z.fill(0));
      if (this.isSingular) removeMean(z);
    };
    this.iterate = conjugateGradient(finest.size, (x, out) => finest.apply(x, out), precondition);
  }

  update(): void {
    this.stages.forEach((stage, depth) => {
      if (depth > 0) coarsen(this.stages[depth - 1], stage.level);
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
    if (coarse.level.size >= SMALLEST_REVISITED && 3 * coarse.level.size < level.size)
      this.cycle(depth + 1, coarse.b, coarse.x);
    for (let p = 0; p < level.size; p++) x[p] += coarse.x[parent[p]];
    for (let sweep = 0; sweep < SWEEPS; sweep++) level.sweepBackward(b, x);
  }
}
