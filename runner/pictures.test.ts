import { expect, test } from "vitest";
import type { Solution } from "../problems/solution.ts";
import { makePictures } from "./pictures.ts";
import { picturesSchema } from "./record.ts";

function picturesOf(solution: Partial<Solution>, errors = new Map()) {
  const whole = { fields: {}, values: {}, ...solution };
  return picturesSchema.parse(
    makePictures({ n: 8, solution: whole, axes: ["x", "y", "z"], errors, checked: [] }),
  );
}

/** A unit sphere of rings × rings quadrilaterals, coloured by height. */
function sphere(rings: number) {
  const points = [];
  const triangles = [];
  for (let j = 0; j <= rings; j++) {
    for (let i = 0; i < rings; i++) {
      const [theta, phi] = [(Math.PI * j) / rings, (2 * Math.PI * i) / rings];
      points.push(Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta));
      const [here, next] = [j * rings + i, j * rings + ((i + 1) % rings)];
      if (j < rings) triangles.push(here, next, next + rings, here, next + rings, here + rings);
    }
  }
  const values = Float64Array.from(points.filter((_, k) => k % 3 === 2));
  return {
    points: Float64Array.from(points),
    triangles: Int32Array.from(triangles),
    colour: { quantity: "q", values },
  };
}

test("a fine surface is thinned, and keeps its shape, its area and its colours", () => {
  const { x, y, z, triangles, colour } = picturesOf({ surface: () => sphere(300) }).surface!;
  expect(x.length).toBeLessThan(5000);
  x.forEach((_, k) => {
    expect(Math.hypot(x[k], y[k], z[k])).toBeCloseTo(1, 2);
    expect(colour!.values[k]).toBeCloseTo(z[k], 3);
  });
  let area = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = triangles.slice(k, k + 3);
    const [u, v] = [b, c].map((p) => [x[p] - x[a], y[p] - y[a], z[p] - z[a]]);
    area += Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]) / 2;
  }
  expect(area / (4 * Math.PI)).toBeCloseTo(1, 1);
});

test("of many snapshots six are kept, the first and last among them", () => {
  const snapshots = Array.from({ length: 21 }, (_, time) => ({ time, surface: sphere(4) }));
  expect(picturesOf({ snapshots }).snapshots?.map(({ time }) => time)).toEqual([0, 4, 8, 12, 16, 20]);
});

test("a field in three dimensions is shown on the plane y = 0, with the largest error behind each point", () => {
  const points = [0, 1].flatMap((z) => [-1, 0, 1, 2].flatMap((y) => [0, 1, 2].map((x) => [x, y, z])));
  const positions = Float64Array.from(points.flat());
  const u = { dimension: 3, shape: [3, 4, 2], positions, components: 3, values: positions };
  const errors = Float64Array.from(points, ([x, y, z]) => (x === 1 && y === 2 && z === 1 ? 7 : 0));
  expect(picturesOf({ fields: { u } }, new Map([["u", errors]])).fields[0]).toMatchObject({
    axes: ["x", "z"],
    shape: [3, 2],
    values: [
      [0, 1, 2, 0, 1, 2],
      [0, 0, 0, 1, 1, 1],
      [0, 0, 0, 0, 0, 0],
    ],
    error: [0, 0, 0, 0, 7, 0],
  });
});
