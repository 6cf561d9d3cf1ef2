import fc from "fast-check";
import { expect, test } from "vitest";
import { norm } from "../vectors.ts";
import { Multigrid } from "./multigrid.ts";

/** A ball of β = contrast in the unit box. Also returns the operator, written out face by face. */
function ball(cells, contrast, walls, mass = 0) {
  const multigrid = new Multigrid(cells);
  const { faces, wall } = multigrid.network;
  const strides = [1, cells[0], cells[0] * cells[1]];
  const indexOf = (p, axis) => Math.floor(p / strides[axis]) % cells[axis];
  const beta = wall.map((_, p) =>
    Math.hypot(...cells.map((n, axis) => (indexOf(p, axis) + 0.5) / n - 0.47)) < 0.27 ? contrast : 1,
  );
  const links = [];
  wall.forEach((_, p) => {
    cells.forEach((n, axis) => {
      const i = indexOf(p, axis);
      if (walls === "dirichlet") wall[p] += 2 * beta[p] * (Number(i === 0) + Number(i === n - 1));
      if (i === 0 && walls !== "periodic") return;
      const q = p + strides[axis] * (i === 0 ? n - 1 : -1);
      faces[axis][p] = 2 / (1 / beta[p] + 1 / beta[q]);
      links.push(p, q, faces[axis][p]);
    });
  });
  multigrid.network.mass.fill(mass);
  multigrid.update();
  const apply = (x) => {
    const out = x.map((value, p) => (wall[p] + mass) * value);
    for (let k = 0; k < links.length; k += 3) {
      const flux = links[k + 2] * (x[links[k]] - x[links[k + 1]]);
      out[links[k]] += flux;
      out[links[k + 1]] -= flux;
    }
    return out;
  };
  return { multigrid, apply, size: wall.length };
}

function solve({ multigrid, size }) {
  const b = Float64Array.from({ length: size }, (_, p) => Math.sin((7 * p) / size) + Math.sin(p * p));
  const x = new Float64Array(size);
  return { b, x, ...multigrid.solve(b, x, { tolerance: 1e-8 * norm(b), maxIterations: 100 }) };
}

test("it solves the stated equations on any box, with any walls", () => {
  const cells = fc.array(fc.integer({ min: 1, max: 13 }), { minLength: 1, maxLength: 3 });
  const walls = fc.constantFrom("dirichlet", "neumann", "periodic");
  fc.assert(
    fc.property(cells, fc.constantFrom(1e-3, 1, 1e3), walls, fc.constantFrom(0, 0.3), (...setting) => {
      const problem = ball(...setting);
      const { b, x, converged } = solve(problem);
      expect(converged).toBe(true);
      expect(norm(problem.apply(x).map((value, p) => value - b[p]))).toBeLessThanOrEqual(
        1e-7 * Math.sqrt(b.length),
      );
    }),
  );
});

test.each([
  [
    1e3,
    "dirichlet",
    [
      [32, 32],
      [100, 100],
      [512, 512],
    ],
  ],
  [
    1e-3,
    "neumann",
    [
      [32, 32],
      [100, 100],
      [512, 512],
    ],
  ],
  [
    1e3,
    "periodic",
    [
      [32, 32],
      [100, 100],
      [512, 512],
    ],
  ],
  [
    1e3,
    "neumann",
    [
      [16, 16, 16],
      [30, 30, 30],
      [64, 64, 64],
    ],
  ],
])("at contrast %d with %s walls, iterations do not grow with the grid", (contrast, walls, grids) => {
  const counts = grids.map((cells) => solve(ball(cells, contrast, walls)).iterations);
  expect(Math.max(...counts), String(counts)).toBeLessThanOrEqual(Math.min(counts[0] + 2, 16));
});
