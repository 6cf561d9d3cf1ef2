/** A record as JUnit XML: a suite per solver, a test case per study. */
import type { RunRecord, StudyRecord } from "../../runner/record.ts";
import { studyCpuSeconds } from "../../runner/summary.ts";
import { groupBy } from "../../runner/group.ts";
import { html, type Markup } from "../html.ts";
import { studyText } from "../text.ts";

/**
 * CI systems know only passed, failed, error and skipped. An inconclusive study is an error, since it has
 * not passed; a known gap is skipped, which they show in amber.
 */
const ELEMENTS = { fail: "failure", inconclusive: "error", "known-gap": "skipped", pass: undefined };

function testCase(study: StudyRecord): Markup {
  const element = ELEMENTS[study.verdict];
  const result =
    element &&
    html`<${element} message="${study.reason}"${element !== "skipped" && html` type="${study.code}"`}/>`;
  return html`    <testcase classname="${study.solver}" name="${study.id}" time="${studyCpuSeconds(study).toFixed(3)}">${result}<system-out>${studyText(study)}</system-out></testcase>\n`;
}

function suite(name: string, studies: readonly StudyRecord[]): Markup {
  const count = (verdict: string): number => studies.filter((study) => study.verdict === verdict).length;
  return html`  <testsuite name="${name}" tests="${studies.length}" failures="${count("fail")}" errors="${count("inconclusive")}" skipped="${count("known-gap")}">\n${studies.map(testCase)}  </testsuite>\n`;
}

function unfinishedSuite(ids: readonly string[]): Markup {
  const cases = ids.map(
    (id) =>
      html`    <testcase classname="unfinished" name="${id}"><error message="The run was interrupted first."/></testcase>\n`,
  );
  return html`  <testsuite name="unfinished" tests="${ids.length}" failures="0" errors="${ids.length}" skipped="0">\n${cases}  </testsuite>\n`;
}

/** Characters that XML 1.0 cannot hold, even escaped. */
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function junitXml({ studies, unfinished, wallSeconds }: RunRecord): string {
  const suites = [...groupBy(studies, (study) => study.solver)].map(([name, members]) =>
    suite(name, members),
  );
  const body = html`<testsuites name="ehd-verify" time="${wallSeconds.toFixed(3)}">\n${suites}${unfinished.length > 0 && unfinishedSuite(unfinished)}</testsuites>\n`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${body.source.replace(NOT_XML, "\uFFFD")}`;
}
