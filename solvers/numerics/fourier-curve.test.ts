import fc from "fast-check";
import { expect, test } from "vitest";
import { ellipse } from "../../problems/geometry.ts";
import { between } from "../../scripts/arbitraries.support.ts";
import { FourierCurve } from "./fourier-curve.ts";
import { FourierSeries } from "./fourier-series.ts";

test.each([31, 32])("a series through %d values differentiates, integrates and interpolates", (count) => {
  const f = (s) => Math.exp(Math.sin(s));
  const series = FourierSeries.through(Array.from({ length: count }, (_, j) => f((2 * Math.PI * j) / count)));
  expect(series.at(1)[0]).toBeCloseTo(f(1), 13);
  expect(series.at(1)[1]).toBeCloseTo(Math.cos(1) * f(1), 12);
  expect(series.derivative().values(100)[50]).toBeCloseTo(-1, 12);
  expect(series.antiderivative().at(1)[1]).toBeCloseTo(f(1) - series.mean, 13);
});

test.each(["planar", "axisymmetric"])(
  "a %s ellipse has its area, outward normals and curvature",
  (geometry) => {
    const [a, b] = [2, 0.7];
    const curve = FourierCurve.sampling(ellipse(geometry, [a, b]));
    expect(curve.area).toBeCloseTo(Math.PI * a * b, 13);
    fc.assert(
      fc.property(between(0, 6.28), between(-0.2, 2), (angle, distance) => {
        const [x, y] = [a * Math.cos(angle), b * Math.sin(angle)];
        const length = Math.hypot(x / a ** 2, y / b ** 2);
        const [nx, ny] = [x / a ** 2 / length, y / b ** 2 / length];
        const foot = curve.closestPoint(x + distance * nx, y + distance * ny);
        expect(Math.hypot(foot.x - x, foot.y - y, foot.nx - nx, foot.ny - ny)).toBeLessThan(1e-11);
        expect(foot.curvature).toBeCloseTo(1 / (a * a * b * b * length ** 3), 9);
      }),
    );
  },
);

test("respacing keeps the curve and makes its speed uniform", () => {
  const shape = ellipse("planar", [1.5, 1]);
  const curve = FourierCurve.sampling(shape).equallySpaced(150);
  for (const { x, y, speed } of curve.markers) {
    expect(shape.levelSet(x, y, 0, 0)).toBeCloseTo(0, 12);
    expect(speed).toBeCloseTo(curve.length / (2 * Math.PI), 10);
  }
});
