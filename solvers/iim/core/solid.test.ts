import fc from "fast-check";
import { expect, test } from "vitest";
import { constantField } from "../../../problems/fields.ts";
import { dirichletWalls } from "../../../problems/geometry.ts";
import { between } from "../../../scripts/arbitraries.support.ts";
import { gridInBox, sampleOnGrid } from "../../numerics/grid.ts";
import { solveAugmented } from "./augmented.ts";
import { CutGrid } from "./cut-grid.ts";
import { applyStencil } from "./fits.ts";
import { SolidFits } from "./solid-fits.ts";

const cube = (lower) => [0, 1, 2].map(() => [lower, 3]);
const uniform = (_x, _y, z) => -z;

/** Spheres of radius 0.8 centred on the z axis. */
function spheres(heights) {
  const project = (x, y, z) => {
    const centre = heights.reduce((a, b) => (Math.abs(z - a) < Math.abs(z - b) ? a : b));
    const r = Math.hypot(x, y, z - centre);
    const [nx, ny, nz] = [x / r, y / r, (z - centre) / r];
    return { x: 0.8 * nx, y: 0.8 * ny, z: centre + 0.8 * nz, nx, ny, nz, distance: r - 0.8, curvature: 2.5 };
  };
  const sides = (grid) =>
    Int8Array.from(sampleOnGrid(grid, (x, y, z) => (project(x, y, z).distance > 0 ? 1 : -1), 0));
  return { sides, project };
}

test("a fit is exact for a cubic on either side of any plane, whatever the other side holds", () => {
  const grid = gridInBox(cube(-3), [12, 13, 14], dirichletWalls(cube(-3), uniform));
  const cubic = (x, y, z) => 1 + x - 2 * y + 3 * z + x * y * z - y ** 3 + x * x * z + z * z;
  fc.assert(
    fc.property(
      between(-1, 1),
      between(-1, 1),
      between(-0.3, 0.3),
      fc.constantFrom(-1, 1),
      (nx, ny, z0, side) => {
        const sides = Int8Array.from(sampleOnGrid(grid, (x, y, z) => (nx * x + ny * y + z > z0 ? 1 : -1), 0));
        const values = sampleOnGrid(grid, cubic, 0).map((value, at) => (sides[at] === side ? value : 99));
        const fits = new SolidFits(grid, sides, [0, 0, 0]);
        const point = { x: 0, y: 0, z: z0, nx, ny, nz: 1 };
        const exact = [cubic(0, 0, z0), 1, -2, 3 + 2 * z0];
        fits.evaluate(side, point, values).forEach((value, k) => expect(value).toBeCloseTo(exact[k], 7));
        expect(applyStencil(fits.slopeStencil(side, point), values)).toBeCloseTo(nx - 2 * ny + exact[3], 7);
      },
    ),
    { numRuns: 20 },
  );
});

test("a fit stays on its own bank of a thin sheet, and lowers its degree within the sheet", () => {
  const grid = gridInBox(cube(-3), [12, 12, 12], dirichletWalls(cube(-3), uniform));
  const sides = Int8Array.from(sampleOnGrid(grid, (_x, _y, z) => (Math.abs(z) < 0.5 ? -1 : 1), 0));
  const values = sampleOnGrid(grid, (_x, _y, z) => (z < -0.5 ? 100 : z), 0);
  const fits = new SolidFits(grid, sides, [0, 0, 0]);
  for (const side of [-1, 1])
    expect(fits.evaluate(side, { x: 0.1, y: 0, z: 0.5 }, values)[3]).toBeCloseTo(1, 8);
});

function conduct(surface, cells, R, isOctant) {
  const box = cube(isOctant ? 0 : -3);
  const walls = dirichletWalls(box, uniform).map(([lower, upper], axis) => [
    isOctant && axis < 2 ? { type: "neumann", data: constantField(0) } : lower,
    upper,
  ]);
  const grid = gridInBox(box, [cells, cells, cells], walls);
  const cut = new CutGrid(grid, surface, isOctant ? [1, 1, -1] : undefined);
  const problem = { coefficient: { inside: R, outside: 1 }, screening: { inside: 0, outside: 0 }, walls };
  const { fits, values } = solveAugmented(cut, problem, { tolerance: 1e-12 });
  return (z) => fits.evaluate(-1, { x: 0.1, y: 0.2, z }, values)[0];
}

test.each([[[0]], [[-1.4, 1.4]]])(
  "an octant with mirrors gives what the whole box does, for spheres at %j",
  (heights) => {
    const [whole, octant] = [conduct(spheres(heights), 24, 5, false), conduct(spheres(heights), 12, 5, true)];
    expect(octant(heights.at(-1) + 0.3)).toBeCloseTo(whole(heights.at(-1) + 0.3), 8);
  },
);

test("each of two good conductors floats at its own potential, however good they are", () => {
  const [good, better] = [1e3, 1e6].map((R) => conduct(spheres([-1.4, 1.3]), 24, R, false)(1.3));
  expect(better).toBeCloseTo(good, 2);
  expect(better).toBeCloseTo(-1.3, 0);
});
