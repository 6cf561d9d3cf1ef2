import fc from "fast-check";
import { expect, test } from "vitest";
import { factorTridiagonal } from "./tridiagonal.ts";

const entry = fc.double({ min: -1, max: 1, noNaN: true });
const rows = fc.array(fc.tuple(entry, entry, entry), { minLength: 1, maxLength: 30 });

test("a dominant system is solved in place, at any stride", () => {
  fc.assert(
    fc.property(rows, (data) => {
      const [lower, upper, x] = [0, 1, 2].map((k) => data.map((row) => row[k]));
      const at = (i: number) => x[i] ?? 0;
      const diagonal = x.map((value) => 3 + value / 2);
      const b = new Float64Array(2 * x.length + 1).fill(7);
      x.forEach((_, i) => {
        b[1 + 2 * i] = lower[i] * at(i - 1) + diagonal[i] * x[i] + upper[i] * at(i + 1);
      });
      factorTridiagonal(lower, diagonal, upper)(b, 1, 2);
      x.forEach((value, i) => {
        expect(b[1 + 2 * i]).toBeCloseTo(value, 12);
        expect(b[2 * i]).toBe(7);
      });
    }),
  );
});

test("a zero pivot is reported", () => {
  expect(() => factorTridiagonal([0, 1], [1, 1], [1, 0])).toThrow(/zero pivot in row 1/);
});
