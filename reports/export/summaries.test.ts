import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { againstBaseline } from "../../runner/baseline.ts";
import { SECOND_ORDER, toyRecord, toyStudy } from "../../runner/toy.support.ts";
import { hasTool } from "../../scripts/tools.support.ts";
import { csvText } from "./csv.ts";
import { junitXml } from "./junit.ts";
import { markdownSummary } from "./markdown.ts";

const gap = { ...SECOND_ORDER, gap: { reason: "First order.", holds: { expected: 1, ceiling: 1 } } };
const mixed = () =>
  toyRecord([
    toyStudy(),
    toyStudy({ label: '<b>|"&\u0001@all', options: { fault: "nan" } }),
    toyStudy({ label: "short", ladder: { refine: "space", n: [32, 64] } }),
    toyStudy({ label: "gap", options: { fault: "first-order" }, checks: [gap] }),
  ]);

test.skipIf(!hasTool("python3"))("JUnit parses, and shows only a pass as passed", async () => {
  const script =
    "import sys, xml.etree.ElementTree as E; print(*[c[0].tag for c in E.fromstring(sys.stdin.buffer.read()).iter('testcase')])";
  const input = junitXml({ ...(await mixed()), unfinished: ["late"] });
  expect(spawnSync("python3", ["-c", script], { input, encoding: "utf8" }).stdout.trim()).toBe(
    "system-out failure error skipped error",
  );
});

test("Markdown leads with the failure, and keeps users' text as text", async () => {
  const summary = markdownSummary(await mixed());
  expect(summary).toMatch(/^### ✗ ehd-verify: 1 of 4 studies failed/);
  expect(summary).toContain("&#60;b&#62;\\|");
  expect(summary).not.toContain("@all");
});

test("Markdown is quiet when nothing moved", async () => {
  const record = await toyRecord();
  const [visible] = markdownSummary(againstBaseline(record, record, ["central:wave"])).split("<details>");
  expect(visible.trim().split("\n\n")).toEqual([
    "### ✓ ehd-verify: The study passed",
    "Nothing moved against the baseline.",
  ]);
});

test("a CSV cell never becomes a formula or two cells", () => {
  expect(["phi", "=1+1", 'a,"b"'].map(csvText)).toEqual(["phi", "'=1+1", '"a,""b"""']);
});
