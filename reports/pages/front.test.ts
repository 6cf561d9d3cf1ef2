import { expect, test } from "vitest";
import { toyRecord, toyStudy } from "../../runner/toy.support.ts";
import { html } from "../html.ts";
import { frontPage } from "./front.ts";

const record = await toyRecord([
  toyStudy(),
  toyStudy({ label: "broken", options: { fault: "first-order" } }),
]);
const [sound, broken] = record.studies;
const pageOf = (studies) => html`${frontPage({ ...record, studies })}`.source;
const copies = (study, count, changes) =>
  Array.from({ length: count }, (_, i) => ({ ...study, id: `${study.id}:${i}`, ...changes(i) }));

test("a failure is never folded away behind passes or known gaps", () => {
  const gaps = copies(sound, 30, () => ({ verdict: "known-gap" }));
  const page = pageOf([{ ...sound, solver: "other" }, ...gaps, broken]);
  const unfolded = page.replace(/<details.*?<\/summary>.*?<\/details>/gs, "");
  for (const place of ['<div class="card open fail"', '<button class="chip fail"', '<a class="chip fail"'])
    expect(unfolded).toContain(place);
  expect(page).toContain("30 known gaps");
});

test("a chain of cases that share solvers is cut into tables that fit a page, and loses no study", () => {
  const chain = copies(sound, 40, (i) => ({ case: `case-${i >> 1}`, solver: `solver-${(i + 1) >> 1}` }));
  const page = pageOf(chain);
  const widths = [...page.matchAll(/<thead>.*?<\/thead>/g)].map(([head]) => head.split("<th ").length - 2);
  expect(Math.max(...widths)).toBe(7);
  expect(page.match(/<a class="chip/g)).toHaveLength(40);
});
