import fc from "fast-check";
import { expect, test } from "vitest";
import { type Ends, SplineFitter, valueAt } from "./quintic.ts";

const spacings = fc.array(fc.double({ min: 0.2, max: 1, noNaN: true }), { minLength: 3, maxLength: 12 });

function expectExact(h: number[], f: (x: number) => number, ends: Ends) {
  const knots = h.reduce((list, step) => [...list, list.at(-1)! + step], [0]);
  const pieces = new SplineFitter(Float64Array.from(h), ends).fit(knots.map(f));
  const scale = Math.max(1, ...knots.map((x) => Math.abs(f(x))));
  h.forEach((step, k) =>
    expect((valueAt(pieces, k, 0.4) - f(knots[k] + 0.4 * step)) / scale).toBeCloseTo(0, 11),
  );
}

test("reproduces a quintic on uneven knots, with each kind of end", () => {
  fc.assert(
    fc.property(spacings, (h) => {
      const L = h.reduce((sum, step) => sum + step);
      expectExact(h, (x) => x ** 5 + x * x - x, [
        [-1, 2],
        [5 * L ** 4 + 2 * L - 1, 20 * L ** 3 + 2],
      ]);
      expectExact(h, (x) => x ** 5 - x ** 3, ["odd", [5 * L ** 4 - 3 * L * L, 20 * L ** 3 - 6 * L]]);
      expectExact(h, (x) => (x - L) ** 4 + 1, [[-4 * L ** 3, 12 * L * L], "even"]);
    }),
  );
});

test("a periodic spline does not depend on which knot comes first", () => {
  fc.assert(
    fc.property(spacings, (h) => {
      const turned = (list: number[]) => [...list.slice(1), list[0]];
      const values = h.map((_, k) => Math.sin(k * k));
      const fit = (steps: number[], data: number[]) =>
        new SplineFitter(Float64Array.from(steps), "periodic").fit(data);
      const [first, second] = [fit(h, values), fit(turned(h), turned(values))];
      h.forEach((_, k) =>
        expect(valueAt(second, k, 0.3)).toBeCloseTo(valueAt(first, (k + 1) % h.length, 0.3), 10),
      );
    }),
  );
});
