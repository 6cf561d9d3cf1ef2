import { expect, test } from "vitest";
import { depDrop } from "./cases.ts";

const force = (given: Record<string, number>) => depDrop.at({ gap: 0, ...given }).reference().values?.force;

test.each([0.2, 3, 50])("far from the edges the series gives the lumped force, at Q = %d", (Q) => {
  expect(force({ Q, distance: 10, length: 10, electrode: 20 })).toBeCloseTo((Q - 1) / 2, 10);
});

test("a faint drop feels the field of the empty channel, which has a closed form", () => {
  // A distance s before a step of potential, ∫E² dy = Σ exp(−2kπs) = 1/(exp(2πs) − 1).
  const [Q, s] = [1 + 1e-6, 0.1];
  const expected = 0.5 / Math.expm1(2 * Math.PI * s);
  expect(Number(force({ Q, distance: 15 + s, length: 10, electrode: 20 })) / (Q - 1)).toBeCloseTo(
    expected,
    5,
  );
});

test("a face on an edge has no finite force", () => {
  expect(() => force({ distance: 2 })).toThrow(/singular/);
});
