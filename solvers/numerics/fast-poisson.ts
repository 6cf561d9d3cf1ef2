/**
 * (Δ_h − shift) u = f  on a uniform grid in two or three dimensions with zero wall data, in O(N log N)
 * (Hockney 1965).
 *
 * Transforms along all axes but one leave a tridiagonal system along that one for each mode. The radial axis,
 * whose coefficients vary, is always the tridiagonal one. Wall data that are not zero go into f first:
 * `addWallTerms(grid, walls, t, -1, f)`.
 */
import { type Axis, createGrid, type Laplacian, secondDifference } from "./grid.ts";
import { PaddedField, panelLines } from "./transforms/padded-field.ts";
import { type PeriodicAxis, planTrigTransform, type TrigTransform } from "./transforms/trigonometric.ts";
import { factorTridiagonal, type TridiagonalSolve } from "./tridiagonal.ts";

/** Any Grid is one. A field holds the unknowns only, first index fastest. */
export interface PoissonGrid {
  readonly axes: readonly (Axis | PeriodicAxis)[];
  /** Cartesian if left out. */
  readonly laplacian?: Laplacian;
}

/** Overwrites f with u. Where u is fixed only up to a constant, the means of f and of u are removed. */
export type PoissonSolve = (f: Float64Array) => void;

type Bands = ReturnType<typeof secondDifference>;

/** The constant mode of a grid with no Dirichlet wall: pins the last unknown, between removals of the mean. */
function factorSingular({ lower, diagonal, upper }: Bands): TridiagonalSolve {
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

/** The axis left untransformed: of those with walls, the one whose transform would cost most. */
function bandedAxis(
  { axes, laplacian = "planar" }: PoissonGrid,
  transforms: readonly TrigTransform[],
): number {
  if (laplacian !== "planar") return 0;
  const costs = transforms.map(({ forward, eigenvalues }, axis) =>
    axes[axis].ends === "periodic"
      ? 0
      : forward.reduce((sum, { length }) => sum + length, 0) / eigenvalues.length,
  );
  return costs.indexOf(Math.max(...costs));
}

/** The operator along the banded axis, and its solver for the constant mode if it is singular. */
function bandedOperator(
  axis: Axis | PeriodicAxis,
  laplacian: Laplacian,
  { eigenvalues }: TrigTransform,
): { readonly bands: Bands; readonly singular?: TridiagonalSolve } {
  if (axis.ends !== "periodic") {
    const bands = secondDifference(createGrid(axis, axis, laplacian), 0);
    const floats = laplacian !== "radial-component" && !axis.ends.includes("dirichlet");
    return { bands, singular: floats ? factorSingular(bands) : undefined };
  }
  // Every axis is periodic. This one is transformed too, which leaves a diagonal matrix.
  const zeros = new Float64Array(axis.cells);
  return {
    bands: { lower: zeros, diagonal: Float64Array.from(eigenvalues), upper: zeros },
    singular: (b) => b.set(b.map((value, k) => (k === 0 ? 0 : value / eigenvalues[k]))),
  };
}

/** `shift` ≥ 0. */
export function createPoissonSolver(grid: PoissonGrid, shift: number = 0): PoissonSolve {
  const { axes, laplacian = "planar" } = grid;
  const transforms = axes.map(planTrigTransform);
  const shape = transforms.map(({ eigenvalues }) => eigenvalues.length);
  const banded = bandedAxis(grid, transforms);
  const transformed = [...axes.keys()].filter((axis) => axis !== banded || axes[axis].ends === "periodic");
  const { bands, singular } = bandedOperator(axes[banded], laplacian, transforms[banded]);

  const [count, lines] = [shape[banded], panelLines(shape)];
  const mostLines = shape.reduce(
    (total, size, axis) => (axis === banded ? total : total * (size + lines)),
    1,
  );
  const steps = transformed.flatMap((axis) => [...transforms[axis].forward, ...transforms[axis].inverse]);
  const field = new PaddedField(shape, steps, mostLines + (lines + 3) * count);
  const { machine, values } = field;

  // Lines of padding take any shift that is safe. So does the constant mode, which is solved apart.
  const safeShift = -1 / axes[banded].h ** 2;
  const shifts = field
    .linesAlong(banded)
    .map((start) =>
      transforms.reduce(
        (sum, { eigenvalues }, axis) =>
          axis === banded ? sum : sum + (eigenvalues[field.indexAlong(axis, start)] ?? safeShift),
        -shift,
      ),
    );
  const solveConstant = shifts[0] === 0 ? singular : undefined;
  if (solveConstant !== undefined) shifts[0] = safeShift;

  const { solveShifted } = machine.arena.kernels;
  const shiftsAt = machine.store(shifts);
  const bandsAt = machine.store(
    Array.from(bands.diagonal).flatMap((d, i) => [bands.lower[i], d, bands.upper[i]]),
  );
  const workAt = machine.arena.float64(lines * count).byteOffset;
  const width = 8 * lines;
  const solvePanel = (address: number, stride: number, panel: number): void =>
    solveShifted(bandsAt, shiftsAt + panel * width, count, width, address, stride, workAt);

  const forward = transformed.map((axis) => machine.operation(transforms[axis].forward));
  const inverse = transformed.map((axis) => machine.operation(transforms[axis].inverse));
  const constant = new Float64Array(solveConstant === undefined ? 0 : count);
  const along = field.strides[banded];
  return (f) => {
    field.load(f);
    transformed.forEach((axis, k) => field.sweep(axis, forward[k]));
    for (let i = 0; i < constant.length; i++) constant[i] = values[i * along];
    field.sweep(banded, solvePanel);
    solveConstant?.(constant);
    for (let i = 0; i < constant.length; i++) values[i * along] = constant[i];
    transformed.forEach((axis, k) => field.sweep(axis, inverse[k]));
    field.unload(f);
  };
}
