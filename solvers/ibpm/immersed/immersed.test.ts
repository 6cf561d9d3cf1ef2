import fc from "fast-check";
import { expect, test } from "vitest";
import { DenseMatrix } from "../../numerics/dense/matrix.ts";
import { createAxis, createGrid } from "../../numerics/grid.ts";
import { leastWeights } from "./least-interpolation.ts";
import { applyRow } from "./one-sided.ts";
import { factorSaddle } from "./schur.ts";

const unit = fc.double({ min: -1, max: 1, noNaN: true });

test("the least interpolant is the flat limit of Gaussians, on points that are no lattice", () => {
  const xs = [0, 1, -0.7, 0.3, -0.2];
  const ys = [0, 0.2, 0.5, -1, 0.9];
  const gaussian = (x: number, y: number) =>
    xs.map((_, i) => Math.exp(-1e-4 * ((x - xs[i]) ** 2 + (y - ys[i]) ** 2)));
  const matrix = new DenseMatrix(xs.length);
  matrix.entries.set(xs.flatMap((x, i) => gaussian(x, ys[i])));
  const direct = matrix.factor().solve(Float64Array.from(gaussian(0.6, -0.4)));
  leastWeights(xs, ys, 0.6, -0.4).value.forEach((weight, i) => expect(weight).toBeCloseTo(direct[i], 3));
});

test("any half of a 5 × 5 block gives a quadratic and its gradient exactly", () => {
  const block = Array.from({ length: 25 }, (_, k) => [(k % 5) - 2, Math.floor(k / 5) - 2]);
  const quadratic = (x: number, y: number) => 1 + x - 2 * y + 3 * x * x - x * y + 2 * y * y;
  fc.assert(
    fc.property(unit, unit, unit, (turn, x, y) => {
      const kept = block.filter(
        ([i, j]) => i * Math.cos(Math.PI * turn) + j * Math.sin(Math.PI * turn) < 0.01,
      );
      const weights = leastWeights(
        kept.map(([i]) => i),
        kept.map(([, j]) => j),
        x,
        y,
      );
      const sum = (row: number[]) =>
        row.reduce((total, weight, k) => total + weight * quadratic(kept[k][0], kept[k][1]), 0);
      expect(sum(weights.value)).toBeCloseTo(quadratic(x, y), 10);
      expect(sum(weights.dx)).toBeCloseTo(1 + 6 * x - y, 10);
      expect(sum(weights.dy)).toBeCloseTo(-2 - x + 4 * y, 10);
    }),
  );
});

test.each([0, 37])(
  "the Schur complement by images meets its constraints beside every wall, with shift %d",
  (shift) => {
    const ends = ["dirichlet", "dirichlet"] as const;
    const grid = createGrid(createAxis([0, 1], 11, "node", ends), createAxis([0, 2], 7, "node", ends));
    const couplings = [0, 8, 24, 50, 58].map((node) => ({
      interpolation: { nodes: [node, node + 1], weights: [0.8, 0.2] },
      spreading: { nodes: [node, node + 1], weights: [1, -0.3] },
    }));
    const u = Float64Array.from({ length: grid.size }, (_, k) => Math.sin(k));
    factorSaddle(grid, shift, couplings)(u, Float64Array.of(1, 2, 3, 4, 5));
    couplings.forEach(({ interpolation }, k) => expect(applyRow(interpolation, u)).toBeCloseTo(k + 1, 10));
  },
);
