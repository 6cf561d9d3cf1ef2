import fc from "fast-check";
import { expect, test } from "vitest";
import { createPoissonSolver } from "./fast-poisson.ts";
import {
  addWallTerms,
  createAxis,
  createGrid,
  gridInBox,
  secondDifference,
  tensorPositions,
} from "./grid.ts";
import { maxAbs } from "./vectors.ts";

const end = fc.constantFrom("dirichlet", "neumann");
const cells = fc.oneof(fc.integer({ min: 3, max: 20 }), fc.integer({ min: 97, max: 106 }));
const straight = fc
  .tuple(cells, fc.constantFrom("cell", "node"), fc.tuple(end, end))
  .map((rest) => createAxis([-1, 2], ...rest));
const radial = fc.tuple(cells, end).map(([n, outer]) => createAxis([0, 2], n, "cell", ["axis", outer]));
const grids = fc
  .oneof(
    fc.tuple(straight, straight),
    fc.tuple(radial, straight, fc.constantFrom("axisymmetric", "radial-component")),
  )
  .map((parts) => createGrid(...parts));

function laplacianOf(grid, u) {
  const nx = grid.axes[0].points.length;
  const [x, y] = [secondDifference(grid, 0), secondDifference(grid, 1)];
  const along = ({ lower, diagonal, upper }, i, at, step) =>
    lower[i] * (u[at - step] ?? 0) + diagonal[i] * u[at] + upper[i] * (u[at + step] ?? 0);
  return u.map((_, at) => along(x, at % nx, at, 1) + along(y, Math.floor(at / nx), at, nx));
}

test("the solver inverts the five-point operator for any size, centring, walls and geometry", () => {
  fc.assert(
    fc.property(grids, fc.constantFrom(0, 7), (grid, shift) => {
      const u = Float64Array.from({ length: grid.size }, (_, i) => Math.sin(i * i));
      const solved = laplacianOf(grid, u).map((value, i) => value - shift * u[i]);
      createPoissonSolver(grid, shift)(solved);
      const floats =
        shift === 0 &&
        grid.laplacian !== "radial-component" &&
        !grid.axes.some(({ ends }) => ends.includes("dirichlet"));
      const offset = floats ? solved[0] - u[0] : 0;
      expect(maxAbs(solved.map((value, i) => value - u[i] - offset))).toBeLessThan(1e-10);
    }),
    { numRuns: 200 },
  );
});

test.each(["cell", "node"])(
  "wall data of both types reproduce a bilinear field on %s centres",
  (centring) => {
    const u = (x, y) => 1 + 2 * x - y + x * y;
    const walls = [
      [
        { type: "neumann", data: (_, y) => -2 - y },
        { type: "dirichlet", data: u },
      ],
      [
        { type: "dirichlet", data: u },
        { type: "neumann", data: (x) => x - 1 },
      ],
    ];
    const grid = gridInBox(
      [
        [0, 1],
        [1, 3],
      ],
      [6, 7],
      walls,
      "planar",
      [centring, centring],
    );
    const f = new Float64Array(grid.size);
    addWallTerms(grid, walls, 0, -1, f);
    createPoissonSolver(grid)(f);
    const at = tensorPositions(grid.axes[0].points, grid.axes[1].points);
    expect(maxAbs(f.map((value, i) => value - u(at[2 * i], at[2 * i + 1])))).toBeLessThan(1e-12);
  },
);

const periodic = fc.integer({ min: 1, max: 38 }).map((n) => ({ cells: n, h: 2 / n, ends: "periodic" }));
const short = fc
  .tuple(fc.integer({ min: 2, max: 19 }), fc.constantFrom("cell", "node"), fc.tuple(end, end))
  .map((rest) => createAxis([0, 1], ...rest));

/** The stencil, with each ghost value written out from its wall condition. */
function plainLaplacian(axes, u) {
  const result = new Float64Array(u.length);
  let stride = 1;
  for (const { ends, centring, h, cells: n, points } of axes) {
    const size = points?.length ?? n;
    u.forEach((value, at) => {
      const i = Math.floor(at / stride) % size;
      for (const step of [-1, 1]) {
        const wall = ends[(step + 1) / 2];
        let neighbour = u[at + step * stride];
        if (i + step < 0 || i + step === size) {
          if (ends === "periodic") neighbour = u[at - step * (size - 1) * stride];
          else if (centring === "cell") neighbour = wall === "dirichlet" ? -value : value;
          else neighbour = wall === "dirichlet" ? 0 : u[at - step * stride];
        }
        result[at] += (neighbour - value) / (h * h);
      }
    });
    stride *= size;
  }
  return result;
}

test("boxes in two and three dimensions, with any walls or none, invert the plain stencil", () => {
  const boxes = [fc.oneof(periodic, short), periodic].map((axis) =>
    fc.array(axis, { minLength: 2, maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.oneof(...boxes, boxes[0]), fc.constantFrom(0, 7), (axes, shift) => {
      const length = axes.reduce((size, axis) => size * (axis.points?.length ?? axis.cells), 1);
      const u = Float64Array.from({ length }, (_, i) => Math.sin(i * i));
      const solved = plainLaplacian(axes, u).map((value, i) => value - shift * u[i]);
      const solve = createPoissonSolver({ axes }, shift);
      // Nothing of an earlier solve may stay behind.
      solve(new Float64Array(length).fill(Number.NaN));
      solve(solved);
      const floats = shift === 0 && !axes.some(({ ends }) => ends.includes("dirichlet"));
      const offset = floats ? solved[0] - u[0] : 0;
      expect(solved.every((value, i) => Math.abs(value - u[i] - offset) < 1e-11)).toBe(true);
    }),
    { numRuns: 200 },
  );
});

test("with no Dirichlet wall, the means of f and u are removed", () => {
  const walled = createAxis([0, 1], 6, "cell", ["neumann", "neumann"]);
  const round = { cells: 6, h: 1, ends: "periodic" };
  for (const axes of [
    [walled, round, walled],
    [round, round, round],
  ]) {
    const f = Float64Array.from({ length: 216 }, (_, i) => 3 + Math.sin(i * i));
    const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
    const u = f.slice();
    createPoissonSolver({ axes })(u);
    expect(Math.abs(mean(u))).toBeLessThan(1e-14);
    expect(maxAbs(plainLaplacian(axes, u).map((value, i) => value - f[i] + mean(f)))).toBeLessThan(1e-12);
  }
});
