import fc from "fast-check";
import { expect, test } from "vitest";
import { SolveStopped } from "../../../problems/errors.ts";
import type { MixtureProblem } from "../../../problems/kinds/mixture.ts";
import type { PhaseFieldProblem } from "../../../problems/kinds/phase-field.ts";
import { mixingCavity, rayleighTaylor } from "../../../references/mixture/cases.ts";
import { MATCHED } from "../../../references/mixture/setting.ts";
import { relaxingDiffuseDrop } from "../../../references/phase-field/cases.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { march, type Scheme } from "./march.ts";
import { asMixture, asPhaseField, whyNoMixture } from "./matched.ts";

const SCHEME: Scheme = {
  theta: 0.6,
  iteration: "newton",
  transport: "limited",
  inertia: "upwind",
  aspect: 1,
};
const drop = (given = {}) => relaxingDiffuseDrop.at(given).problem() as PhaseFieldProblem;
const solveDrop = (problem: PhaseFieldProblem, steps: number) =>
  asPhaseField(problem, march(asMixture(problem), { n: 16, steps }, SCHEME)).fields;

test("transport conserves a rough field and makes no new extrema, in any rough flow and at any step", () => {
  const table = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 36, maxLength: 36 });
  const lookUp = (values: number[], shift: number) => (x: number, y: number) =>
    values[(Math.floor(6 * x + shift) % 6) + 6 * (Math.floor(6 * y + shift) % 6)] / 100;
  fc.assert(
    fc.property(table, table, fc.integer({ min: 1, max: 40 }), fc.boolean(), (phi, psi, time, isLimited) => {
      const problem: MixtureProblem = {
        ...MATCHED,
        sides: ["periodic", "periodic"],
        mobility: 0,
        initialPhase: lookUp(phi, 0),
        streamFunction: lookUp(psi, 0.5),
        endTime: time / 1000,
      };
      const { diagnostics } = march(
        problem,
        { n: 6, steps: 1 },
        { ...SCHEME, transport: isLimited ? "limited" : "murman" },
      );
      expect(diagnostics?.phaseDrift).toBeLessThan(1e-14);
      expect(diagnostics?.overshoot).toBeLessThan(1e-14);
    }),
  );
});

test("a phase-field problem in other units of mass has the same motion, with g and p in those units", () => {
  const light = drop({ eps: 0.08 });
  const heavy = {
    ...light,
    density: [3, 3],
    viscosity: [0.3, 0.3],
    tension: 3,
    mobility: light.mobility / 3,
  } as const;
  const [a, b] = [light, heavy].map((problem) => solveDrop(problem, 10));
  for (const [name, factor] of Object.entries({ phi: 1, u: 1, g: 3, p: 3 }))
    expect(maxAbs(b[name].values.map((value, k) => value - factor * a[name].values[k]))).toBeLessThan(1e-6);
});

test("the pressure of a phase-field problem is uniform at equilibrium", () => {
  const { p, g } = solveDrop(drop({ eps: 0.05, M: 0.02, mu: 1, t: 2 }), 100);
  expect(Math.max(...p.values) - Math.min(...p.values)).toBeLessThan(0.02 * maxAbs(g.values));
});

test.each<[Partial<PhaseFieldProblem>, RegExp]>([
  [{ box: [0, 1, 2].map(() => [0, 1] as const) }, /planar/],
  [{ blocks: { phase: true, field: true, flow: true } }, /electric field/],
  [{ density: [2, 1] }, /unequal densities/],
  [{ isDegenerate: true }, /constant mobility/],
  [{ phaseWalls: [{ angle: 60 }] }, /right angle/],
  [{ hollow: () => 0.1 }, /rectangle/],
  [{ settles: true }, /in time/],
  [{ sources: { phase: () => 1 } }, /sources/],
])("a phase-field problem with %o is refused", (change, reason) => {
  expect(whyNoMixture({ ...drop(), ...change })).toMatch(reason);
});

test("steps that are far too long stop the solve", () => {
  const problem = rayleighTaylor.at({ alpha: 0.04, t: 20 }).problem() as MixtureProblem;
  expect(() => march(problem, { n: 8, steps: 5 }, SCHEME)).toThrow(SolveStopped);
});

test("an r that is too small is named", () => {
  const problem = mixingCavity.at({ t: 0.1 }).problem() as MixtureProblem;
  expect(() => march(problem, { n: 6 }, { ...SCHEME, r: 1e-6 })).toThrow(/Raise r/);
});
