/**
 * Small dense least squares by Householder QR (Golub and Van Loan 2013, §5.3), reusable without allocation.
 *
 * There is no pivoting, so the factors of the first k columns are those of the fit with k terms. With
 * polynomial columns in order of degree, one factorisation serves every lower degree too.
 */
export class LeastSquares {
  /** Entry (i, j) is at j·maxRows + i. Fill it, then call `factor`. */
  readonly matrix: Float64Array;
  private readonly diagonal: Float64Array;
  private rows = 0;

  constructor(
    readonly maxRows: number,
    maxColumns: number,
  ) {
    this.matrix = new Float64Array(maxRows * maxColumns);
    this.diagonal = new Float64Array(maxColumns);
  }

  /**
   * Returns how many leading columns are independent. A column is not if less than `independence` of its
   * length lies outside the span of those before it.
   */
  factor(rows: number, columns: number, independence: number = 1e-12): number {
    const { matrix, maxRows, diagonal } = this;
    this.rows = rows;
    for (let k = 0; k < columns; k++) {
      const at = k * maxRows;
      for (let j = 0; j < k; j++) this.reflect(j, matrix, at);
      let inSpan = 0;
      let outside = 0;
      for (let i = 0; i < k; i++) inSpan += matrix[at + i] * matrix[at + i];
      for (let i = k; i < rows; i++) outside += matrix[at + i] * matrix[at + i];
      if (!(outside > independence * independence * (inSpan + outside))) return k;
      diagonal[k] = matrix[at + k] > 0 ? -Math.sqrt(outside) : Math.sqrt(outside);
      matrix[at + k] -= diagonal[k];
    }
    return columns;
  }

  /** Overwrites the first `columns` entries of b with the coefficients that fit it best. */
  solve(columns: number, b: Float64Array): void {
    const { matrix, maxRows, diagonal } = this;
    for (let k = 0; k < columns; k++) this.reflect(k, b, 0);
    for (let k = columns - 1; k >= 0; k--) {
      b[k] /= diagonal[k];
      for (let i = 0; i < k; i++) b[i] -= b[k] * matrix[k * maxRows + i];
    }
  }

  /** The weights that give the combination e of the coefficients from any data: Q R⁻ᵀ e. */
  weightsOf(columns: number, e: ArrayLike<number>, weights: Float64Array): void {
    const { matrix, maxRows, diagonal } = this;
    weights.fill(0, 0, this.rows);
    for (let k = 0; k < columns; k++) {
      let sum = e[k];
      for (let i = 0; i < k; i++) sum -= matrix[k * maxRows + i] * weights[i];
      weights[k] = sum / diagonal[k];
    }
    for (let k = columns - 1; k >= 0; k--) this.reflect(k, weights, 0);
  }

  private reflect(k: number, target: Float64Array, offset: number): void {
    const { matrix, rows } = this;
    const at = k * this.maxRows;
    let product = 0;
    for (let i = k; i < rows; i++) product += matrix[at + i] * target[offset + i];
    const factor = product / (this.diagonal[k] * matrix[at + k]);
    for (let i = k; i < rows; i++) target[offset + i] += factor * matrix[at + i];
  }
}
