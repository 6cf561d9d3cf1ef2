import { expect, test } from "vitest";
import { combine } from "../runner/shards.ts";
import { toyRecord, toyStudy } from "../runner/toy.support.ts";
import { accountsOf } from "./papers.ts";
import { reportSite } from "./report.ts";

const [SOUND, BROKEN, ABSENT] = ["central:wave", "central:wave:broken", "central:wave:slow"];
const studies = [toyStudy(), toyStudy({ label: "broken", options: { fault: "first-order" } })];

const paper = (lists, more) => ({
  citation: "Test 2000",
  title: "A <b>title</b>",
  solvers: ["central"],
  reproduced: lists.map((ids) => ({ claim: "It holds.", studies: ids })),
  differs: [],
  gaps: [{ reason: "It stalls.", studies: [ABSENT] }],
  ...more,
});

test("a claim is confirmed only when all of its studies ran and passed", async () => {
  const papers = [paper([[SOUND], [SOUND, ABSENT], [ABSENT], [SOUND, BROKEN], [BROKEN, ABSENT]])];
  const record = await toyRecord(studies, { papers });
  const [{ claims, open }] = accountsOf(record);
  expect(claims.map(({ verdict }) => verdict)).toEqual(["pass", undefined, undefined, "fail", "fail"]);
  expect(open.map(({ id }) => id)).toEqual([BROKEN]);
  const page = reportSite(record).get("papers.html");
  expect(page).toContain("5 claims (1 confirmed, 2 not fully run)");
  expect(page).toContain("It stalls.");
  expect(page).not.toContain("<b>title");
});

test("combined runs keep each other's papers, and methods of one paper share its entry", async () => {
  const first = await toyRecord(studies.slice(0, 1), { papers: [paper([[SOUND]])] });
  const second = await toyRecord(studies.slice(1), { papers: [paper([[BROKEN]], { solvers: ["other"] })] });
  const accounts = accountsOf(combine([first, second]));
  expect(accounts.map(({ solvers, claims }) => [solvers, claims.length])).toEqual([
    [["central", "other"], 2],
  ]);
});
