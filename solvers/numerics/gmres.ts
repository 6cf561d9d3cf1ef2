/** Restarted GMRES for A x = b, with A given only by its products (Saad and Schultz 1986). */
import { addScaled, dot, norm, setScaled } from "./vectors.ts";

/** Writes A x into `result`, which is never x itself. */
export type LinearMap = (x: Float64Array, result: Float64Array) => void;

export interface GmresOptions {
  /** The 2-norm of b − A x to reach; absolute, so scale it by `norm(b)` for a relative one. */
  readonly tolerance: number;
  readonly maxIterations: number;
  /** Basis vectors kept; all of them if left out. */
  readonly restart?: number;
  /** An approximate inverse, applied on the right so that the residual stays the true one. */
  readonly precondition?: LinearMap;
  /** An array, empty at first, in which repeated solves of one size keep their vectors. */
  readonly workspace?: Float64Array[];
}

export interface GmresResult {
  readonly converged: boolean;
  readonly iterations: number;
  readonly residual: number;
}

/** The Hessenberg least-squares problem, kept triangular by Givens rotations as it grows. */
class Hessenberg {
  private readonly columns: number[][] = [];
  private readonly rotations: (readonly [number, number])[] = [];
  private readonly target: number[];

  constructor(residual: number) {
    this.target = [residual];
  }

  /** Returns the least residual with this column added. */
  append(column: number[]): number {
    const k = this.columns.length;
    this.rotations.forEach(([c, s], i) => {
      [column[i], column[i + 1]] = [c * column[i] + s * column[i + 1], c * column[i + 1] - s * column[i]];
    });
    const length = Math.hypot(column[k], column[k + 1]);
    const [c, s] = [column[k] / length, column[k + 1] / length];
    column[k] = length;
    this.rotations.push([c, s]);
    this.columns.push(column);
    this.target.push(-s * this.target[k]);
    this.target[k] *= c;
    return Math.abs(this.target[k + 1]);
  }

  solve(): number[] {
    const y = this.target.slice(0, -1);
    for (let k = y.length - 1; k >= 0; k--) {
      y[k] /= this.columns[k][k];
      for (let i = 0; i < k; i++) y[i] -= y[k] * this.columns[k][i];
    }
    return y;
  }
}

/** Improves x in place. A start from zero costs no product. */
export function gmres(
  apply: LinearMap,
  b: Float64Array,
  x: Float64Array,
  options: GmresOptions,
): GmresResult {
  const { tolerance, maxIterations, restart = maxIterations, precondition, workspace = [] } = options;
  const vector = (k: number): Float64Array => (workspace[k] ??= new Float64Array(b.length));
  const scratch = vector(0);
  const basis = (k: number): Float64Array => vector(k + 1);
  const preconditioned = (v: Float64Array): Float64Array => {
    precondition?.(v, scratch);
    return precondition === undefined ? v : scratch;
  };

  let iterations = 0;
  let residual: number;
  do {
    basis(0).set(b);
    if (norm(x) !== 0) {
      apply(x, scratch);
      addScaled(basis(0), -1, scratch);
    }
    residual = norm(basis(0));
    const hessenberg = new Hessenberg(residual);
    let length = residual;
    let k = 0;
    for (; residual > tolerance && k < restart && iterations < maxIterations; k++, iterations++) {
      setScaled(basis(k), 1 / length, basis(k));
      const next = basis(k + 1);
      apply(preconditioned(basis(k)), next);
      const column: number[] = [];
      for (let i = 0; i <= k; i++) {
        column.push(dot(next, basis(i)));
        addScaled(next, -column[i], basis(i));
      }
      length = norm(next);
      residual = hessenberg.append([...column, length]);
    }
    if (k === 0) break;
    const step = basis(k).fill(0);
    hessenberg.solve().forEach((y, i) => addScaled(step, y, basis(i)));
    addScaled(x, 1, preconditioned(step));
  } while (residual > tolerance && iterations < maxIterations);
  return { converged: residual <= tolerance, iterations, residual };
}
