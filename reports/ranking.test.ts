import { expect, test } from "vitest";
import { contenders, costTable, winnerSentence } from "./ranking.ts";
import { valueTable } from "./unranked.ts";

const comparison = { quantity: "u", norm: "max" };

/** A made-up solver with error = constant/nᵖ and time = price·nᶜ, on n = 10, 20, 40. */
function study(solver, constant, p, price, c, verdict = "pass") {
  const levels = [10, 20, 40].map((n) => ({
    n,
    h: 1 / n,
    cpuSeconds: price * n ** c,
    memoryBytes: 1e7,
    plannedBytes: 1e3 * n * n,
    errors: { u: { max: (2 * constant) / n ** p } },
    scales: { u: { max: 2 } },
  }));
  return { solver, verdict, code: "met", checks: [], levels };
}

const rank = (...studies) => contenders({ studies }, comparison);

test("a cost is measured where a level reached the accuracy, and extrapolated beyond", () => {
  const [{ costs, order }] = rank(study("a", 1, 2, 1e-3, 2));
  expect(order).toBeCloseTo(2);
  expect(costs[2]).toEqual({ cpuSeconds: 1.6, memoryBytes: 1e7, extrapolated: false });
  // An error of 1e-4 takes n = 100.
  expect(costs[3]).toEqual({
    cpuSeconds: expect.closeTo(10),
    memoryBytes: expect.closeTo(1e7 + 1e7 - 1.6e6, 0),
    extrapolated: true,
  });
});

test("a lucky coarse level does not count, and a stalled or failed solver is not extrapolated", () => {
  const lucky = study("a", 1, 1, 1, 1);
  lucky.levels[0].errors.u.max = 1e-9;
  expect(rank(lucky)[0].costs[1]).toBeUndefined();
  expect(
    costTable(rank(study("b", 0.05, 0, 1, 1), study("c", 1, 2, 1, 1, "fail"))).rows.map((row) => row.at(-1)),
  ).toEqual(["out of reach", "out of reach"]);
});

test("with no answer the values stand side by side, and with one they do not", () => {
  const ranked = study("a", 1, 2, 1, 1);
  ranked.levels = ranked.levels.map((level) => ({ ...level, values: { u: level.n / 8 } }));
  const unranked = { ...ranked, levels: ranked.levels.map((level) => ({ ...level, errors: {} })) };
  expect(valueTable(rank(unranked), comparison).rows.map((row) => Number(row[3]))).toEqual([1.25, 2.5, 5]);
  expect(valueTable(rank(ranked), comparison)).toBeUndefined();
});

test("the sentence follows the crossover, and leaves out what failed", () => {
  const all = rank(
    study("cheap", 0.1, 1, 1e-5, 3),
    study("sharp", 0.1, 4, 1e-2, 1),
    study("wrong", 1e-9, 2, 1e-9, 1, "fail"),
  );
  expect(winnerSentence(all)).toBe(
    "cheap is fastest from 1e-1 to 1e-2 (10 ms at 1e-2); sharp from 1e-3 to 1e-4 (100 ms at 1e-4).",
  );
});
