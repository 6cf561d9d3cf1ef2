import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fitOrder } from "./order.ts";
import { judgeOrder } from "./order-verdict.ts";
import { differencesAsErrors, orderFromDifferences, polynomialLimit } from "./richardson.ts";

const ladder = (errors) => errors.map((error, i) => ({ h: 1 / (8 * 2 ** i), error }));
const judge = (errors, target = {}) => judgeOrder(ladder(errors), { expected: 2, ...target });
const withOrders = (...orders) => orders.reduce((errors, p) => [...errors, errors.at(-1) / 2 ** p], [0.1]);

test.each([
  ["clean second order", [4.1e-2, 1.0e-2, 2.6e-3, 6.4e-4], "pass", "met"],
  ["the same, reversed", [6.4e-4, 2.6e-3, 1.0e-2, 4.1e-2], "fail", "grows"],
  ["zeros", [0, 0, 0, 0], "pass", "exact"],
  ["growing round-off", [2e-16, 5e-16, 1e-15, 3e-15], "pass", "exact"],
  ["a constant", [3e-3, 3e-3, 3e-3, 3e-3], "fail", "ignores-resolution"],
  ["a constant on two levels", [3e-3, 3e-3], "fail", "ignores-resolution"],
  ["NaN on a coarse level", [Number.NaN, 1e-2, 2.5e-3, 6.2e-4], "fail", "not-finite"],
  ["infinity", [4e-2, 1e-2, Infinity], "fail", "not-finite"],
  ["a slow start", [0.3, 0.15, 0.047, 0.0121], "pass", "met"],
  ["a cliff, then a stall", [1e-1, 1e-9, 1e-10, 1e-10], "fail", "stalls"],
  ["a cliff to zero on the last level", [1e-1, 5e-2, 2.5e-2, 0], "inconclusive", "too-high"],
  ["a descent to round-off", [1e-9, 2.5e-10, 6e-11, 1e-12, 2e-12], "pass", "met"],
  ["a quick descent to round-off", [1e-4, 1e-8, 1e-15, 2e-15], "pass", "exact"],
  ["two levels", [4e-2, 1e-2], "inconclusive", "too-few-levels"],
  ["one level at the floor", [0], "inconclusive", "too-few-levels"],
  ["first order", withOrders(0.9, 0.95, 0.975), "fail", "order-too-low"],
  ["first order taking over", withOrders(2.6, 2.2, 1.4), "fail", "order-too-low"],
  ["a stall on the last level", withOrders(2, 2, 0.1), "fail", "stalls"],
  ["a rise toward the target", withOrders(1.2, 1.5, 1.7), "inconclusive", "rising"],
  ["scatter", withOrders(2.6, 1.3, 2.7, 1.4), "inconclusive", "scattered"],
  ["one lucky last level", withOrders(1, 1, 0.5, 3.4), "inconclusive", "scattered"],
  ["an implausible order", withOrders(5, 5, 5), "inconclusive", "too-high"],
  ["one order better", withOrders(3, 3, 3), "pass", "met"],
])("%s", (_name, errors, verdict, code) => {
  expect(judge(errors)).toMatchObject({ verdict, code });
});

test("a growing error has a negative order", () => {
  expect(judge([6.4e-4, 2.6e-3, 1.0e-2, 4.1e-2]).order).toBeCloseTo(-2, 1);
});

test("coarse levels are marked pre-asymptotic, and floor levels are left out of the fit", () => {
  expect(judge([0.3, 0.15, 0.047, 0.0121]).points[0].role).toBe("pre-asymptotic");
  const { points, order } = judge([1e-9, 2.5e-10, 6.25e-11, 1e-13]);
  expect(points.map(({ role }) => role)).toEqual(["fitted", "fitted", "fitted", "floor"]);
  expect(order).toBeCloseTo(2, 10);
});

test("the right order with too large an error fails", () => {
  expect(judge(withOrders(2, 2), { ceiling: 1e-3 })).toMatchObject({
    verdict: "fail",
    code: "above-ceiling",
  });
});

test("a fit of all levels allows scatter, but not a stall or a first-order tail", () => {
  expect(judge(withOrders(2.6, 1.3, 2.7, 1.4), { fit: "all" }).verdict).toBe("pass");
  expect(judge(withOrders(3.5, 3.5, 0.1), { fit: "all" }).verdict).toBe("fail");
  expect(judge(withOrders(3, 3, 1, 1), { fit: "all" }).verdict).not.toBe("pass");
});

describe("on any ladder", () => {
  const spacings = fc
    .array(fc.double({ min: 1.25, max: 3, noNaN: true }), { minLength: 2, maxLength: 4 })
    .map((ratios) => ratios.reduce((h, r) => [...h, h.at(-1) / r], [0.25]));
  const constant = fc.double({ min: 1e-2, max: 1e3, noNaN: true });
  const power = (h, c, p) => h.map((spacing) => ({ h: spacing, error: c * spacing ** p }));

  test("a power law passes at its order and fails at the next", () => {
    fc.assert(
      fc.property(spacings, constant, fc.constantFrom(1, 1.5, 2, 3), (h, c, p) => {
        expect(judgeOrder(power(h, c, p), { expected: p }).verdict).toBe("pass");
        expect(judgeOrder(power(h, c, p), { expected: p + 1 }).verdict).toBe("fail");
        expect(fitOrder(power(h, c, p)).order).toBeCloseTo(p, 9);
      }),
    );
  });

  test("an error that is mostly first order on the finest levels never passes for second", () => {
    fc.assert(
      fc.property(spacings, fc.double({ min: 0, max: 0.5, noNaN: true }), (h, share) => {
        const levels = h.map((spacing) => ({
          h: spacing,
          error: spacing + (share * spacing ** 2) / h.at(-2),
        }));
        expect(judgeOrder(levels, { expected: 2 }).verdict).not.toBe("pass");
      }),
    );
  });

  test("successive differences give the order and the limit with no answer", () => {
    fc.assert(
      fc.property(spacings, fc.double({ min: 0.5, max: 4, noNaN: true }), (h, p) => {
        const differences = h.slice(1).map((fine, i) => h[i] ** p - fine ** p);
        expect(orderFromDifferences(h.slice(0, 3), differences[0] / differences[1])).toBeCloseTo(p, 7);
        expect(fitOrder(differencesAsErrors(h, differences)).order).toBeCloseTo(p, 7);
        expect(polynomialLimit(h.map((x) => ({ h: x, value: 7 + x - 3 * x * x })))).toBeCloseTo(7, 9);
      }),
    );
  });
});

test("the interval of a fit is Student's", () => {
  // ln e = 0, 2, 5 at ln h = 0, 1, 2: slope 2.5, standard error √(1/12), one degree of freedom.
  const { interval } = fitOrder([0, 2, 5].map((y, x) => ({ h: Math.exp(x), error: Math.exp(y) })));
  expect(interval[1] - 2.5).toBeCloseTo(12.706 / Math.sqrt(12), 9);
});
