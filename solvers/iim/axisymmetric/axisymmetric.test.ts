import fc from "fast-check";
import { expect, test } from "vitest";
import { mmsInterfaceEllipse } from "../../../mms/cases/interface-poisson.ts";
import { InputError } from "../../../problems/errors.ts";
import { ellipse } from "../../../problems/geometry.ts";
import {
  neutralDropAxisymmetric,
  steadyDropAxisymmetric,
  taylorCylinder,
  taylorSphere,
  taylorSphereField,
} from "../../../references/drops/cases.ts";
import { between } from "../../../scripts/arbitraries.support.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { CutGrid } from "../core/cut-grid.ts";
import { dropGrid } from "../core/drop-field.ts";
import { curveInterface } from "../core/interface.ts";
import { Meridian } from "./meridian.ts";
import { ringIntegrals } from "./ring-integrals.ts";
import { iimAxisymmetric } from "./solver.ts";
import { createStokesSolver } from "./stokes.ts";
import { flowJumps } from "./surface-force.ts";
import { FarPotential, wallPoints } from "./walls.ts";

const SLOW = 60000;
const methodOf = (problem) => iimAxisymmetric.methods.find(({ kind }) => kind === problem.kind);
const solve = (problem, resolution, options) =>
  methodOf(problem).solve(problem, resolution, iimAxisymmetric.configure(options));
const spheroid = (a, c, z, h) =>
  Meridian.placed(FourierCurve.sampling(ellipse("axisymmetric", [a, c], [0, z])), h);

test("a meridian has the volume and centre of its spheroid", () => {
  fc.assert(
    fc.property(between(0.7, 1.3), between(0.7, 1.3), between(-0.5, 0.5), (a, c, z) => {
      const { volume, centroid } = spheroid(a, c, z, 1 / 64);
      expect(volume).toBeCloseTo((4 * Math.PI * a * a * c) / 3, 9);
      expect(centroid).toBeCloseTo(z, 9);
    }),
    { numRuns: 10 },
  );
});

test("the ring integrals give Stokes' flow past a sphere and a dipole, down to the axis", () => {
  const meridian = spheroid(1, 1, 0, 1 / 32);
  const [normal, tangential] = ["ny", "ty"].map((key) => meridian.markers.map((marker) => 1.5 * marker[key]));
  const slopeJumps = meridian.markers.map(({ y }) => -3 * y);
  fc.assert(
    fc.property(between(1.6, 60), between(1e-3, Math.PI - 1e-3), (rho, theta) => {
      const [sin, cos] = [Math.sin(theta), Math.cos(theta)];
      const { phi, p, u, w } = ringIntegrals(meridian, { normal, tangential }, slopeJumps, [
        rho * sin,
        rho * cos,
      ]);
      const radial = 0.75 * cos * (1 / rho - 1 / rho ** 3);
      expect(phi[0]).toBeCloseTo(cos / rho ** 2, 8);
      expect(p[0]).toBeCloseTo((1.5 * cos) / rho ** 2, 8);
      expect(u[0]).toBeCloseTo(radial * sin, 8);
      expect(w[0]).toBeCloseTo(0.75 / rho + 0.25 / rho ** 3 + radial * cos, 8);
    }),
  );
});

test("a uniform normal force on any shape only raises the pressure inside", () => {
  const grid = dropGrid(taylorSphere.at().problem(), 10);
  const meridian = spheroid(0.7, 1.6, 0.21, 0.1);
  const zeros = meridian.markers.map(() => 0);
  const force = { normal: zeros.map(() => -2), tangential: zeros };
  const cut = new CutGrid(grid, curveInterface(meridian.curve, "axisymmetric"));
  const outer = ringIntegrals(meridian, force, zeros, wallPoints(grid));
  const { p, u, w } = createStokesSolver(grid)(cut, flowJumps(meridian, force), outer);
  expect(Math.max(maxAbs(u.values), maxAbs(w.values))).toBeLessThan(1e-12);
  expect(maxAbs(p.values.map((value, k) => value - (1 - cut.sides[k])))).toBeLessThan(1e-12);
});

test.each([-0.9, 0.9])("the walls' potential settles when the drop feeds it back with gain %d", (gain) => {
  const grid = dropGrid(taylorSphere.at().problem(), 4);
  const far = new FarPotential(grid);
  let own = 1;
  for (let step = 1; step < 600; step++) {
    far.record(step - 1, new Float64Array(wallPoints(grid).length / 2).fill(own));
    own = gain * far.predict(step)(3, 0);
  }
  expect(Math.abs(own)).toBeLessThan(1e-3);
});

test(
  "computed walls remove the bias that the round drop's potential leaves in a small box",
  () => {
    const instance = steadyDropAxisymmetric.at({ R: 10, Q: 0.1, Ca: 0.2, halfWidth: 2.25 });
    const errorWith = (farField) =>
      Math.abs(
        solve(instance.problem(), { n: 12 }, { farField }).values.D / instance.reference().values.D - 1,
      );
    expect(errorWith("computed")).toBeLessThan(0.004);
    expect(errorWith("given")).toBeGreaterThan(0.01);
  },
  SLOW,
);

test.each([
  { R: 7, Q: 2, Ca: 1e-6 },
  { R: 1e6, Q: 1, Ca: 0.1 },
  { R: 2, Q: 1, Ca: 0.8, offset: 0.37 },
])(
  "a drop settles at its multipole shape at %o",
  (given) => {
    const instance = steadyDropAxisymmetric.at(given);
    expect(
      Math.abs(solve(instance.problem(), { n: 8 }).values.D / instance.reference().values.D - 1),
    ).toBeLessThan(0.01);
  },
  SLOW,
);

test.each([
  ["pinch-off", { R: 0.1, Q: 2, Ca: 0.4 }, 16],
  ["no-steady-state", { R: 1000, Q: 1, Ca: 0.4 }, 16],
  ["no-steady-state", { Ca: 5, halfWidth: 2.25 }, 16],
  ["not-converged", { R: 25, Q: 50, Ca: 0.5 }, 8],
])(
  "the status is %s at %o",
  (status, given, n) => {
    expect(() => solve(steadyDropAxisymmetric.at(given).problem(), { n })).toThrow(
      expect.objectContaining({ status }),
    );
  },
  SLOW,
);

test("steps that are too long end as diverged, and a drop that starts at a wall is refused", () => {
  expect(() => solve(neutralDropAxisymmetric.at().problem(), { n: 16, steps: 5 })).toThrow("Take more steps");
  expect(() =>
    solve({ ...taylorSphere.at().problem(), curve: ellipse("axisymmetric", [1, 2.6]) }, { n: 8 }),
  ).toThrow(InputError);
});

test.each([
  [taylorCylinder, {}, "axisymmetric"],
  [mmsInterfaceEllipse, {}, "axisymmetric"],
  [taylorSphere, { lambda: 2 }, "lambda must be 1"],
  [taylorSphere, { walls: "plain" }, "solid walls"],
  [steadyDropAxisymmetric, { Re: 1 }, "Re must be 0"],
  [steadyDropAxisymmetric, { electricRe: 1 }, "charge convection"],
])("a problem beyond the method is refused with its reason (%#)", (source, given, reason) => {
  const problem = source.at(given).problem();
  expect(methodOf(problem).unsupported(problem, {})).toContain(reason);
});

test("the field alone may have real walls", () => {
  const problem = taylorSphereField.at({ walls: "plain", R: 1 }).problem();
  expect(methodOf(problem).unsupported(problem, {})).toBeUndefined();
  expect(solve(problem, { n: 8 }).fields.E_in.values[1]).toBeCloseTo(1, 9);
});
