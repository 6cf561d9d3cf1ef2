/** The page that tells, paper by paper, what is reproduced, what differs and why. */
import { plural } from "../../runner/format.ts";
import type { RunRecord, StudyRecord, Verdict } from "../../runner/record.ts";
import { type Content, html, type Markup } from "../html.ts";
import { type Account, accountsOf, type Claim } from "../papers.ts";
import type { Site } from "../site.ts";
import { countVerdicts, needingAttention, SIGNS, verdictLabel } from "../wording.ts";
import { badge, type Frame, fileName, finish, type Link } from "./layout.ts";
import { studyPath } from "./study.ts";

export const PAPERS_LINK: Link = { text: "Papers", path: "papers.html" };

function studyChip(study: StudyRecord): Markup {
  const name = [study.solver.split("/")[1], study.case, study.label].filter(Boolean).join(" · ");
  return html`<a class="chip ${study.verdict}" href="${studyPath(study)}" title="${verdictLabel(study)}: ${study.id}"><b>${SIGNS[study.verdict]}</b> ${name}</a>`;
}

function claimItem({ claim, ran, notRun, verdict }: Claim): Markup {
  const status =
    verdict === undefined
      ? html`<span class="badge idle">${ran.length > 0 ? "partly run" : "not run"}</span>`
      : badge({ verdict, code: "met" });
  const rest = notRun > 0 && html` <small>${plural(notRun, "study", "studies")} not in this run</small>`;
  return html`<li>${status} ${claim}<br>${ran.map(studyChip)}${rest}</li>`;
}

function list(heading: string, items: readonly Markup[]): Content {
  return items.length > 0 && html`<h3>${heading}</h3><ul>${items}</ul>`;
}

function gapItem({ reason, studies }: Account["gaps"][number], open: readonly StudyRecord[]): Markup {
  const named = studies.map((id) => {
    const study = open.find((candidate) => candidate.id === id);
    return study === undefined ? html`<code>${id}</code> ` : studyChip(study);
  });
  return html`<li>${badge({ verdict: "known-gap", code: "known-gap" })} ${reason}<br>${named}</li>`;
}

function paperSection({ citation, title, solvers, claims, differs, gaps, open }: Account): Markup {
  const missed = needingAttention(open.filter(({ verdict }) => verdict !== "known-gap")).map(
    (study) =>
      html`<li>${badge(study)} <a href="${studyPath(study)}">${study.id}</a><br>${study.reason}</li>`,
  );
  const lists = [
    list("Missed in this run", missed),
    list("Reproduced", claims.map(claimItem)),
    list(
      "Known gaps",
      gaps.map((gap) => gapItem(gap, open)),
    ),
    list(
      "What differs, and why",
      differs.map(({ what, why }) => html`<li>${what} <span class="muted">${why}</span></li>`),
    ),
  ];
  return html`<section class="paper" id="${fileName(citation)}"><h2>${citation}</h2><p class="muted">${title} · <code>${solvers.join(", ")}</code></p>
<div class="card">${lists}</div></section>`;
}

function overviewRow({ citation, solvers, claims, differs, gaps, open }: Account): Markup {
  const confirmed = claims.filter(({ verdict }) => verdict === "pass").length;
  const notRun = claims.filter(({ verdict }) => verdict === undefined).length;
  const shares = [confirmed > 0 && `${confirmed} confirmed`, notRun > 0 && `${notRun} not fully run`].filter(
    Boolean,
  );
  const counts = [
    plural(claims.length, "claim"),
    shares.length > 0 && ` (${shares.join(", ")})`,
    `, ${plural(differs.length, "difference")}`,
  ];
  const { fail, inconclusive } = countVerdicts(open);
  const flags: [Verdict, number, string][] = [
    ["fail", fail, `${fail} failed`],
    ["inconclusive", inconclusive, `${inconclusive} inconclusive`],
    ["known-gap", gaps.length, plural(gaps.length, "known gap")],
  ];
  const badges = flags.map(
    ([verdict, count, text]) =>
      count > 0 && html` <span class="badge ${verdict}">${SIGNS[verdict]} ${text}</span>`,
  );
  return html`<tr><td><a href="#${fileName(citation)}">${citation}</a></td><td><code>${solvers.join(", ")}</code></td><td>${counts}${badges}</td></tr>`;
}

export function addPapersPage(site: Site, record: RunRecord, frame: Omit<Frame, "title">): void {
  const accounts = accountsOf(record);
  finish({ site, path: PAPERS_LINK.path, name: "papers" }, { ...frame, title: "Papers" }, [
    html`<h1>Paper by paper</h1><p class="muted">A claim is confirmed when all of its studies passed in this run, which was of the ${record.tier} tier.
Those of slower tiers need <code>ehd-verify verify --tier full</code> or <code>--tier long</code>.</p>
<div class="scroll"><table class="prose"><thead><tr><th>Paper</th><th>Solvers</th><th>In this run</th></tr></thead><tbody>${accounts.map(overviewRow)}</tbody></table></div>`,
    accounts.map(paperSection),
  ]);
}
