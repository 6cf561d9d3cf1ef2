/** `import "ehd-verify/vitest"` adds the matcher `toConvergeAtOrder` to vitest's `expect`. */
import { expect } from "vitest";
import { studyText } from "../reports/text.ts";
import { textTable } from "../reports/text-table.ts";
import { scientific, short } from "../runner/format.ts";
import { lowestOrder } from "../runner/order-verdict.ts";
import type { StudyRecord } from "../runner/record.ts";
import { convergenceOrder } from "./library.ts";

declare module "vitest" {
  interface Matchers {
    /** Takes a list of `{ h, error }`, or the result of `runStudy`. Only a pass passes: inconclusive does not. */
    toConvergeAtOrder(expected: number): void;
  }
}

type Levels = Parameters<typeof convergenceOrder>[0];

function judgeStudy(study: StudyRecord, expected: number): { pass: boolean; evidence: string } {
  const orders = study.checks.filter((check) => check.kind === "order");
  const reach = orders.every(
    ({ code, order }) => code === "exact" || (order ?? 0) >= lowestOrder({ expected }),
  );
  return {
    pass: study.verdict === "pass" && study.control === undefined && orders.length > 0 && reach,
    evidence: studyText(study),
  };
}

function judgeLevels(levels: Levels, expected: number): { pass: boolean; evidence: string } {
  const { verdict, reason } = convergenceOrder(levels, { expected });
  const table = textTable({
    head: ["h", "error"],
    rows: levels.map(({ h, error }) => [short(h), scientific(error)]),
  });
  return { pass: verdict === "pass", evidence: `${verdict}: ${reason}\n${table}` };
}

expect.extend({
  toConvergeAtOrder(received: Levels | StudyRecord, expected: number) {
    const isStudy = typeof received === "object" && "checks" in received;
    const { pass, evidence } = isStudy ? judgeStudy(received, expected) : judgeLevels(received, expected);
    return {
      pass,
      message: () => `Expected ${pass ? "no " : ""}convergence at order ${expected}.\n${evidence}`,
    };
  },
});
