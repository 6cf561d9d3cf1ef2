import { expect, test } from "vitest";
import { dot, maxAbs } from "../../numerics/vectors.ts";
import { gaussGrid } from "./grid.ts";
import { Harmonics } from "./harmonics.ts";

function everyMode(N: number) {
  return new Float64Array(N * N).map((_, k) => Math.sin(k * k + 1));
}

test.each([7, 8, 16, 32])("a series of %i degrees survives synthesis and analysis", (N) => {
  const series = everyMode(N);
  for (const M of [N, 2 * N]) {
    const grid = gaussGrid(new Harmonics(N), M);
    const back = grid.analyse(grid.synthesise(series));
    expect(maxAbs(back.map((c, k) => c - series[k]))).toBeLessThan(1e-12);
  }
});

test("values and derivatives on the grid are those of the harmonics at its points", () => {
  const [harmonics, series, h] = [new Harmonics(6), everyMode(6), 1e-4];
  const grid = gaussGrid(harmonics, 7);
  const node = 33;
  const [{ theta }, phi] = [grid.ringOf(node), (2 * Math.PI * (node % grid.longitudes)) / grid.longitudes];
  const f = (i: number, j: number) => {
    const [a, b] = [theta + i * h, phi + j * h];
    return dot(series, harmonics.at([Math.sin(a) * Math.cos(b), Math.sin(a) * Math.sin(b), Math.cos(a)]));
  };
  const differences = [
    [0, 0, f(0, 0)],
    [1, 0, (f(1, 0) - f(-1, 0)) / (2 * h)],
    [0, 1, (f(0, 1) - f(0, -1)) / (2 * h)],
    [2, 0, (f(1, 0) - 2 * f(0, 0) + f(-1, 0)) / h ** 2],
    [0, 2, (f(0, 1) - 2 * f(0, 0) + f(0, -1)) / h ** 2],
    [1, 1, (f(1, 1) - f(1, -1) - f(-1, 1) + f(-1, -1)) / (4 * h * h)],
  ];
  for (const [inTheta, inPhi, expected] of differences) {
    expect(grid.synthesise(series, inTheta, inPhi)[node]).toBeCloseTo(expected, 4);
  }
});
