import fc from "fast-check";
import { expect, test } from "vitest";
import { createLine } from "./line.ts";
import { shapeDistance } from "./measures.ts";

test("the distance between shapes ignores any shift, on even and odd grids", () => {
  const shape = (s) => 1 + 0.3 * Math.cos(s) + 0.1 * Math.sin(2 * s);
  fc.assert(
    fc.property(fc.integer({ min: 16, max: 25 }), fc.double({ min: -7, max: 7, noNaN: true }), (n, shift) => {
      const line = createLine("second", n, 4 * Math.PI);
      const a = line.x.map((x) => shape(x / 2));
      const b = line.x.map((x) => shape(x / 2 + shift) + 0.02 * Math.cos(1.5 * x));
      expect(shapeDistance(line, a, b)).toBeCloseTo(2 * Math.PI * 0.02 ** 2, 12);
    }),
  );
});
