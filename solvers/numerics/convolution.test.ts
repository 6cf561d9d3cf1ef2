import fc from "fast-check";
import { expect, test } from "vitest";
import { ConvolutionPair } from "./convolution.ts";

test("both convolutions equal their direct sums, on any counts and spacings", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 19 }), { minLength: 1, maxLength: 2 }), (cells) => {
      const spacings = [0.3, 0.7].slice(0, cells.length);
      const size = cells.reduce((a, b) => a * b);
      const kernels = [(r) => 1 + r * r, (r) => Math.exp(-r)] as const;
      const fields = [1, 2].map((seed) => new Float64Array(size).map((_, k) => Math.sin(seed * k * k + 1)));
      const found = fields.map(() => new Float64Array(size));
      const pair = new ConvolutionPair(cells, spacings, kernels);
      for (let again = 0; again < 2; again++) pair.apply(fields[0], fields[1], found[0], found[1]);
      const place = (k) => [0.3 * (k % cells[0]), 0.7 * Math.floor(k / cells[0])];
      const distance = (i, j) => Math.hypot(...place(i).map((x, axis) => x - place(j)[axis]));
      kernels.forEach((kernel, m) =>
        found[m].forEach((value, j) => {
          const sum = fields[m].reduce((all, a, i) => all + kernel(distance(i, j)) * a, 0);
          expect(value).toBeCloseTo(sum * spacings.reduce((a, b) => a * b), 9);
        }),
      );
    }),
    { numRuns: 12 },
  );
});
