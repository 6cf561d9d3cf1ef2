import { expect, test } from "vitest";
import { mmsInterfaceEllipse } from "../../../mms/cases/interface-poisson.ts";
import { ellipse } from "../../../problems/geometry.ts";
import {
  confinedDropPlanar,
  relaxingDropPlanar,
  steadyDropPlanar,
  taylorCylinder,
  taylorSphere,
} from "../../../references/drops/cases.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { requireIntact } from "../core/breakdown.ts";
import { moveMarkers, spacingRatio } from "../core/markers.ts";
import { markerRates, placeMarkers } from "./markers.ts";
import { CLEARANCES } from "./moving-drop.ts";
import { iimIb2d, iimIb2dSmoothed } from "./solver.ts";

const methodOf = (solver, problem) => solver.methods.find(({ kind }) => kind === problem.kind);
const solve = (problem, resolution, options) =>
  methodOf(iimIb2d, problem).solve(problem, resolution, iimIb2d.configure(options));

function statusOf(run) {
  try {
    run();
    return "completed";
  } catch (error) {
    return error.status;
  }
}

test("markers follow a straining flow, and stay equally spaced however fast it circulates", () => {
  let curve = placeMarkers(FourierCurve.sampling(ellipse("planar", [1, 1])), 1 / 12);
  let earlier;
  for (let step = 0; step < 100; step++) {
    const swirl = ({ x, y, tx, ty }) => [x + 9 * x * y * tx, -y + 9 * x * y * ty];
    const present = markerRates(curve, curve.markers.map(swirl)).rates;
    curve = moveMarkers(curve, 0.003, 1, present, earlier ?? present);
    earlier = present;
  }
  expect(Math.max(...curve.x)).toBeCloseTo(Math.exp(0.3), 4);
  expect(spacingRatio(curve)).toBeLessThan(1.001);
});

test("a round drop with no field is at rest, under Laplace's pressure", () => {
  const { fields } = solve(
    { ...taylorCylinder.at({ Ca: 0.01, offset: 0.13, walls: "plain" }).problem(), appliedField: 0 },
    { n: 8 },
  );
  expect(maxAbs(fields.u_grid.values)).toBeLessThan(1e-9);
  expect(fields.p_grid.values[24 * 48 + 24] - fields.p_grid.values[0]).toBeCloseTo(100, 1);
});

test("a further surface force moves the drop as a whole", () => {
  const pushed = {
    ...taylorCylinder.at({ walls: "plain" }).problem(),
    appliedField: 0,
    surfaceForce: [() => 0, () => 1],
  };
  const upward = solve(pushed, { n: 6 }).fields.u_surface.values.filter((_, k) => k % 2 === 1);
  expect(Math.min(...upward)).toBeGreaterThan(0.05);
});

test("a neck, a wall and a ripple each have their own status", () => {
  const box = [
    [-3, 3],
    [-3, 3],
  ];
  const statusFor = (at) =>
    statusOf(() =>
      requireIntact(placeMarkers(FourierCurve.sampling({ at }), 0.05), box, 0.05, 1, CLEARANCES),
    );
  const dumbbell = (neck) => (s) => [2 * Math.cos(s), Math.sin(s) * (neck / 2 + 2 * Math.cos(s) ** 2)];
  expect(statusFor(dumbbell(0.4))).toBe("completed");
  expect(statusFor(dumbbell(0.1))).toBe("pinch-off");
  expect(statusFor((s) => [2.95 * Math.cos(s), Math.sin(s)])).toBe("no-steady-state");
  expect(statusFor((s) => [Math.cos(s) + 0.03 * Math.cos(30 * s), Math.sin(s)])).toBe("diverged");
});

test("steps that are too long end as diverged, not as a shape", () => {
  expect(statusOf(() => solve(relaxingDropPlanar.at({ duration: 20 }).problem(), { n: 10, steps: 10 }))).toBe(
    "diverged",
  );
});

test.each([
  { R: 0.1, Q: 2, Ca: 0.08 },
  { R: 0.5, Q: 2, Ca: 1e-5 },
  { R: 1, Q: 2, lambda: 100 },
])(
  "a settling drop is free of wall bias, stops late enough and stays stable at %o",
  (given) => {
    const instance = steadyDropPlanar.at(given);
    const { D } = solve(instance.problem(), { n: 8 }).values;
    expect(Math.abs(D / instance.reference().values.D - 1)).toBeLessThan(given.lambda ? 0.05 : 0.025);
  },
  30000,
);

test("a weakly sheared drop lies near 45° from the flow, and leans towards it", () => {
  const instance = confinedDropPlanar.at({ field: 0, shear: 0.05, steady: true, halfWidth: 3 });
  const { tilt } = instance.measure(solve(instance.problem(), { n: 5 })).values;
  expect(tilt).toBeGreaterThan(35);
  expect(tilt).toBeLessThan(45);
});

test.each([
  [iimIb2d, taylorSphere, {}, "planar"],
  [iimIb2d, steadyDropPlanar, { electricRe: 1 }, "charge convection"],
  [iimIb2d, steadyDropPlanar, { lambda: 1e4 }, "lambda"],
  [iimIb2dSmoothed, taylorCylinder, {}, "potential only"],
  [iimIb2dSmoothed, mmsInterfaceEllipse, {}, "jump"],
])("a problem beyond the method is refused with its reason (%#)", (solver, source, given, reason) => {
  const problem = source.at(given).problem();
  expect(methodOf(solver, problem).unsupported(problem, {})).toContain(reason);
});
