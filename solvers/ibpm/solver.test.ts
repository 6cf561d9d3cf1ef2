import { expect, test } from "vitest";
import { mmsImmersedPoisson } from "../../mms/cases/immersed-curve.ts";
import { mmsNavierStokes } from "../../mms/cases/navier-stokes.ts";
import type { Case } from "../../problems/case.ts";
import { InputError } from "../../problems/errors.ts";
import type { Settings } from "../../problems/settings.ts";
import type { Resolution } from "../../problems/solver.ts";
import { depDrop } from "../../references/actuation/cases.ts";
import { graetzChannel, heatedSlug } from "../../references/slug/cases.ts";
import { admit, solveOnce } from "../../runner/solve-once.ts";
import { ibpmEwod } from "./solver.ts";

async function solve(source: Case, parameters: Settings, resolution: Resolution) {
  return (await solveOnce(ibpmEwod, source.at(parameters).problem(), resolution, ibpmEwod.configure()))
    .solution;
}

test("the force on a dielectric drop is odd in its position", async () => {
  const [before, beyond] = await Promise.all(
    [2.1, -2.1].map((distance) => solve(depDrop, { distance, angle: 30 }, { n: 3 })),
  );
  expect(before.values.force).toBeGreaterThan(0.1);
  expect(beyond.values.force).toBeCloseTo(-before.values.force, 9);
});

test.each([
  [heatedSlug, {}, { n: 32 }, /cell Péclet number is 3.13.*above 50/],
  [graetzChannel, {}, { n: 16, steps: 10 }, /too few to be stable/],
  [mmsNavierStokes, {}, { n: 16, steps: 3 }, /too few to be stable/],
  [mmsNavierStokes, { density: 0 }, { n: 16 }, /density above 0/],
  [depDrop, { gap: 0, distance: 2 }, { n: 4 }, /on an electrode's edge/],
  [mmsImmersedPoisson, { a: 0.58 }, { n: 16 }, /within 3 cells of a wall/],
  [mmsImmersedPoisson, { given: "jump" }, { n: 16 }, /needs the value/],
] as const)(
  "what cannot be solved is refused with its reason: %#",
  async (source, parameters, resolution, reason) => {
    await expect(solve(source, parameters, resolution)).rejects.toThrow(reason);
  },
);

test.each([
  [heatedSlug, { Pe: 400 }],
  [heatedSlug, { Pe: 32, A: 3 }],
  [mmsImmersedPoisson, { a: 0.58 }],
] as const)("a grid that is too coarse is refused when a study is planned: %#", (source, parameters) => {
  expect(() => admit(ibpmEwod, source.at(parameters).problem(), 16, ibpmEwod.configure())).toThrow(
    InputError,
  );
});
