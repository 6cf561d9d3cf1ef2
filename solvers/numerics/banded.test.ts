import fc from "fast-check";
import { expect, test } from "vitest";
import { BandedMatrix } from "./banded.ts";

test("any band is solved to a round-off residual, whatever the rows' units", () => {
  const width = fc.integer({ min: 0, max: 5 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 25 }), width, width, fc.nat(1000), (size, lower, upper, seed) => {
      const entry = (i: number, j: number) =>
        i - j > lower || j - i > upper
          ? 0
          : Math.sin(seed + 1 + 7 * i * i + 3 * j * j + i * j) * 1e3 ** (i % 5);
      const indices = Array.from({ length: size }, (_, i) => i);
      const matrix = new BandedMatrix(size, lower, upper);
      for (const i of indices) for (const j of indices) if (entry(i, j) !== 0) matrix.add(i, j, entry(i, j));
      matrix.factor();
      const b = indices.map((i) => indices.reduce((sum, j) => sum + entry(i, j) * Math.cos(j), 0));
      const x = Float64Array.from(b);
      matrix.solve(x);
      for (const i of indices) {
        const residual = indices.reduce((sum, j) => sum + entry(i, j) * x[j], -b[i]);
        expect(Math.abs(residual) / 1e3 ** (i % 5)).toBeLessThan(1e-12 * Math.hypot(...x));
      }
    }),
  );
});

test("a zero diagonal needs only a row exchange", () => {
  const matrix = new BandedMatrix(2, 1, 1);
  matrix.add(0, 1, 2);
  matrix.add(1, 0, 4);
  matrix.factor();
  const b = Float64Array.of(6, 4);
  matrix.solve(b);
  expect([...b]).toEqual([1, 3]);
});

test("a singular matrix and an entry outside the band are reported", () => {
  expect(() => new BandedMatrix(2, 1, 1).factor()).toThrow(/singular/);
  expect(() => new BandedMatrix(4, 1, 1).add(0, 2, 1)).toThrow(/outside the band/);
});
