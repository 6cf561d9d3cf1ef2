import { describe, expect, test } from "vitest";
import { runStudy } from "./run.ts";
import { SECOND_ORDER, toyStudy, wave } from "./toy.support.ts";

const run = (changes) => runStudy(toyStudy(changes));
const faulty = (fault, more) => run({ options: { fault }, ...more });

test("a sound scheme passes, with its errors in three norms", async () => {
  const { verdict, checks, levels } = await run();
  expect(verdict).toBe("pass");
  expect(checks[0]).toMatchObject({ quantity: "u", norm: "max", expected: 2, order: expect.closeTo(2, 1) });
  const { l1, l2, max } = levels[2].errors.u;
  expect(l1 < l2 && l2 < max).toBe(true);
});

test("a trace is judged by its differences from level to level", async () => {
  const checks = [{ ...SECOND_ORDER, quantity: "quarters", ceiling: 1 }];
  expect((await run({ checks })).checks[0]).toMatchObject({ verdict: "pass", order: expect.closeTo(2, 1) });
  expect(await faulty("first-order", { checks })).toMatchObject({ verdict: "fail", code: "order-too-low" });
});

test("an exact scheme is no false red", async () => {
  expect(await run({ parameters: { parabola: true } })).toMatchObject({ verdict: "pass", reason: "exact" });
});

test.each([
  ["first-order", "order-too-low"],
  ["wrong-sign", "stalls"],
  ["fixed-mesh", "ignores-resolution"],
  ["nan", "not-finite"],
  ["throw", "crashed"],
  ["stop", "stopped"],
  ["silent", "missing"],
])("the fault %s fails with %s", async (fault, code) => {
  expect(await faulty(fault)).toMatchObject({ verdict: "fail", code });
});

test("NaN fails a study even in a field that no check names", async () => {
  const checks = [{ kind: "invariant", quantity: "unknowns", atLeast: 1 }];
  expect((await faulty("nan", { checks })).code).toBe("not-finite");
});

test("a broken reference blames the case", async () => {
  const broken = {
    ...wave,
    at: () => ({ ...wave.at(), reference: () => ({ coordinates: ["x"], values: { middle: Number.NaN } }) }),
  };
  expect(await run({ case: broken })).toMatchObject({ verdict: "fail", code: "bad-reference" });
});

describe("a control", () => {
  const control = { fault: "first order", failsWith: ["order-too-low"] };
  test("passes by failing as predicted", async () => {
    expect(await faulty("first-order", { control })).toMatchObject({ verdict: "pass", code: "caught" });
  });
  test.each(["none", "throw"])("fails if its fault is %s instead", async (fault) => {
    expect(await faulty(fault, { control })).toMatchObject({ verdict: "fail", code: "control-not-caught" });
  });
});

test("a known gap is amber while it holds, red when worse and green when closed", async () => {
  const checks = [
    { ...SECOND_ORDER, gap: { reason: "One-sided source.", holds: { expected: 1, ceiling: 0.02 } } },
  ];
  const verdicts = await Promise.all(
    ["first-order", "wrong-sign", "nan", "none"].map((fault) => faulty(fault, { checks })),
  );
  expect(verdicts.map(({ verdict }) => verdict)).toEqual(["known-gap", "fail", "fail", "pass"]);
});

describe("with no answer", () => {
  const checks = [{ ...SECOND_ORDER, quantity: "middle", successive: true, ceiling: 3e-3 }];
  test("successive grids give the order, the limit and a GCI that covers the error", async () => {
    const { checks: results, levels } = await run({ checks, ladder: { refine: "space", n: [12, 20, 64] } });
    expect(results[0]).toMatchObject({
      verdict: "pass",
      order: expect.closeTo(2, 1),
      extrapolated: expect.closeTo(Math.sin(1.5), 5),
    });
    expect(results[0].gci * levels[2].values.middle).toBeGreaterThan(levels[2].errors.middle.max);
  });
  test("levels that are all the same fail, and are never exact", async () => {
    expect((await faulty("fixed-mesh", { checks })).code).toBe("ignores-resolution");
  });
});

test.each([
  [{ kind: "value", quantity: "middle", tolerance: 1e-3 }, { tolerance: 1e-5 }],
  [{ kind: "value", quantity: "u", norm: "l2", tolerance: 1e-3 }, { take: "every" }],
  [
    { kind: "value", quantity: "middle", take: "limit", tolerance: 1e-5 },
    { figure: { value: 1, source: "a guess" } },
  ],
  [
    {
      kind: "value",
      quantity: "unknowns",
      take: "exponent",
      figure: { value: -1, source: "n = 1/h" },
      tolerance: 1e-9,
    },
    { take: "ratio" },
  ],
  [{ kind: "invariant", quantity: "unknowns", atLeast: 16, atMost: 64 }, { atLeast: 17 }],
  [{ kind: "outcome", quantity: "status", expected: "completed" }, { expected: "pinch-off" }],
  [{ kind: "trend", quantity: "u", norm: "max", direction: "falls" }, { direction: "rises" }],
  [{ kind: "published", quantity: "u", source: "a table", errors: { 32: 5e-4 }, factor: 3 }, { factor: 1 }],
  [{ kind: "invariant", quantity: "unknowns", atMost: 64 }, { quantity: "unkowns" }],
])("the check %j passes, and fails with %j", async (check, change) => {
  const { checks } = await run({ checks: [check, { ...check, ...change }] });
  expect(checks.map(({ verdict }) => verdict)).toEqual(["pass", "fail"]);
});

test("a status that the study expects is a result", async () => {
  const checks = [{ kind: "outcome", quantity: "status", expected: "diverged", take: "every" }];
  expect((await faulty("stop", { checks })).verdict).toBe("pass");
});
