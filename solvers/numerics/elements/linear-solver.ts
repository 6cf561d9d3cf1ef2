/** A linear form, solved again and again as its coefficients drift: GMRES, preconditioned by old factors or by the diagonal. */
import { SolveStopped } from "../../../problems/errors.ts";
import { gmres, type LinearMap } from "../gmres.ts";
import { type Analysis, analyse } from "../sparse/analysis.ts";
import { factorSparseLU } from "../sparse/lu.ts";
import { multiply, type SparseMatrix } from "../sparse/matrix.ts";
import { addScaled, norm } from "../vectors.ts";
import type { Form } from "./form.ts";

/** "constant" is "factors" for a matrix that never changes, and so is assembled once. */
export type Preconditioner = "factors" | "constant" | "diagonal";

/** Of the residual before the solve, which is that of a step's change. */
const TOLERANCE = 1e-10;
/** More iterations than this cost about as much as new factors. */
const MOST_WITH_FACTORS = 25;
const MOST_WITH_DIAGONAL = 3000;
const RESTART = 40;

function byDiagonal({ size, rowStart, columns, values }: SparseMatrix): LinearMap {
  const diagonal = new Float64Array(size).map((_, row) => values[columns.indexOf(row, rowStart[row])]);
  return (x, result) => {
    for (let row = 0; row < size; row++) result[row] = x[row] / diagonal[row];
  };
}

export class LinearSolver {
  private matrix?: SparseMatrix;
  private analysis?: Analysis;
  private byFactors?: LinearMap;
  private readonly workspace: Float64Array[] = [];

  constructor(
    private readonly form: Form,
    private readonly preconditioner: Preconditioner = "factors",
  ) {}

  solve(): void {
    const { form, preconditioner, workspace } = this;
    const matrix = preconditioner === "constant" && this.matrix !== undefined ? this.matrix : form.jacobian();
    this.matrix = matrix;
    const residual = form.residual(new Float64Array(form.size));
    const correction = new Float64Array(form.size);
    const attempt = (precondition: LinearMap, maxIterations: number): ReturnType<typeof gmres> => {
      const options = {
        tolerance: TOLERANCE * norm(residual),
        maxIterations,
        restart: RESTART,
        precondition,
        workspace,
      };
      return gmres((x, result) => multiply(matrix, x, result), residual, correction.fill(0), options);
    };

    const old = preconditioner === "diagonal" ? byDiagonal(matrix) : this.byFactors;
    const first = old && attempt(old, preconditioner === "diagonal" ? MOST_WITH_DIAGONAL : MOST_WITH_FACTORS);
    if (!first?.converged) attempt(this.factor(matrix), 2);
    else if (first.iterations > MOST_WITH_FACTORS / 2) this.byFactors = undefined;
    if (!Number.isFinite(norm(correction)))
      throw new SolveStopped("diverged", "A linear system has no finite solution. Take more steps.");
    const x = form.gather();
    addScaled(x, -1, correction);
    form.scatter(x);
  }

  private factor(matrix: SparseMatrix): LinearMap {
    this.analysis ??= analyse(matrix);
    const solve = factorSparseLU(matrix, this.analysis);
    return (this.byFactors = (x, result) => {
      result.set(x);
      solve(result);
    });
  }
}
