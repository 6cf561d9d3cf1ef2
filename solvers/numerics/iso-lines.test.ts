import fc from "fast-check";
import { expect, test } from "vitest";
import { isoLines } from "./iso-lines.ts";

const ticks = Float64Array.from({ length: 41 }, (_, i) => -2 + i / 10);
const linesOf = (f: (x: number, y: number) => number) =>
  isoLines(Float64Array.from([...ticks].flatMap((y) => [...ticks].map((x) => f(x, y)))), ticks, ticks);

test("a disc gives one closed line, anticlockwise and on its circle", () => {
  const shift = fc.double({ min: -0.5, max: 0.5, noNaN: true });
  fc.assert(
    fc.property(shift, shift, (x0, y0) => {
      const lines = linesOf((x, y) => 1 - Math.hypot(x - x0, y - y0));
      expect(lines.map(({ closed }) => closed)).toEqual([true]);
      const { points } = lines[0];
      let area = 0;
      for (let a = 0; a < points.length; a += 2) {
        const b = (a + 2) % points.length;
        area += (points[a] * points[b + 1] - points[b] * points[a + 1]) / 2;
        expect(Math.abs(Math.hypot(points[a] - x0, points[a + 1] - y0) - 1)).toBeLessThan(2e-3);
      }
      expect(area).toBeCloseTo(Math.PI, 1);
    }),
    { numRuns: 20 },
  );
});

test("separate pieces give separate lines, and one that meets the edge is open from end to end", () => {
  const lines = linesOf((x, y) => Math.max(0.5 - Math.hypot(x, y - 1), -1.03 - y));
  expect(lines.map(({ closed }) => closed)).toEqual([false, true]);
  expect(lines[0].points).toHaveLength(2 * ticks.length);
});
