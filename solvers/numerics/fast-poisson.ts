/**
 * (Δ_h − shift) u = f  on a uniform grid with zero wall data, in O(N log N) (Hockney 1965).
 *
 * A sine or cosine transform along one axis leaves a tridiagonal system along the other for each mode.
 * The radial axis, whose coefficients vary, is always the tridiagonal one. Wall data that are not zero go
 * into f first: `addWallTerms(grid, walls, t, -1, f)`.
 */
import { type Grid, secondDifference } from "./grid.ts";
import { factorTridiagonal, type TridiagonalSolve } from "./tridiagonal.ts";
import { createTrigTransform, hasShortTransform } from "./trig-transform.ts";

/** Overwrites f with u. Where u is fixed only up to a constant, the means of f and of u are removed. */
export type PoissonSolve = (f: Float64Array) => void;

/** The constant mode of a grid with no Dirichlet wall: pins the last unknown, between removals of the mean. */
function factorSingular(lower: Float64Array, diagonal: Float64Array, upper: Float64Array): TridiagonalSolve {
  const last = diagonal.length - 1;
  // The volumes that make the matrix symmetric are its left null vector.
  const volumes = new Float64Array(last + 1).fill(1);
  for (let i = 1; i <= last; i++) volumes[i] = (volumes[i - 1] * upper[i - 1]) / lower[i];
  const total = volumes.reduce((sum, volume) => sum + volume, 0);
  const removeMean = (b: Float64Array, offset: number): void => {
    let mean = 0;
    for (let i = 0; i <= last; i++) mean += (volumes[i] * b[offset + i]) / total;
    for (let i = 0; i <= last; i++) b[offset + i] -= mean;
  };
  const solve = factorTridiagonal(lower, diagonal.with(last, 2 * diagonal[last]), upper);
  return (b, offset = 0) => {
    removeMean(b, offset);
    solve(b, offset);
    removeMean(b, offset);
  };
}

/** `shift` ≥ 0. */
export function createPoissonSolver(grid: Grid, shift: number = 0): PoissonSolve {
  const { axes, laplacian } = grid;
  const nx = axes[0].points.length;
  const transformsFirst = laplacian === "planar" && hasShortTransform(axes[0]) && !hasShortTransform(axes[1]);
  const [transformed, banded] = transformsFirst ? [0, 1] : [1, 0];
  const count = axes[banded].points.length;
  const lines = transformsFirst ? { count, along: 1, across: nx } : { count, along: nx, across: 1 };
  const transform = createTrigTransform(axes[transformed], lines);

  const { lower, diagonal, upper } = secondDifference(grid, banded);
  const floats = shift === 0 && laplacian !== "radial-component" && !axes[banded].ends.includes("dirichlet");
  const modes = transform.eigenvalues.map((eigenvalue) => {
    const shifted = diagonal.map((entry) => entry + eigenvalue - shift);
    return (floats && eigenvalue === 0 ? factorSingular : factorTridiagonal)(lower, shifted, upper);
  });

  const spectrum = new Float64Array(grid.size);
  return (f) => {
    transform.forward(f, spectrum);
    for (let k = 0; k < modes.length; k++) modes[k](spectrum, k * count, 1);
    transform.inverse(spectrum, f);
  };
}
