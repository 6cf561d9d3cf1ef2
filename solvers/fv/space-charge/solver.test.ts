import fc from "fast-check";
import { expect, test } from "vitest";
import { manufacturedDrift } from "../../../mms/cases/space-charge.ts";
import type { SpaceChargeProblem } from "../../../problems/kinds/space-charge.ts";
import { coaxialInjection } from "../../../references/space-charge/cases.ts";
import { between, decades } from "../../../scripts/arbitraries.support.ts";
import { gapCoordinates } from "../gap-coordinates.ts";
import { driftEquations } from "./equations.ts";
import { buildMesh } from "./mesh.ts";
import { fvSpaceCharge } from "./solver.ts";

const LAWS = ["density", "current", "kaptsov", "smoothed", "limit"];

function equationsOn(problem: SpaceChargeProblem, rows: number, columns: number) {
  const coordinates = gapCoordinates(problem.gap);
  const mesh = buildMesh(coordinates, {
    rows,
    columns,
    grading: 1,
    focus: 0,
    distortion: 0.3,
    wallOffset: 0,
  });
  return { mesh, ...driftEquations(problem, coordinates, mesh) };
}

test.each([
  ...LAWS.map(
    (emitter) =>
      [emitter, coaxialInjection.at({ emitter, current: 2, E_on: 3, E_ref: 1, rho_ref: 1 })] as const,
  ),
  ["diffusion", manufacturedDrift.at({ D: 0.5 })] as const,
])("the Jacobian is the derivative of the residual: %s", (_name, instance) => {
  const { start, system } = equationsOn(instance.problem() as SpaceChargeProblem, 5, 6);
  const x = start().map((value, k) => value + (k % 2) * 0.5 + 0.01 * Math.sin(k * k));
  const direction = x.map((_, k) => Math.cos(3 * k));
  const residualAt = (step: number) => {
    const out = new Float64Array(x.length);
    system(1).residual(
      x.map((value, k) => value + step * direction[k]),
      out,
    );
    return out;
  };
  const [ahead, behind] = [residualAt(1e-7), residualAt(-1e-7)];
  const change = ahead.map((value, k) => (value - behind[k]) / 2e-7);
  system(1).linearise(x)(change);
  change.forEach((value, k) => expect(value).toBeCloseTo(direction[k], 4));
});

test("the first guess has a forward field on a fine mesh, when an electrode's potential varies", () => {
  const { mesh, start, field } = equationsOn(manufacturedDrift.at().problem() as SpaceChargeProblem, 256, 8);
  const x = start();
  expect(mesh.faces.filter((face) => face.role !== "along" && field(x, face) <= 0)).toEqual([]);
});

test("every emitter law is solved from a cold start, in any units and at any strength", async () => {
  const sizes = fc.record({
    V: decades(-2, 5),
    epsilon: decades(-12, 0),
    mu: decades(-4, 0),
    a: decades(-4, 0),
  });
  const strengths = fc.tuple(decades(-5, 8), decades(-6, 1), between(0, 0.99));
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...LAWS),
      sizes,
      decades(-3, 2),
      strengths,
      async (emitter, size, width, drawn) => {
        const [C, sharpness, share] = drawn;
        const gap = { ...size, b: size.a * (1 + width) };
        const limit = coaxialInjection.at({ ...gap, emitter: "limit" }).reference().values?.current ?? 0;
        const field = size.V / (size.a * Math.log1p(width));
        const density = (C * size.epsilon * size.V) / (size.a * width) ** 2;
        const law = { emitter, rho_a: density, rho_ref: density, current: share * limit };
        const instance = coaxialInjection.at({
          ...gap,
          ...law,
          E_on: 1.3 * share * field,
          E_ref: sharpness * field,
        });
        const { values } = await fvSpaceCharge.methods[0].solve(
          instance.problem(),
          { n: 128 },
          fvSpaceCharge.configure(),
        );
        expect(Math.abs(values.current - (instance.reference().values?.current ?? 0))).toBeLessThan(
          5e-3 * limit,
        );
      },
    ),
    { numRuns: 60 },
  );
});
