import fc from "fast-check";
import { expect, test } from "vitest";
import { address, productSpace } from "./product.ts";

test("the product agrees with its definition, for any shape and for a transpose", () => {
  const side = fc.integer({ min: 1, max: 11 });
  fc.assert(
    fc.property(side, side, side, fc.boolean(), (rows, depth, columns, isTransposed) => {
      const stride = 12;
      const { a, b, c, multiply } = productSpace({
        a: stride * stride,
        b: stride * stride,
        c: stride * stride,
      });
      a.set(a.map((_, k) => Math.sin(k * k)));
      b.set(b.map((_, k) => Math.cos(3 * k)));
      const [down, across] = isTransposed ? [1, stride] : [stride, 1];
      multiply(
        address(c, 0),
        stride,
        address(a, 0),
        down,
        across,
        address(b, 0),
        stride,
        rows,
        depth,
        columns,
      );
      for (let at = 0; at < rows * columns; at++) {
        const [i, j] = [Math.floor(at / columns), at % columns];
        let sum = 0;
        for (let k = 0; k < depth; k++) sum += a[i * down + k * across] * b[k * stride + j];
        expect(c[i * stride + j]).toBeCloseTo(sum, 13);
      }
      expect(c.subarray(rows * stride).every((entry) => entry === 0)).toBe(true);
    }),
    { numRuns: 25 },
  );
});
