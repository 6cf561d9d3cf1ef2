/** The tuned kernels against textbook elimination. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { DenseBlock } from "./block.ts";

const block = new DenseBlock(130);
const sizes = fc
  .integer({ min: 1, max: 130 })
  .chain((size) => fc.tuple(fc.constant(size), fc.integer({ min: 1, max: size })));

function load(size, entry) {
  const plain = Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));
  block.reset(size);
  plain.forEach((row, i) => row.forEach((value, j) => void (block.entries[i + j * block.stride] = value)));
  return plain;
}

function distance(plain, isKept = () => true) {
  const gaps = plain.flatMap((row, i) =>
    row.map((value, j) =>
      isKept(i, j) ? Math.abs(value - block.entries[i + j * block.stride]) / (1 + Math.abs(value)) : 0,
    ),
  );
  return gaps.reduce((a, b) => Math.max(a, b));
}

test("LU gives the pivots, factors and Schur complement of plain partial pivoting", () => {
  fc.assert(
    fc.property(sizes, ([size, count]) => {
      const a = load(size, (i, j) => Math.sin(1 + (i + 3) * (i + 7 * j * j + 1)));
      const order = a.map((_, i) => i);
      for (let k = 0; k < count; k++) {
        let best = k;
        for (let i = k; i < count; i++) if (Math.abs(a[i][k]) > Math.abs(a[best][k])) best = i;
        [a[k], a[best], order[k], order[best]] = [a[best], a[k], order[best], order[k]];
        for (let i = k + 1; i < size; i++) {
          a[i][k] /= a[k][k];
          for (let j = k + 1; j < size; j++) a[i][j] -= a[i][k] * a[k][j];
        }
      }
      const rows = Int32Array.from(order.keys());
      expect(block.eliminate(count, 0, rows, rows.slice())).toBe(count);
      expect([...rows]).toEqual(order);
      expect(distance(a)).toBeLessThan(1e-7);
    }),
    { numRuns: 40 },
  );
});

test("Cholesky gives the plain factor and Schur complement", () => {
  fc.assert(
    fc.property(sizes, ([size, count]) => {
      const a = load(size, (i, j) => 1 / (1 + Math.abs(i - j)));
      for (let k = 0; k < count; k++) {
        const root = Math.sqrt(a[k][k]);
        for (let i = k; i < size; i++) a[i][k] /= root;
        for (let i = k + 1; i < size; i++) for (let j = k + 1; j <= i; j++) a[i][j] -= a[i][k] * a[j][k];
      }
      expect(block.eliminateSymmetric(count)).toBe(true);
      expect(distance(a, (i, j) => i >= j)).toBeLessThan(1e-13);
    }),
    { numRuns: 40 },
  );
});
