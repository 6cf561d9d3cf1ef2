import { expect, test } from "vitest";
import type { Case } from "../../../problems/case.ts";
import type { Settings } from "../../../problems/settings.ts";
import type { Resolution, Solver } from "../../../problems/solver.ts";
import type { Vector } from "../../../problems/space.ts";
import * as drops from "../../../references/drops/cases.ts";
import {
  quinckeRotation,
  sphereShapeMode,
  steadyDrop3d,
  taylorSphere3d,
} from "../../../references/drops-3d/cases.ts";
import { solveOnce } from "../../../runner/solve-once.ts";
import { bimAxisymmetric } from "../spline/solver.ts";
import { bimSpectral3d } from "./solver.ts";

async function solve(
  source: Case,
  parameters: Settings,
  resolution: Resolution,
  options: Settings = {},
  solver: Solver = bimSpectral3d,
) {
  return (await solveOnce(solver, source.at(parameters).problem(), resolution, solver.configure(options)))
    .solution;
}

test("a steady drop in an oblique field agrees with the axisymmetric method", async () => {
  const drop = { R: 0.4, Q: 1.7, lambda: 2.5, Ca: 0.1 };
  const spectral = await solve(steadyDrop3d, { ...drop, polar: 70, azimuth: 200 }, { n: 8 });
  const spline = await solve(drops.steadyDropAxisymmetric, drop, { n: 16 }, {}, bimAxisymmetric);
  expect(Math.abs(spectral.values.D - spline.values.D)).toBeLessThan(1e-5);
});

test.each([
  [drops.steadyDropPlanar, {}, {}, /planar/],
  [drops.steadyDropAxisymmetric, { walls: "plain" }, {}, /walls are real/],
  [quinckeRotation, { walls: "plain" }, {}, /walls are real/],
  [drops.steadyDropAxisymmetric, { Re: 1 }, {}, /inertia/],
  [steadyDrop3d, { lambda: 1e9 }, {}, /up to lambda/],
  [steadyDrop3d, {}, { smoothing: 0.001 }, /smoothing/],
  [quinckeRotation, { R: 2, Q: 1 }, {}, /no threshold/],
])("what it cannot solve is refused with a reason: %#", async (source, parameters, options, reason) => {
  await expect(solve(source, parameters, { n: 6 }, options)).rejects.toThrow(reason);
});

test("a step beyond the limit of stability is reported as divergence", async () => {
  const run = solve(drops.relaxingDropAxisymmetric, { duration: 20 }, { n: 6, steps: 6 });
  await expect(run).rejects.toMatchObject({ status: "diverged" });
});

test("a run too stiff for explicit steps stops at once", async () => {
  const run = solve(drops.relaxingDropAxisymmetric, { electricRe: 1e-9 }, { n: 4 });
  await expect(run).rejects.toThrow(/explicit steps/);
});

test("a drop whose faces all but meet stops with pinch-off", async () => {
  const at = ([x, y, z]: Vector): Vector => [x, y, z * (0.05 + 0.6 * (x * x + y * y))];
  const problem = { ...sphereShapeMode.at().problem(), surface: { at } };
  const run = solveOnce(bimSpectral3d, problem, { n: 8 }, bimSpectral3d.configure());
  await expect(run).rejects.toMatchObject({ status: "pinch-off", message: expect.stringMatching(/thinned/) });
});

test("the picture covers the sphere, and is coloured by its charge", async () => {
  const { surface } = await solve(taylorSphere3d, { R: 1, Q: 2, polar: 0 }, { n: 4 });
  const { points, triangles, colour } = surface?.() ?? { points: [], triangles: [] };
  let volume = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => points.slice(3 * triangles[k + corner]));
    for (const i of [0, 1, 2])
      volume += (a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3])) / 6;
  }
  expect(volume / ((4 * Math.PI) / 3)).toBeCloseTo(0.99, 2);
  expect(colour?.values.every((q, k) => Math.abs(q + points[3 * k + 2]) < 1e-12)).toBe(true);
});
