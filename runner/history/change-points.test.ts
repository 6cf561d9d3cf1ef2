import fc from "fast-check";
import { expect, test } from "vitest";
import { findRelativeSteps } from "./change-points.ts";
import { detectionRates } from "./synthetic.ts";

const indices = (values) => findRelativeSteps(values, 0.05).map(({ index }) => index);
const level = (count, value) => Array.from({ length: count }, () => value);

test("on noisy series with spikes, false alarms are rare and a 10% step is found", () => {
  const rates = detectionRates(1966, 4000);
  expect(rates.falseAlarms).toBeLessThanOrEqual(0.01);
  expect(rates.nightlyFalseAlarms).toBeLessThanOrEqual(0.01);
  expect(rates.located).toBeGreaterThanOrEqual(0.95);
  expect(rates.prompt).toBeGreaterThanOrEqual(0.95);
});

test("clean steps are placed exactly, up and down", () => {
  const length = fc.integer({ min: 4, max: 30 });
  fc.assert(
    fc.property(length, length, length, (a, b, c) => {
      expect(indices([...level(a, 1), ...level(b, 1.3), ...level(c, 0.7)])).toEqual([a, a + b]);
    }),
  );
});

test("up to three bad runs are no step, wherever they fall and however bad", () => {
  fc.assert(
    fc.property(
      fc.nat(27),
      fc.integer({ min: 1, max: 3 }),
      fc.double({ min: 1.1, max: 1e3, noNaN: true }),
      (at, count, size) => {
        expect(indices(level(30, 1).fill(size, at, at + count))).toEqual([]);
      },
    ),
  );
});

test("a step too small to matter, or a series too short to tell, gives none", () => {
  expect(indices([...level(20, 1), ...level(20, 1.02)])).toEqual([]);
  expect([[], [1], [1, 1, 2, 2]].flatMap(indices)).toEqual([]);
});
