import { expect, test } from "vitest";
import { conductingSpheroid, taylorCone } from "./cases.ts";

test("the cone has Taylor's angle, to 1e-9 of a degree", () => {
  const { alpha, B, slope } = taylorCone.at().reference().values!;
  expect(alpha).toBeCloseTo(49.2900892921, 9);
  expect(slope).toBeCloseTo(0.974659753633, 11);
  expect(B).toBeCloseTo(1.345926748039, 11);
});

test("a spheroid's depolarisation and capacitance have their elementary values", () => {
  const at = (A: number) => conductingSpheroid.at({ A }).reference().values!;
  expect(at(2).depolarisation).toBeCloseTo(0.173563997534, 11);
  expect(at(0.5).depolarisation).toBeCloseTo(0.527200282563, 11);
  expect(at(1).capacitance).toBeCloseTo(4 * Math.PI, 12);
  expect(at(2).capacitance).toBeCloseTo((4 * Math.PI * Math.sqrt(3)) / Math.acosh(2), 12);
});
