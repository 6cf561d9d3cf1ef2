import { expect, test } from "vitest";
import { createAxis } from "../grid.ts";
import { NormalExtension } from "./extension.ts";
import { FrontGeometry } from "./geometry.ts";
import { holesThrough, isoSurface } from "./iso-surface.ts";
import { LevelSet } from "./level-set.ts";
import { bodiesOf, bulkOf, outlinesOf } from "./measures.ts";

const CENTRE = [0.13, -0.07, 0.05];

function gridOf(dimension, n, centring = "cell", lower = -2) {
  const axis = createAxis([lower, 2], (2 - lower) * n, centring, ["neumann", "neumann"]);
  return { axes: Array.from({ length: dimension }, () => axis) };
}

function ball(dimension, radius = 1, [x0, y0, z0] = CENTRE) {
  return (x, y, z) => Math.hypot(x - x0, y - y0, dimension === 3 ? z - z0 : 0) - radius;
}

/** The same front, with |∇φ| from 0.8 to 5. */
const warped = (distance) => (x, y, z) => 2 * distance(x, y, z) * Math.exp(0.7 * x + 0.2 * y);

/** The largest value of `error(at, x, y, z)` within some cells of the front. */
function worst({ lattice, phi }, cells, error) {
  let largest = 0;
  for (let at = 0; at < phi.length; at++) {
    if (Math.abs(phi[at]) > cells * lattice.h) continue;
    lattice.locate(at);
    largest = Math.max(largest, Math.abs(error(at, ...[0, 1, 2].map((axis) => lattice.coordinate(axis)))));
  }
  return largest;
}

const gapTo = (front, exact, cells = 1) =>
  worst(front, cells, (at, x, y, z) => front.phi[at] - exact(x, y, z));

test.each([
  [2, "cell"],
  [2, "node"],
  [3, "cell"],
])(
  "in %i dimensions at %ss, reinitialising finds the distance, and the bulk follows",
  (dimension, centring) => {
    const front = new LevelSet(gridOf(dimension, 8, centring), warped(ball(dimension)));
    expect(front.drift()).toBeGreaterThan(1);
    front.reinitialise();
    expect(gapTo(front, ball(dimension), 3)).toBeLessThan(1e-3);
    expect(front.drift()).toBeLessThan(0.01);
    const { volume, area, centroid } = bulkOf(front);
    expect(volume / (dimension === 2 ? Math.PI : (4 * Math.PI) / 3)).toBeCloseTo(1, 3);
    expect(area / (2 * (dimension - 1) * Math.PI)).toBeCloseTo(1, 2);
    centroid.forEach((position, axis) => expect(position).toBeCloseTo(CENTRE[axis], 3));
  },
);

test("twenty reinitialisations leave a circle where it was", () => {
  const front = new LevelSet(gridOf(2, 8), ball(2));
  for (let k = 0; k < 20; k++) front.reinitialise();
  expect(gapTo(front, ball(2))).toBeLessThan(0.001 / 8);
});

test.each([2, 3])("in %i dimensions, feet lie on the front, with its normal and curvature", (dimension) => {
  const front = new LevelSet(gridOf(dimension, 10), warped(ball(dimension)));
  const geometry = new FrontGeometry(front);
  const besideFront = (error) =>
    worst(front, 6, (at, x, y, z) =>
      front.lattice.isBesideFront(front.phi, at) ? error(geometry.project(at), ball(dimension)(x, y, z)) : 0,
    );
  expect(besideFront(({ x, y, z }) => ball(dimension)(x, y, z))).toBeLessThan(6e-4);
  expect(besideFront(({ distance }, exact) => distance - exact)).toBeLessThan(6e-4);
  expect(besideFront(({ y, ny }) => ny - (y - CENTRE[1]))).toBeLessThan(1e-3);
  expect(besideFront(({ curvature }) => curvature - (dimension - 1))).toBeLessThan(3e-3);
});

test("a side is a mirror", () => {
  const front = new LevelSet(gridOf(3, 8, "cell", 0), ball(3, 1, [0, 0, 0]));
  const geometry = new FrontGeometry(front);
  expect(worst(front, 1, (at) => geometry.project(at).curvature - 2)).toBeLessThan(1e-3);
  expect(worst(front, 1, (at) => geometry.project(at).nz - geometry.project(at).z)).toBeLessThan(2e-4);
  expect(bodiesOf(front).map(({ touchesLower }) => touchesLower)).toEqual([[true, true, true]]);
});

test("a flow carries the front further than the tube is wide, at the velocity of each stage", () => {
  const front = new LevelSet(gridOf(2, 16), ball(2, 0.6, [-0.7, 0]));
  const u = [0, 1].map(() => new Float64Array(front.lattice.size));
  for (let step = 0; step < 100; step++) {
    front.advect(0.01, (share) => [u[0].fill(0.02 * (step + share)), u[1].fill(-0.3)]);
    front.maintain();
  }
  expect(gapTo(front, ball(2, 0.6, [0.3, -0.3]))).toBeLessThan(5e-5);
});

test("two circles that grow keep their curvature until they touch, and then are one body", () => {
  const [left, right] = [ball(2, 0.5, [-0.72, 0.02]), ball(2, 0.5, [0.71, 0.02])];
  const front = new LevelSet(gridOf(2, 16), (x, y) => Math.min(left(x, y), right(x, y)));
  const speed = new Float64Array(front.lattice.size).fill(1);
  const grow = (steps) => {
    for (let step = 0; step < steps; step++) {
      front.propagate(0.02, () => speed);
      front.maintain();
    }
  };
  grow(8);
  const geometry = new FrontGeometry(front);
  expect(outlinesOf(front)).toHaveLength(2);
  expect(worst(front, 1, (at) => geometry.curvature(at) * 0.66 - 1)).toBeLessThan(0.06);
  grow(6);
  expect(bodiesOf(front)).toHaveLength(1);
  expect(outlinesOf(front)).toHaveLength(1);
  expect(worst(front, 1, (at) => geometry.curvature(at))).toBeLessThanOrEqual(16);
});

test.each(["inside", "outside", "front"])("values known at the %s are carried along normals", (source) => {
  const front = new LevelSet(gridOf(2, 24), ball(2, 1, [0, 0]));
  const { phi, lattice } = front;
  const q = new Float64Array(phi.length).fill(99);
  const isKnown = (at) =>
    source === "front" ? lattice.isBesideFront(phi, at) : phi[at] > 0 === (source === "outside");
  worst(front, 6, (at, x, y) => (q[at] = isKnown(at) ? x / Math.hypot(x, y) : 99));
  new NormalExtension(front).extend([q], source);
  expect(worst(front, 5, (at, x, y) => q[at] - x / Math.hypot(x, y))).toBeLessThan(0.01);
});

test("a surface lies on the front, and has the holes of a ring beside a ball", () => {
  const ring = (x, y, z) => Math.hypot(Math.hypot(x, y) - 1, z + 0.8) - 0.45;
  const both = (x, y, z) => Math.min(ring(x, y, z), ball(3, 0.6, [0.1, 0, 0.9])(x, y, z));
  const surface = isoSurface(new LevelSet(gridOf(3, 6), both));
  const vertices = Array.from({ length: surface.points.length / 3 }, (_, k) =>
    surface.points.subarray(3 * k, 3 * k + 3),
  );
  expect(Math.max(...vertices.map((vertex) => Math.abs(both(...vertex))))).toBeLessThan(0.03);
  expect(holesThrough(surface)).toBe(1);
  expect(holesThrough(isoSurface(new LevelSet(gridOf(3, 4), ball(3))))).toBe(0);
});
