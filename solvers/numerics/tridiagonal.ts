/**
 * Tridiagonal systems,  lower[i] x[i−1] + diagonal[i] x[i] + upper[i] x[i+1] = b[i],  by elimination
 * without pivoting (the Thomas algorithm). That is stable for diagonally dominant and for definite
 * matrices; banded.ts pivots, and takes the rest.
 */
import { SolveStopped } from "../../problems/errors.ts";

/** Overwrites b with x. Entry i lies at `offset + i * stride`, so a grid line is solved where it is. */
export type TridiagonalSolve = (b: Float64Array, offset?: number, stride?: number) => void;

type Band = ArrayLike<number>;

/** Factors once for any number of solves. `lower[0]` and the last of `upper` are ignored. */
export function factorTridiagonal(lower: Band, diagonal: Band, upper: Band): TridiagonalSolve {
  const size = diagonal.length;
  const inversePivot = new Float64Array(size);
  const scaledLower = new Float64Array(size);
  const scaledUpper = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    const pivot = i === 0 ? diagonal[0] : diagonal[i] - lower[i] * scaledUpper[i - 1];
    if (pivot === 0) throw new SolveStopped("diverged", `A tridiagonal matrix has a zero pivot in row ${i}.`);
    inversePivot[i] = 1 / pivot;
    if (i > 0) scaledLower[i] = lower[i] / pivot;
    if (i < size - 1) scaledUpper[i] = upper[i] / pivot;
  }
  return (b, offset = 0, stride = 1) => {
    let x = 0;
    for (let i = 0, at = offset; i < size; i++, at += stride) {
      x = b[at] * inversePivot[i] - scaledLower[i] * x;
      b[at] = x;
    }
    for (let i = size - 2, at = offset + i * stride; i >= 0; i--, at -= stride) {
      x = b[at] - scaledUpper[i] * x;
      b[at] = x;
    }
  };
}
