import { expect, test } from "vitest";
import { importsOf } from "../runner/imports.ts";
import { brokenRule } from "./import-rules.ts";

test.each([
  ["solvers/fv/a/solver.ts", "../../../references/debye/cases.ts"],
  ["solvers/fv/a/solver.ts", "../../../mms/manufacture.ts"],
  ["solvers/fv/a/solver.ts", "./studies.ts"],
  ["solvers/fv/a/solver.ts", "./answer.support.ts"],
  ["solvers/fv/a/solver.ts", "ehd-verify"],
  ["solvers/fv/a/solver.ts", undefined],
  ["references/a/cases.ts", "../../solvers/numerics/fft.ts"],
  ["references/a/cases.test.ts", "../../solvers/numerics/fft.ts"],
  ["problems/case.ts", "../runner/study.ts"],
  ["runner/run.ts", "../references/cases.ts"],
  ["runner/run.ts", "../mms/cases/a.ts"],
  ["reports/text.ts", "../solvers/studies.ts"],
  ["mms/a.ts", "../../elsewhere/a.ts"],
])("%s may not import %s", (file, specifier) => {
  expect(brokenRule(file, specifier)).toBeDefined();
});

test.each([
  ["solvers/fv/a/studies.ts", "../../../references/debye/cases.ts"],
  ["solvers/fv/a/flow.studies.ts", "../../../runner/study.ts"],
  ["solvers/fv/a/solver.test.ts", "../../../mms/manufacture.ts"],
  ["solvers/fv/a/solver.ts", "../../numerics/fft.ts"],
  ["scripts/catalogue.ts", "../solvers/studies.ts"],
])("%s may import %s", (file, specifier) => {
  expect(brokenRule(file, specifier)).toBeUndefined();
});

test("every form of import is seen", () => {
  const source =
    'import type { A } from "a";\nexport * from "b";\nexport { c } from "c";\nawait import("d");\nimport(name);\n// import "e"';
  expect(importsOf(source)).toEqual(["a", "b", "c", "d", undefined]);
});
