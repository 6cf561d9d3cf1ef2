import { describe, expect, test } from "vitest";
import { planVerification } from "./plan.ts";
import { planComparison } from "./plan-comparison.ts";
import { applyOverrides } from "./overrides.ts";
import { runStudy } from "./run.ts";
import { defineStudy } from "./study.ts";
import { SECOND_ORDER, toyCatalogue, toySolver, toyStudy, wave } from "./toy.support.ts";

const figure = {
  kind: "value",
  quantity: "middle",
  figure: { value: Math.sin(1.5), source: "tables" },
  tolerance: 1e-3,
};
const catalogue = toyCatalogue([
  toyStudy({ checks: [SECOND_ORDER, figure], compare: "quick" }),
  toyStudy({ label: "slow", tier: "full", ladder: { refine: "space", n: [64, 128, 256] }, compare: "full" }),
  toyStudy({
    solver: toySolver("central/bad"),
    options: { fault: "nan" },
    control: { fault: "NaN", failsWith: ["not-finite"] },
  }),
  toyStudy({ solver: toySolver("centralised"), tier: "long" }),
  toyStudy({ solver: toySolver("picky", { unsupported: () => "it is too picky" }), tier: "long" }),
]);
const plan = (filter = {}, overrides = {}) =>
  planVerification(catalogue, { tier: "quick", ...filter }, overrides);
const ids = ({ studies }) => studies.map(({ id }) => id);

test("a tier includes the quicker ones, and a solver its variants", () => {
  expect(ids(plan({ tier: "long", solvers: ["central"] }))).toEqual([
    "central:wave",
    "central:wave:slow",
    "central/bad:wave",
  ]);
  expect(ids(plan({ studies: ["central:wave:slow"] }))).toEqual(["central:wave:slow"]);
});

test.each([
  [{ solvers: ["centrl"] }, {}, /Did you mean "central"/],
  [{ solvers: ["centralised"] }, {}, /--tier long/],
  [{}, { parameters: { K: 1 } }, /Did you mean "k"/],
  [{}, { parameters: { k: -1 } }, /k = -1 is not accepted/],
  [{}, { parameters: { k: 99 } }, /no solution/],
  [{}, { levels: [1, 2, 4] }, /needs n ≥ 2/],
  [{}, { levels: [2 ** 50] }, /needs about .* Choose a smaller n/],
])("%j with %j is refused before anything runs", (filter, overrides, message) => {
  expect(() => plan(filter, overrides)).toThrow(message);
});

describe("overrides raise no false alarm, and hide no fault", () => {
  const verdict = async (overrides) => (await runStudy(plan({}, overrides).studies[0])).verdict;
  test("at other parameters", async () => {
    expect(await verdict({ parameters: { k: 9 } })).toBe("pass");
    expect(await verdict({ parameters: { k: 9 }, options: { fault: "first-order" } })).not.toBe("pass");
    expect(plan({}, { parameters: { k: 9 } }).notApplicable).toMatchObject([{ study: "central/bad:wave" }]);
  });
  test("at the study's own parameters, every check stays", () => {
    expect(plan({}, { parameters: { k: 3 } }).studies[0].checks).toEqual([SECOND_ORDER, figure]);
  });
  test.each([
    [1e-3, "inconclusive"],
    [1e-12, "fail"],
  ])("a bound of %s that is missed at other parameters is %s", async (atMost, expected) => {
    const checks = [{ kind: "invariant", quantity: "unknowns", atMost }];
    const study = applyOverrides(defineStudy(toyStudy({ checks })), { parameters: { k: 9 } });
    expect((await runStudy(study)).verdict).toBe(expected);
  });
  test("on other levels", async () => {
    expect(await verdict({ levels: [64, 128, 256] })).toBe("pass");
    expect(await verdict({ levels: [4, 8, 16] })).toBe("inconclusive");
  });
});

test("compare takes each solver once, and says which cannot take the problem", () => {
  const quick = planComparison(catalogue, { case: wave, tier: "quick" });
  expect(ids(quick)).toEqual(["central:wave", "centralised:wave"]);
  expect(quick.notApplicable).toEqual([{ solver: "picky", reason: "it is too picky" }]);
  expect(quick.sweeps[0].ladder).toEqual({ refine: "parameter", name: "k", values: [1, 2], n: 16 });
  expect(ids(planComparison(catalogue, { case: wave, tier: "full" }))[0]).toBe("central:wave:slow");
});
