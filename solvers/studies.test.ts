/** Convergence claims are stated once, as studies. This runs the quick ones. */
import { describe, expect, test } from "vitest";
import { studyText } from "../reports/text.ts";
import { buildCatalogue } from "../runner/catalogue.ts";
import { preflight } from "../runner/plan.ts";
import { runStudy } from "../runner/run.ts";
import * as suites from "./studies.ts";

const { studies } = buildCatalogue(Object.values(suites));

describe("quick studies", () => {
  test.each(studies.filter((study) => study.tier === "quick"))("$id", async (study) => {
    const result = await runStudy(study);
    expect(["pass", "known-gap"], studyText(result)).toContain(result.verdict);
  });
});

describe("slower studies are well posed", () => {
  test.each(studies.filter((study) => study.tier !== "quick"))("$id", (study) => {
    expect(preflight(study)).toBeUndefined();
  });
});

test("every check can fail", () => {
  const toothless = studies.filter(
    ({ checks }) =>
      checks.length === 0 ||
      checks.some(
        (check) =>
          (check.kind === "order" && !(Number.isFinite(check.ceiling) && check.expected > 0)) ||
          (check.kind === "invariant" && check.atMost === undefined && check.atLeast === undefined) ||
          (check.kind === "trend" && check.direction === "any"),
      ),
  );
  expect(toothless.map((study) => study.id)).toEqual([]);
});
