import { expect, test } from "vitest";
import { ellipse } from "../../../problems/geometry.ts";
import { steadyDropPlanar } from "../../../references/drops/cases.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { DropClock, measured } from "./clock.ts";

/** The time at which a drop with these semi-axes, and a relaxation time of 1, counts as settled. */
function settlingTime(semiAxes, jitter) {
  const shapeAt = (t) => measured(FourierCurve.sampling(ellipse("planar", semiAxes(t)), 8), "planar");
  const clock = new DropClock(steadyDropPlanar.at().problem(), { n: 8 }, 1, shapeAt(0));
  while (!clock.isFinished({ jitter })) clock.advance(0.5, shapeAt(clock.time + 0.5));
  return clock.time;
}

test("a shape that changes at a constant D has not settled", () => {
  expect(settlingTime((t) => [1.5, 1].map((axis) => axis * (1 + 0.01 * Math.min(t, 7))))).toBe(8);
});

test("a small jitter counts as settled, but neither a large one nor a slow drift does", () => {
  expect(settlingTime((t) => [1.2 + 1e-4 * Math.sin(5 * t), 1], 1e-3)).toBe(20);
  expect(() => settlingTime((t) => [1.2 + 1e-2 * Math.sin(5 * t), 1], 1e-3)).toThrow("still changing");
  expect(() => settlingTime((t) => [1.2 + 5e-5 * t, 1], 1e-3)).toThrow("still changing");
});
