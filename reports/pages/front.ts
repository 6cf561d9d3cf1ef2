/** The front page, which answers "is anything wrong?" before anything else. */
import { plural } from "../../runner/format.ts";
import { groupBy } from "../../runner/group.ts";
import type { RunRecord, StudyRecord, Verdict } from "../../runner/record.ts";
import { VERDICTS } from "../../runner/summary.ts";
import { type Content, html, type Markup, table } from "../html.ts";
import {
  baselineTable,
  commitText,
  countVerdicts,
  headline,
  needingAttention,
  provenanceText,
  SIGNS,
} from "../wording.ts";
import { badge, banner, filterBox } from "./layout.ts";
import { matrix, searchText, solverStrip } from "./matrix.ts";
import { studyPath } from "./study.ts";

function studyLink(study: StudyRecord): Markup {
  return html`<a href="${studyPath(study)}">${study.id}</a>`;
}

export function runBanner(record: RunRecord): Markup {
  const counts = countVerdicts(record.studies);
  const carried = record.studies.filter((study) => study.carriedFrom !== undefined).length;
  const badges = VERDICTS.filter((verdict) => counts[verdict] > 0).map(
    (verdict) =>
      html`<span class="badge ${verdict}">${SIGNS[verdict]} ${counts[verdict]} ${verdict.replace("-", " ")}</span> `,
  );
  return banner(
    record.verdict,
    headline(record),
    [badges, carried > 0 && `${carried} carried over`],
    html`<small>${provenanceText(record)}</small>`,
  );
}

/** Beyond this many of one verdict, the rest fold away, so that the next verdict stays in sight. */
const CARDS_SHOWN = { fail: 8, inconclusive: 4, "known-gap": 2, pass: 0 };

function cardsOf(verdict: Verdict, studies: readonly StudyRecord[]): Content {
  const cards = studies.map(
    (study) =>
      html`<div class="card open ${verdict}">${badge(study)} ${studyLink(study)}<p>${study.reason}</p></div>`,
  );
  if (cards.length <= CARDS_SHOWN[verdict]) return cards;
  const isGap = verdict === "known-gap";
  const folded = cards.splice(isGap ? 0 : CARDS_SHOWN[verdict]);
  const summary = isGap
    ? `${folded.length} known gaps: checks that are missed as declared, and no worse`
    : `${folded.length} more ${verdict === "fail" ? "failed" : "inconclusive"}`;
  return [
    cards,
    html`<details class="card open ${verdict}"><summary>${SIGNS[verdict]} ${summary}</summary>${folded}</details>`,
  ];
}

/** Failures first; then what is inconclusive, known gaps, and what never ran. */
export function openItems({ studies, unfinished }: RunRecord): Content {
  const cards = [...groupBy(needingAttention(studies), (study) => study.verdict)].map(([verdict, own]) =>
    cardsOf(verdict, own),
  );
  return [
    cards,
    unfinished.length > 0 &&
      html`<div class="card open inconclusive"><b>Not finished</b><p>${unfinished.join(", ")}</p></div>`,
  ];
}

export function notApplicableSection({ notApplicable }: RunRecord): Content {
  const rows = notApplicable.map(({ solver, study, reason }) => [study ?? solver, reason]);
  return (
    rows.length > 0 && html`<h2>Not applicable</h2>${table({ head: ["Solver", "Reason"], rows }, "prose")}`
  );
}

function baselineSection(record: RunRecord): Content {
  if (record.baseline === undefined) return false;
  const moved = baselineTable(record);
  return html`<h2>Against the baseline</h2><p class="muted">Run ${record.baseline.id}, ${commitText(record.baseline.commit)}.</p>
${moved.rows.length > 0 ? table(moved, "prose") : html`<p class="card">Nothing moved.</p>`}`;
}

function controlsSection(controls: readonly StudyRecord[]): Content {
  const rows = controls.map(
    (study) =>
      html`<tr class="${study.verdict}" data-search="${searchText(study)} control"><td>${badge(study)}</td><td>${studyLink(study)}</td><td>${study.control}</td></tr>`,
  );
  return (
    rows.length > 0 &&
    html`<section data-group><h2>Controls</h2><p class="muted">${plural(rows.length, "scheme")} made wrong on purpose. Each must fail, which shows that the checks have teeth.</p>
<div class="scroll"><table class="prose"><tbody>${rows}</tbody></table></div></section>`
  );
}

export function frontPage(record: RunRecord): Content {
  return [
    runBanner(record),
    openItems(record),
    solverStrip(record.studies),
    baselineSection(record),
    html`<h2>Orders of convergence</h2><p class="muted">Each entry is a study: observed / expected order of its leading check. Open one for its errors, plots and equations.</p>`,
    filterBox("Filter by solver, case or verdict"),
    matrix(record.studies.filter((study) => study.control === undefined)),
    controlsSection(record.studies.filter((study) => study.control !== undefined)),
    notApplicableSection(record),
  ];
}
