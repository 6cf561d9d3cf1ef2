import fc from "fast-check";
import { expect, test } from "vitest";
import type { Problem } from "../../../problems/problem.ts";
import type { Settings } from "../../../problems/settings.ts";
import { scaled, spiral } from "../../../problems/space.ts";
import { taylorCone } from "../../../references/boundary/cases.ts";
import { taylorSphere, taylorSphereField } from "../../../references/drops/cases.ts";
import { heldEllipsoid } from "../../../references/drops-3d/cases.ts";
import { chargesSphere, coatedDisc, manySpheroids } from "../../../references/revolution/cases.ts";
import { solveOnce } from "../../../runner/solve-once.ts";
import { FourierSeries } from "../../numerics/fourier-series.ts";
import { resolve } from "./azimuth.ts";
import { bieFourierNystrom } from "./solver.ts";
import { SourceTree } from "./tree.ts";

function solve(problem: Problem, options: Settings = {}) {
  return solveOnce(bieFourierNystrom, problem, { n: 3 }, bieFourierNystrom.configure(options));
}

test.each([1, 7, 16, 32, 45])(
  "the tail test finds a lone mode %i, even one that a grid takes for mode 0",
  (mode) => {
    const along = (angle: number) => Float64Array.of(1 + Math.cos(mode * angle));
    expect(resolve(along, Float64Array.of(1), { tolerance: 1e-12 }).highest).toBe(mode);
  },
);

test("data with a jump stop the tail test with a reason", () => {
  const along = (angle: number) => Float64Array.of(Math.sign(Math.sin(angle + 0.1)));
  expect(() => resolve(along, Float64Array.of(1), { tolerance: 1e-12 })).toThrow(/do not resolve the data/);
});

test("a series' rise keeps its digits over any small step", () => {
  const series = FourierSeries.through(
    Array.from({ length: 16 }, (_, j) => 5 + Math.sin((3 * Math.PI * j) / 8)),
  );
  fc.assert(
    fc.property(fc.double({ min: 0, max: 6, noNaN: true }), fc.integer({ min: 0, max: 15 }), (s, digits) => {
      const step = 10 ** -digits;
      const exact = 2 * Math.cos(3 * (s + step / 2)) * Math.sin(1.5 * step);
      expect(Math.abs(series.rise(s, step) - exact)).toBeLessThan(1e-13 * step);
    }),
  );
});

test("the tree code agrees with the direct sum at every distance, and after new strengths", () => {
  const points = spiral(2000);
  const tree = new SourceTree(points, points);
  for (const phase of [0, 1]) {
    tree.load(Float64Array.from(points, (_, k) => Math.sin(k * k + phase) / points.length));
    const targets = spiral(30).map((ray, k) => scaled(1.05 * 1.2 ** k, ray));
    for (const target of targets)
      expect(Math.abs(tree.fast(target) - tree.direct(target))).toBeLessThan(1e-10);
  }
});

test.each([
  [heldEllipsoid, {}, /body of revolution/],
  [taylorSphere, {}, /no flow/],
  [taylorSphereField, { walls: "plain" }, /walls are real/],
  [taylorCone, {}, /corners/],
])("what it cannot solve is refused with a reason: %#", async (source, parameters, reason) => {
  await expect(solve(source.at(parameters).problem())).rejects.toThrow(reason);
});

test("waves around many bodies are refused", async () => {
  const problem = { ...manySpheroids.at({ count: 2 }).problem(), wavenumber: 1 };
  await expect(solve(problem)).rejects.toThrow(/one body only/);
});

test("a meridian with a corner is refused", async () => {
  const at = (s: number) => [Math.sin(s) * (2 - Math.abs(Math.cos(s))), Math.cos(s)];
  const body = { meridian: { at, isRing: false }, centre: [0, 0, 0], axis: [0, 0, 1] };
  const problem = { ...chargesSphere.at().problem(), bodies: [body] };
  await expect(solve(problem)).rejects.toThrow(/must be smooth/);
});

test("a net flux has no solution", async () => {
  const disc = coatedDisc.at().problem() as Problem & { sides: object[] };
  const problem = { ...disc, sides: [{ ...disc.sides[0], flux: () => 1 }] };
  await expect(solve(problem)).rejects.toMatchObject({ status: "no-solution" });
});
