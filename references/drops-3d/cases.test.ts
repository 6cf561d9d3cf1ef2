import fc from "fast-check";
import { expect, test } from "vitest";
import type { VectorField } from "../../problems/fields.ts";
import { cross, shifted, spiral, type Vector } from "../../problems/space.ts";
import { between } from "../../scripts/arbitraries.support.ts";
import { derivative } from "../special/residual.support.ts";
import { heldEllipsoid, quinckeSphere } from "./cases.ts";
import { sectionOf, spinOf } from "./measure.ts";
import { steadyRotation } from "./quincke-cases.ts";
import { drivenDipole, polarisabilityGap } from "./spinning.ts";

test("the driven dipole satisfies its equation", () => {
  fc.assert(
    fc.property(between(0.01, 5), between(0.1, 5), between(-3, 3), between(0, 4), (R, Q, spin, t) => {
      const p = drivenDipole({ R, Q }, spin);
      const rate = shifted(
        shifted(cross([spin, 0, 0], p(t)), -1, p(t)),
        -polarisabilityGap({ R, Q }),
        [0, 0, 1],
      );
      for (const k of [1, 2]) expect(derivative((s) => p(s)[k], t, 0.01)).toBeCloseTo(rate[k], 9);
    }),
  );
});

test.each([0.7, 1.2, 3])("a rigid sphere at E/E_c = %d tends to the steady rotation", (field) => {
  const { values } = quinckeSphere.at({ field, R: 0.2, Q: 1.5, duration: 80 }).reference();
  expect(Math.abs(values?.rotation ?? Number.NaN)).toBeCloseTo(steadyRotation(field).rotation, 9);
  expect(Math.abs(values?.chargeTilt ?? Number.NaN)).toBeCloseTo(steadyRotation(field).chargeTilt, 7);
});

test("the ellipsoid's depolarising factors add up to 1", () => {
  const factors = [
    [90, 0],
    [90, 90],
    [0, 0],
  ].map(([polar, azimuth], axis) => {
    const { fields } = heldEllipsoid.at({ R: 2, polar, azimuth }).reference();
    const inner = (fields ?? {}).E_in.exact as VectorField;
    return 1 / inner[axis](0, 0, 0, 0) - 1;
  });
  expect(factors[0] + factors[1] + factors[2]).toBeCloseTo(1, 13);
  expect(factors[0]).toBeCloseTo(0.3318625, 7);
});

test("tilt, flattening and spin are read from samples about any centre", () => {
  const [centre, rays, angle] = [[0.1, -0.2, 0.3] as Vector, spiral(40), Math.PI / 6];
  const positions = Float64Array.from(rays.flatMap((ray) => shifted(centre, 1, ray)));
  const radii = Float64Array.from(rays, ([x, y, z]) => {
    const [long, short] = [
      y * Math.cos(angle) + z * Math.sin(angle),
      z * Math.cos(angle) - y * Math.sin(angle),
    ];
    return 1 / Math.hypot(x, long / 1.2, short / 0.8);
  });
  const { tilt, flattening } = sectionOf({ dimension: 3, positions, values: radii }, centre);
  expect(tilt).toBeCloseTo(30, 10);
  expect(flattening).toBeCloseTo(0.2, 12);
  const values = Float64Array.from(
    rays.flatMap(([x, y, z]) => [x, 1 - 0.7 * z + 0.2 * z, 0.7 * y + 0.2 * y]),
  );
  expect(spinOf({ dimension: 3, positions, components: 3, values }, centre)).toBeCloseTo(0.7, 12);
});
