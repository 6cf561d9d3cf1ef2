import fc from "fast-check";
import { expect, test } from "vitest";
import { DenseMatrix } from "./matrix.ts";
import { dot, maxAbs } from "../vectors.ts";

test("leaves a residual at round-off, at any size and with zeros on the diagonal", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 110 }), fc.integer({ min: 1, max: 1000 }), (size, seed) => {
      const matrix = new DenseMatrix(size);
      const original = matrix.entries.map((_, k) => (k % (size + 1) === 0 ? 0 : Math.sin(seed + k * k)));
      matrix.entries.set(original);
      const b = Float64Array.from({ length: size }, (_, i) => Math.cos(i));
      const x = matrix.factor().solve(b.slice());
      const residual = b.map((value, i) => value - dot(original.subarray(i * size, (i + 1) * size), x));
      expect(maxAbs(residual)).toBeLessThan(1e-14 * size * maxAbs(x));
    }),
    { numRuns: 40 },
  );
});

test("stops on a singular matrix", () => {
  const matrix = new DenseMatrix(2);
  matrix.addOuter(1, Float64Array.of(1, 2), Float64Array.of(1, 4));
  expect(() => matrix.factor()).toThrow(/singular/);
});

test("keeps its factors while other matrices, larger and smaller, are factored", () => {
  const matrices = [3, 200, 1, 70].map((size) => {
    const matrix = new DenseMatrix(size);
    for (let i = 0; i < size; i++) matrix.entries[i * size + ((i + 1) % size)] = size;
    return matrix.factor();
  });
  for (const matrix of matrices) {
    const { size } = matrix;
    const x = matrix.solve(Float64Array.from({ length: size }, (_, i) => size * ((i + 1) % size)));
    expect(maxAbs(x.map((value, i) => value - i))).toBeLessThan(1e-12);
  }
});
