/**
 * The whole nonlinear system, with each Newton step solved by static condensation (Dexter 2015, Eqs. 3.31–3.35).
 *
 * An element's interior unknowns touch only its own traces. Eliminating them leaves a sparse, unsymmetric system
 * for the traces alone, and the interiors then follow element by element.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { DenseBlock } from "../../numerics/dense/block.ts";
import {
  keepPartialFactor,
  type PartialFactor,
  partialFactorLength,
  substituteBackward,
  substituteForward,
} from "../../numerics/dense/partial-factor.ts";
import type { NonlinearSystem } from "../../numerics/newton.ts";
import { type Analysis, analyse } from "../../numerics/sparse/analysis.ts";
import { factorSparseLU } from "../../numerics/sparse/lu.ts";
import { SparseBuilder } from "../../numerics/sparse/matrix.ts";
import type { Space } from "./space.ts";
import type { WeakForm } from "./weak-form.ts";

export class CondensedSystem implements NonlinearSystem {
  private readonly block: DenseBlock;
  private readonly factors: PartialFactor[];
  private readonly traces: SparseBuilder;
  private readonly y: Float64Array;
  private analysis: Analysis | undefined;

  constructor(
    private readonly space: Space,
    private readonly weakForm: WeakForm,
  ) {
    const { size, interiorSize: pivots } = space.form;
    this.block = new DenseBlock(size);
    this.factors = Array.from({ length: space.setting.mesh.count }, () => ({
      rows: new Int32Array(size),
      columns: new Int32Array(size),
      pivots,
      values: new Float64Array(partialFactorLength(size, pivots)),
    }));
    this.traces = new SparseBuilder(space.traceSize);
    this.y = new Float64Array(space.size);
  }

  residual(x: Float64Array, out: Float64Array): void {
    const { form, indices } = this.space;
    form.jacobian = undefined;
    out.fill(0);
    for (let triangle = 0; triangle < this.factors.length; triangle++) {
      this.space.load(triangle, x);
      this.weakForm.assemble(triangle);
      for (let k = 0; k < form.size; k++) out[indices[k]] += form.residual[k];
    }
  }

  /** One element's Jacobian, whose rows and columns are the space's `indices`. */
  elementJacobian(triangle: number, x: Float64Array): DenseBlock {
    this.block.reset(this.space.form.size);
    this.space.form.jacobian = this.block;
    this.space.load(triangle, x);
    this.weakForm.assemble(triangle);
    return this.block;
  }

  linearise(x: Float64Array): (b: Float64Array) => void {
    const { factors, traces, y, space } = this;
    factors.forEach((factor, triangle) => this.condense(this.elementJacobian(triangle, x), factor));
    const matrix = traces.build();
    this.analysis ??= analyse(matrix);
    const solveTraces = factorSparseLU(matrix, this.analysis);
    return (b) => {
      y.set(b);
      for (const factor of factors) substituteForward(factor, y);
      b.set(y.subarray(0, space.traceSize));
      solveTraces(b.subarray(0, space.traceSize));
      for (const factor of factors) substituteBackward(factor, y, b);
    };
  }

  private condense(block: DenseBlock, factor: PartialFactor): void {
    const { rows, columns, pivots } = factor;
    rows.set(this.space.indices);
    columns.set(this.space.indices);
    if (block.eliminate(pivots, 0, rows, columns) < pivots) {
      this.traces.build();
      throw new SolveStopped("diverged", "An element's equations are singular.");
    }
    keepPartialFactor(block, factor);
    for (let j = pivots; j < block.size; j++) {
      for (let i = pivots; i < block.size; i++)
        this.traces.add(rows[i], columns[j], block.entries[i + j * block.stride]);
    }
  }
}
