import { expect, test } from "vitest";
import { Form } from "./form.ts";
import { blockMesh } from "./mesh.ts";
import { Quadrature } from "./quadrature.ts";
import { QUADRILATERAL, TETRAHEDRON, TRIANGLE } from "./shapes.ts";
import { Field, Space } from "./space.ts";

const SHAPES = Object.entries({ TRIANGLE, QUADRILATERAL, TETRAHEDRON });

test.each(SHAPES)("a %s's rule integrates every monomial of degree 5", (_, shape) => {
  const cells = new Quadrature(
    blockMesh(
      shape,
      shape.vertices[0].map(() => 1),
      (unit) => unit,
    ),
  );
  for (let i = 0; i <= 5; i++) {
    for (let j = 0; i + j <= 5; j++) {
      const k = shape.dimension === 3 ? 5 - i - j : 0;
      expect(cells.integrate([], ({ x, y, z }) => x ** i * y ** j * z ** k)).toBeCloseTo(
        1 / ((i + 1) * (j + 1) * (k + 1)),
        14,
      );
    }
  }
});

test.each(SHAPES)(
  "on a sheared mesh of %ss, a nonlinear problem with a quadratic answer is solved exactly",
  (_, shape) => {
    const mesh = blockMesh(shape, [3, 2, 2].slice(0, shape.dimension), (unit) =>
      unit.map((s, axis) => (axis + 1) * s + 0.3 * unit[(axis + 1) % unit.length]),
    );
    const exact = (x, y, z) => x * x - 2 * x * y + 3 * y * y + y * z;
    const slope = ({ x, y, z }) => [2 * x - 2 * y, 6 * y - 2 * x + z, shape.dimension === 3 ? y : 0];
    const u = new Field(new Space(mesh, 2));
    u.fix(u.space.nodesOn(mesh.boundaries[0]), exact);
    const inCells = ({ x, y, z }) => {
      u.addFlux(1, u.grad);
      u.test += 8 + Math.sinh(u.value / 10) - Math.sinh(exact(x, y, z) / 10);
    };
    const onWalls = (place) =>
      void (u.test -= slope(place).reduce((sum, part, axis) => sum + part * place.normal[axis], 0));
    const integrals = [
      { over: new Quadrature(mesh), integrand: inCells },
      { over: new Quadrature(mesh, mesh.boundaries.slice(1).flat()), integrand: onWalls },
    ];
    expect(new Form({ unknowns: [u], integrals }).solve().converged).toBe(true);
    const expected = new Field(u.space).interpolate(exact);
    u.values.forEach((value, node) => expect(value).toBeCloseTo(expected.values[node], 9));
  },
);

test("a periodic axis has no seam and no boundary", () => {
  const mesh = blockMesh(TRIANGLE, [3, 4], (unit) => unit, { periodic: [true, false] });
  expect([1, 2].map((degree) => new Space(mesh, degree).size)).toEqual([3 * 5, 6 * 9]);
  expect(mesh.boundaries.map((sides) => sides.length)).toEqual([0, 0, 3, 3]);
});
