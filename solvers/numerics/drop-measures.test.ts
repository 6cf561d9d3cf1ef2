import { expect, test } from "vitest";
import { ellipse } from "../../problems/geometry.ts";
import { contourThrough, deformation, isSteady, shapeSamples } from "./drop-measures.ts";

const centre = [0.3, -0.2];
const shape = ellipse("planar", [1.2, 0.8], centre);
const turned = { at: (s) => shape.at(s + 0.123) };

test("D is signed by the direction of the field and found between samples", () => {
  expect(deformation(turned, "planar")).toBeCloseTo(0.2, 13);
  expect(deformation(turned, "axisymmetric")).toBeCloseTo(-0.2, 13);
});

test.each([turned, shape])("rays meet the contour at its radius", (contour) => {
  const { values } = shapeSamples(contour, {
    centre,
    rays: [
      [1, 0],
      [0, -1],
      [0.6, 0.8],
    ],
  });
  [1.2, 0.8, 1 / Math.hypot(0.5, 1)].forEach((radius, k) => expect(values[k]).toBeCloseTo(radius, 13));
});

test("uneven and repeated points still give a fourth-order contour", () => {
  const points = Array.from({ length: 100 }, (_, k) =>
    turned.at(((k + 0.4 * Math.sin(k * k)) * Math.PI) / 50),
  );
  const contour = contourThrough([...points.slice(0, 10), ...points.slice(9), points[0]].flat());
  expect(deformation(contour, "planar")).toBeCloseTo(0.2, 5);
});

test("a decaying trace becomes steady, and a turning point is not", () => {
  const trace = (end, f) => {
    const x = Array.from({ length: 10 * end + 1 }, (_, k) => k / 10);
    return { x, y: x.map(f) };
  };
  const rise = (t) => -0.1 * Math.expm1(-t);
  expect(isSteady(trace(8, rise), 1)).toBe(false);
  expect(isSteady(trace(11, rise), 1)).toBe(true);
  expect(
    isSteady(
      trace(3, (t) => 0.1 * Math.cos(t - 3)),
      1,
    ),
  ).toBe(false);
  expect(isSteady({ x: [0], y: [0] }, 1)).toBe(false);
});
