import fc from "fast-check";
import { expect, test } from "vitest";
import { ellipsoid } from "../../../problems/space.ts";
import { steadyDropAxisymmetric, taylorCylinder } from "../../../references/drops/cases.ts";
import { quinckeRotation, steadyDrop3d, taylorSphere3d } from "../../../references/drops-3d/cases.ts";
import { between } from "../../../scripts/arbitraries.support.ts";
import { createAxis } from "../../numerics/grid.ts";
import { deformationOf, integral, meetRay, pictureOf, volumeOf } from "./measures.ts";
import { ParticleSurface } from "./particles.ts";
import { fittedAt } from "./patches.ts";
import { seedCloud } from "./seeding.ts";
import { iimGbpm3d } from "./solver.ts";

const methodOf = (problem) => iimGbpm3d.methods.find(({ kind }) => kind === problem.kind);
const solve = (problem, resolution, options) =>
  methodOf(problem).solve(problem, resolution, iimGbpm3d.configure(options));
const refusal = (problem, options) => methodOf(problem).unsupported(problem, iimGbpm3d.configure(options));

function surfaceOf(levelSet, mirrors = [0, 0, 0], n = 6) {
  const axes = mirrors.map((parity) =>
    createAxis([parity ? 0 : -2, 2], (parity ? 2 : 4) * n, "cell", ["neumann", "neumann"]),
  );
  const grid = { axes, laplacian: "planar", size: axes.reduce((size, { cells }) => size * cells, 1) };
  return new ParticleSurface(seedCloud(levelSet, grid), grid, mirrors);
}

test("each particle is its cell's closest point on a sphere, wherever that lies", () => {
  const shift = between(-0.3, 0.3);
  fc.assert(
    fc.property(fc.tuple(shift, shift, shift), between(0.7, 1.2), (centre, radius) => {
      const surface = surfaceOf(ellipsoid([radius, radius, radius], centre).levelSet);
      const errors = surface.particles.flatMap(({ x, y, z, curvature }) => [
        Math.abs(Math.hypot(x - centre[0], y - centre[1], z - centre[2]) - radius),
        Math.abs(curvature - 2 / radius),
      ]);
      expect(Math.max(...errors)).toBeLessThan(1e-6);
      expect(volumeOf(surface) / ((4 / 3) * Math.PI * radius ** 3)).toBeCloseTo(1, 2);
      expect(integral(surface, () => 1) / (4 * Math.PI * radius ** 2)).toBeCloseTo(1, 2);
      expect(meetRay(surface, centre, [0.6, 0, -0.8]).length).toBeCloseTo(radius, 6);
    }),
    { numRuns: 5 },
  );
});

test("an eighth of an ellipsoid has the measures of the whole, and an odd field keeps its sign in the picture", () => {
  const { levelSet } = ellipsoid([1, 0.8, 1.3]);
  const [whole, eighth] = [surfaceOf(levelSet), surfaceOf(levelSet, [1, 1, -1])];
  expect(volumeOf(eighth)).toBeCloseTo(volumeOf(whole), 3);
  const frame = [
    [0, 0, 1],
    [1, 0, 0],
    [0, 1, 0],
  ];
  for (const surface of [whole, eighth]) expect(deformationOf(surface, frame)).toBeCloseTo(0.4 / 2.2, 3);
  const height = eighth.patches.fit(
    Float64Array.from(eighth.nodes(), ({ z }) => z),
    eighth.mirrors,
  );
  expect(Math.max(...eighth.particles.map((foot) => Math.abs(fittedAt(height, foot) - foot.z)))).toBeLessThan(
    2e-3,
  );
  const { points, colour } = pictureOf(eighth, "z", height);
  expect(Math.max(...colour.values.map((value, k) => Math.abs(value - points[3 * k + 2])))).toBeLessThan(
    0.02,
  );
});

test("two spheres a cell apart keep to their own particles, and are seen to touch", () => {
  const [left, right] = [-0.8, 0.8].map((x) => ellipsoid([0.7, 0.7, 0.7], [x, 0, 0]).levelSet);
  const surface = surfaceOf((...at) => Math.min(left(...at), right(...at)));
  expect(surface.patches.hasNeck).toBe(true);
  expect(surfaceOf(left).patches.hasNeck).toBe(false);
  expect(Math.max(...surface.particles.map(({ curvature }) => Math.abs(curvature - 2 / 0.7)))).toBeLessThan(
    1e-3,
  );
});

test("half of the box turns a drop as the whole does", () => {
  const problem = quinckeRotation.at({ duration: 0.3, seed: 0.4 }).problem();
  const [whole, half] = ["none", "x"].map((mirror) => solve(problem, { n: 4 }, { mirror }).fields);
  for (const name of ["q_rays", "u_rays", "shape"]) {
    const gaps = whole[name].values.map((value, k) => Math.abs(value - half[name].values[k]));
    expect(Math.max(...gaps), name).toBeLessThan(1e-3);
  }
});

test("what it cannot solve is refused, with the reason", () => {
  const posed = (source, given) => source.at(given).problem();
  expect(refusal(posed(taylorCylinder))).toMatch(/planar/);
  expect(refusal(posed(steadyDropAxisymmetric, { walls: "plain" }))).toMatch(/cylindrical/);
  expect(refusal(posed(quinckeRotation, { lambda: 1000 }))).toMatch(/lambda from 0.01 to 100/);
  expect(refusal(posed(steadyDrop3d, { R: 0.1, Q: 1.5, electricRe: 3 }))).toMatch(/Quincke/);
  expect(refusal(posed(quinckeRotation, { offset: 0.1 }), { mirror: "x" })).toMatch(/symmetric/);
  expect(refusal(posed(taylorSphere3d), { mirror: "x" })).toMatch(/symmetric/);
  expect(refusal(posed(taylorSphere3d, { azimuth: 90 }), { mirror: "x" })).toBeUndefined();
});

test("steps that are unstable, or too many, stop the run", () => {
  expect(() => solve(quinckeRotation.at().problem(), { n: 4, steps: 5 }, { mirror: "x" })).toThrow(
    /beyond the stable/,
  );
  expect(() => solve(steadyDropAxisymmetric.at({ electricRe: 1e-7 }).problem(), { n: 4 })).toThrow(
    /Explicit steps/,
  );
});
