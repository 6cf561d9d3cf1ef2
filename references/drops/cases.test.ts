import { expect, test } from "vitest";
import { InputError, NoSolutionError } from "../../problems/errors.ts";
import * as cases from "./cases.ts";
import { fitRelaxation } from "./measure.ts";

test.each(Object.values(cases).filter(({ id }) => /^(taylor|neutral)/.test(id)))(
  "the walls of $id carry its outer solution, which tends to the applied potential",
  (drop) => {
    const instance = drop.at({ offset: 0.2 });
    const { potentialWalls, velocityWalls, geometry } = instance.problem();
    const { fields } = instance.reference();
    expect(potentialWalls[0][1].data(0, 0.4, 0, 0)).toBe(fields.phi.exact.outside(3, 0.4, 0, 0));
    expect(fields.phi.exact.outside(1e7, 2e7, 0, 0)).toBeCloseTo(geometry === "planar" ? -1e7 : -2e7, 6);
    expect(velocityWalls[1][1][0].data(0.4, 0, 0, 0)).toBe(fields.u?.exact.outside[1](0.4, -3, 0, 0) ?? 0);
  },
);

test("plain walls are electrodes and insulators, and have no exact answer", () => {
  const instance = cases.steadyDropAxisymmetric.at({ walls: "plain" });
  const { potentialWalls, unbounded } = instance.problem();
  expect(potentialWalls.flat().map(({ type }) => type)).toEqual([
    "axis",
    "neumann",
    "dirichlet",
    "dirichlet",
  ]);
  expect(potentialWalls[1][1].data(1, 0, 0, 0)).toBe(-3);
  expect(unbounded).toEqual({ potential: false, flow: false });
  expect(instance.reference().values).toBeUndefined();
});

test("a drop that is not neutral is refused, naming the Q that is", () => {
  expect(() => cases.neutralDropPlanar.at({ Q: 5 }).problem()).toThrow(NoSolutionError);
  expect(() => cases.neutralDropPlanar.at({ Q: 5 }).reference()).toThrow("Q = 7,");
  expect(cases.neutralDropAxisymmetric.at({ Q: 6.571429 }).problem().Q).toBeCloseTo(46 / 7, 14);
});

test("a box too small for the drop is refused", () => {
  expect(() => cases.taylorCylinderField.at({ aspect: 16 }).problem()).toThrow(InputError);
});

test.each([
  [cases.taylorCylinder, [-0.206612, 0.079585, 0.179584, 0.145833]],
  [cases.taylorSphere, [-0.2225, 0.085459, 0.227623, 0.17325]],
])("k1 has its known values", (drop, known) => {
  const settings = [{ R: 1.75 }, { R: 3.25 }, { R: 4.75 }, { R: 3, Q: 2, lambda: 5 }];
  settings.forEach((given, k) => expect(drop.at(given).reference().values.k1).toBeCloseTo(known[k], 6));
});

test.each([
  [cases.taylorCylinder, cases.steadyDropPlanar],
  [cases.taylorSphere, cases.steadyDropAxisymmetric],
])("measuring the exact surface flow returns its amplitudes and sense", (held, steady) => {
  const given = { R: 1.75, offset: 0.1 };
  const { fields, values } = held.at(given).reference();
  const points = fields.u.probes;
  const u_surface = {
    positions: points.flat(),
    values: points.flatMap((point) => fields.u_surface.exact.map((component) => component(...point, 0, 0))),
  };
  const solution = { fields: { u_surface }, values: { D: -0.04 } };
  expect(held.at(given).measure(solution).values.U).toBeCloseTo(values.U, 12);
  expect(held.at(given).measure(solution).values.V).toBeCloseTo(values.V, 12);
  expect(steady.at(given).measure(solution).outcomes).toEqual({ shape: "oblate", flow: "pole-to-equator" });
});

test("the relaxation fit recovers an exponential from uneven steps, and none from a flat or straight trace", () => {
  const x = Array.from({ length: 20 }, (_, k) => (k * k) / 300);
  const { tau, limit } = fitRelaxation({ x, y: x.map((t) => 0.04 * Math.expm1(-t / 0.3)) });
  expect(tau).toBeCloseTo(0.3, 10);
  expect(limit).toBeCloseTo(-0.04, 10);
  expect(fitRelaxation({ x, y: x.map(() => 0) })).toBeUndefined();
  expect(fitRelaxation({ x, y: x })).toBeUndefined();
});
