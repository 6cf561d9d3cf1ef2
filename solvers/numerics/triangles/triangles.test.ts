import fc from "fast-check";
import { expect, test } from "vitest";
import { between } from "../../../scripts/arbitraries.support.ts";
import { meshCircles } from "./circles.ts";
import { latticeNodes, onSide, shapesAt, triangleRule } from "./element.ts";
import { ElementGeometry } from "./geometry.ts";
import { mappedMesh } from "./mesh.ts";

const factorial = (n) => (n > 1 ? n * factorial(n - 1) : 1);

function areaOf(mesh) {
  const geometry = new ElementGeometry(mesh, 4);
  const { points, weights } = triangleRule(6);
  const shapes = points.map((at) => shapesAt(4, at));
  let area = 0;
  for (let triangle = 0; triangle < mesh.count; triangle++) {
    weights.forEach((weight, q) => {
      geometry.at(triangle, shapes[q]);
      area += weight * geometry.determinant;
    });
  }
  return area;
}

test("a rule is exact to its degree", () => {
  fc.assert(
    fc.property(fc.nat(6), fc.nat(6), (i, j) => {
      const { points, weights } = triangleRule(i + j);
      const sum = points.reduce((total, [xi, eta], q) => total + weights[q] * xi ** i * eta ** j, 0);
      expect(sum).toBeCloseTo((factorial(i) * factorial(j)) / factorial(i + j + 2), 14);
    }),
  );
});

test("the shapes reproduce a polynomial of their degree, and its derivatives", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 4 }), between(0, 0.5), between(0, 0.5), (degree, xi, eta) => {
      const nodal = latticeNodes(degree).map(([a, b]) => (1 + a - 2 * b) ** degree);
      const sums = Object.values(shapesAt(degree, [xi, eta])).map((shape) =>
        shape.reduce((sum, value, k) => sum + value * nodal[k], 0),
      );
      const base = 1 + xi - 2 * eta;
      const slope = degree * base ** (degree - 1);
      expect(sums).toEqual([base ** degree, slope, -2 * slope].map((value) => expect.closeTo(value, 11)));
    }),
  );
});

test("a mesh among circles of very different sizes covers the gas, unfolded, with its boundary on the circles", () => {
  fc.assert(
    fc.property(
      between(0.002, 0.3),
      between(0.1, 0.5),
      between(5, 50),
      fc.integer({ min: 12, max: 20 }),
      (wire, tube, radius, segments) => {
        const circles = [
          { centre: [0, 0], radius: wire },
          { centre: [0.1, 1.5], radius: tube },
          { centre: [0, 0.7], radius },
        ];
        const mesh = meshCircles(circles.slice(0, 2), circles[2], segments);
        expect(areaOf(mesh) / (Math.PI * (radius ** 2 - wire ** 2 - tube ** 2))).toBeCloseTo(1, 6);
        mesh.edges.forEach((edge, k) => {
          const circle = circles[mesh.boundary[edge]];
          if (circle === undefined) return;
          const [x, y] = mesh.place(Math.floor(k / 3), onSide(k % 3, 0.3));
          expect(Math.hypot(x - circle.centre[0], y - circle.centre[1]) / circle.radius).toBeCloseTo(1, 10);
        });
      },
    ),
    { numRuns: 25 },
  );
});

test("a mapped mesh closes on itself", () => {
  const mesh = mappedMesh(3, 12, (u, v) => [
    (1 + u) * Math.cos(2 * Math.PI * v),
    (1 + u) * Math.sin(2 * Math.PI * v),
  ]);
  expect(areaOf(mesh)).toBeCloseTo(3 * Math.PI, 5);
  expect([0, 1].map((side) => mesh.boundary.filter((boundary) => boundary === side).length)).toEqual([
    12, 12,
  ]);
});
