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
const cells = fc.oneof(fc.integer({ min: 3, max: 20 }), fc.integer({ min: 65, max: 70 }));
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
    { numRuns: 400 },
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
