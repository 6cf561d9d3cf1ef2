import { expect, test } from "vitest";
import { graetzNusselt } from "./graetz.ts";

test("twice the number on the gap is the familiar one on the hydraulic diameter", () => {
  expect(2 * graetzNusselt("temperature")).toBeCloseTo(7.540700874, 8);
  expect(2 * graetzNusselt("flux")).toBeCloseTo(8.2353, 4);
});
