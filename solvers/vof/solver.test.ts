import { expect, test } from "vitest";
import { InputError } from "../../problems/errors.ts";
import { sessileDrop } from "../../references/dielectric/cases.ts";
import {
  electrodeDropAxisymmetric,
  relaxingDropPlanar,
  steadyDropAxisymmetric,
  steadyDropPlanar,
  taylorCylinder,
} from "../../references/drops/cases.ts";
import { boxedDrop, chargeBump } from "../../references/two-fluid/cases.ts";
import { maxAbs } from "../numerics/vectors.ts";
import { vof } from "./solver.ts";

function pose(source, parameters) {
  const problem = source.at(parameters).problem();
  return { problem, method: vof.methods.find(({ kind }) => kind === problem.kind) };
}

function solve(source, parameters, resolution, options) {
  const { problem, method } = pose(source, parameters);
  return method.solve(problem, resolution, vof.configure(options));
}

test("a quadrant with mirrors gives the flow of the whole box", () => {
  const { problem, method } = pose(taylorCylinder, { lambda: 2 });
  const [part, whole] = [true, false].map((mirrored) =>
    method.solve({ ...problem, mirrored }, { n: 6 }, vof.configure()),
  );
  for (const field of ["phi", "u", "u_grid", "E_grid"]) {
    expect(part.fields[field].values).toHaveLength(whole.fields[field].values.length);
    const gaps = part.fields[field].values.map((value, k) => Math.abs(value - whole.fields[field].values[k]));
    expect(Math.max(...gaps), field).toBeLessThan(1e-8);
  }
});

test("the small Re_E that stands in for 0 does not move the answer", () => {
  const { values, diagnostics } = solve(relaxingDropPlanar, {}, { n: 6 });
  const halved = solve(relaxingDropPlanar, { electricRe: diagnostics.electricRe / 2 }, { n: 6 });
  expect(halved.values.D / values.D).toBeCloseTo(1, 3);
});

test("a weakly driven drop settles as fully as any other", () => {
  const [weak, usual] = [1e-6, 1e-2].map((Ca) => solve(steadyDropPlanar, { Ca }, { n: 6 }).values.D / Ca);
  expect(Math.abs(weak / usual - 1)).toBeLessThan(0.01);
});

test("a steady flow does not depend on how slowly inertia lets it spread", () => {
  const [slow, fast] = [4, 0].map((Re) => solve(steadyDropAxisymmetric, { Re }, { n: 5 }).fields.u.values);
  expect(maxAbs(slow.map((u, k) => u - fast[k])) / maxAbs(fast)).toBeLessThan(0.02);
});

test.each([
  [relaxingDropPlanar, {}, { n: 16, steps: 2 }, {}, /beyond the stable/],
  [chargeBump, { K: 100 }, { n: 8, steps: 4 }, { theta: 0 }, /too long for the charge/],
  [steadyDropAxisymmetric, { R: 100, Q: 1, Ca: 2 }, { n: 4 }, {}, /still stretching|broken up|cells thick/],
  [steadyDropPlanar, { R: 1e-6, Q: 80, Ca: 0.002 }, { n: 4 }, {}, /cells thick/],
])(
  "a run that cannot give an answer stops and says why (%#)",
  (source, parameters, resolution, options, reason) => {
    expect(() => solve(source, parameters, resolution, options)).toThrow(reason);
  },
);

test.each([2, 3, 4])("a grid of n = %d, which misses the drop, is refused", (n) => {
  expect(() => solve(boxedDrop, { width: 0.6 }, { n })).toThrow(InputError);
});

test.each([
  [steadyDropAxisymmetric, { lambda: 1e4 }, /viscosities/],
  [steadyDropAxisymmetric, { R: 1e8 }, /takes R/],
  [electrodeDropAxisymmetric, {}, /one grid/],
  [sessileDrop, {}, /right angles/],
])("what it cannot take is named (%#)", (source, parameters, reason) => {
  const { problem, method } = pose(source, parameters);
  expect(method.unsupported(problem, vof.configure())).toMatch(reason);
});
