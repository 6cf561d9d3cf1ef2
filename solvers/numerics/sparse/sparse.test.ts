import fc from "fast-check";
import { expect, test } from "vitest";
import { maxAbs } from "../vectors.ts";
import { analyse } from "./analysis.ts";
import { factorCholesky } from "./cholesky.ts";
import { factorSparseLU } from "./lu.ts";
import { multiply, SparseBuilder } from "./matrix.ts";

function matrixOf(size, fill) {
  const builder = new SparseBuilder(size);
  fill((i, j, value) => builder.add(i, j, value));
  return builder.build();
}

function link(add, i, j, weight) {
  for (const [a, b] of [
    [i, j],
    [j, i],
  ]) {
    add(a, a, weight);
    add(a, b, -weight);
  }
}

function grid(add, n) {
  for (let k = 0; k < n * n; k++) {
    add(k, k, 0.01);
    if (k % n > 0) link(add, k, k - 1, 1);
    if (k >= n) link(add, k, k - n, 1);
  }
}

/** The largest error in recovering a known x from A x. */
function errorOf(factor, matrix) {
  const x = Float64Array.from({ length: matrix.size }, (_, i) => Math.cos(i * i));
  const b = new Float64Array(matrix.size);
  multiply(matrix, x, b);
  factor(matrix)(b);
  return maxAbs(b.map((value, i) => value - x[i]));
}

/** From scattered islands to nearly dense. */
const graphs = fc.integer({ min: 1, max: 160 }).chain((size) => {
  const edge = fc.tuple(fc.nat(size - 1), fc.nat(size - 1), fc.double({ min: 0.1, max: 1, noNaN: true }));
  return fc.tuple(fc.constant(size), fc.array(edge, { maxLength: 6 * size, size: "max" }));
});

test("Cholesky solves any graph's Laplacian", () => {
  fc.assert(
    fc.property(graphs, ([size, edges]) => {
      const matrix = matrixOf(size, (add) => {
        for (let i = 0; i < size; i++) add(i, i, 0.1);
        for (const [i, j, weight] of edges) link(add, i, j, weight);
      });
      expect(errorOf(factorCholesky, matrix)).toBeLessThan(1e-11);
    }),
  );
});

test("LU solves unsymmetric matrices whose large entries lie off the diagonal, in rows of any scale", () => {
  fc.assert(
    fc.property(graphs, fc.nat(50), ([size, edges], shift) => {
      const matrix = matrixOf(size, (add) => {
        const put = (i, j, value) => add((i + shift) % size, j, value * 10 ** (5 * (i % 5) - 10));
        for (let i = 0; i < size; i++) put(i, i, 0.1);
        for (const [i, j, weight] of edges) {
          put(i, i, weight);
          put(i, j, -weight);
        }
      });
      expect(errorOf(factorSparseLU, matrix)).toBeLessThan(1e-9);
    }),
  );
});

test("LU solves a saddle point with a zero block and a global constraint", () => {
  const n = 60;
  const constraints = (n * n) / 4;
  const matrix = matrixOf(n * n + constraints + 1, (add) => {
    grid(add, n);
    const couple = (row, k, value) => {
      add(row, k, value);
      add(k, row, value);
    };
    for (let c = 0; c < constraints; c++) {
      couple(n * n + c, 4 * c, 1e-3);
      couple(n * n + c, 4 * c + 1, -1e-3);
    }
    for (let k = 0; k < n * n; k++) couple(n * n + constraints, k, 1);
  });
  expect(errorOf(factorSparseLU, matrix)).toBeLessThan(1e-9);
  const sides = analyse(matrix).fronts.map(({ from, to, border }) => to - from + border.length);
  expect(Math.max(...sides)).toBeLessThan(4 * n);
});

test("LU outgrows its planned room when nearly every pivot is put off", () => {
  const size = 400;
  const cycle = matrixOf(size, (add) => {
    for (let i = 0; i < size; i++) {
      add(i, i, 1e-3);
      add(i, (i + 1) % size, 2 + Math.sin(i));
    }
  });
  expect(errorOf(factorSparseLU, cycle)).toBeLessThan(1e-12);
});

test("the ordering keeps the work of a grid near N^1.5, where a band's is N²", () => {
  const work = (n) =>
    analyse(matrixOf(n * n, (add) => grid(add, n))).fronts.reduce(
      (sum, { from, to, border }) => sum + (to - from) * (to - from + border.length) ** 2,
      0,
    );
  expect(work(160) / work(80)).toBeLessThan(10);
  expect(
    errorOf(
      factorCholesky,
      matrixOf(160 ** 2, (add) => grid(add, 160)),
    ),
  ).toBeLessThan(1e-11);
});

test("a singular or indefinite matrix stops the solve", () => {
  expect(() => factorSparseLU(matrixOf(2, (add) => link(add, 0, 1, 1)))).toThrow(/singular/);
  expect(() => factorSparseLU(matrixOf(2, (add) => add(0, 0, 1)))).toThrow(/singular/);
  expect(() => factorCholesky(matrixOf(1, (add) => add(0, 0, -1)))).toThrow(/positive definite/);
});
