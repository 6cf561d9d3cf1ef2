/** The solver × case matrix of observed against expected orders. */
import { short } from "../../runner/format.ts";
import { groupBy } from "../../runner/group.ts";
import type { StudyRecord } from "../../runner/record.ts";
import { type Content, html, type Markup } from "../html.ts";
import { leadingCheck, observedText, SIGNS, verdictLabel } from "../wording.ts";
import { studyPath } from "./study.ts";

/** Variants share their solver's column. */
function column(study: StudyRecord): string {
  return study.solver.split("/")[0];
}

export function searchText(study: StudyRecord): string {
  return [study.id, study.about.case.family, study.about.case.title, verdictLabel(study), study.tier].join(
    " ",
  );
}

function chip(study: StudyRecord): Markup {
  const check = leadingCheck(study);
  const hasOrder = check?.kind === "order";
  const result = hasOrder ? observedText(check) : verdictLabel(study);
  const expected = hasOrder && check.code !== "exact" && ` / ${short(Number(check.expected))}`;
  const details = [check?.quantity, check?.model && "model error", study.solver.split("/")[1], study.label];
  return html`<a class="chip ${study.verdict}" href="${studyPath(study)}" data-search="${searchText(study)}" title="${verdictLabel(study)}: ${study.reason}"><b>${SIGNS[study.verdict]} ${result}</b>${expected} <small>${details.filter(Boolean).join(" · ")}</small></a>`;
}

/** Splits studies into blocks that share no solver and no case, so that no table is mostly empty. */
function blocks(studies: readonly StudyRecord[]): StudyRecord[][] {
  let found: StudyRecord[][] = [];
  for (const study of studies) {
    const touching = found.filter((block) =>
      block.some((other) => other.case === study.case || column(other) === column(study)),
    );
    found = [...found.filter((block) => !touching.includes(block)), [...touching.flat(), study]];
  }
  return found;
}

function blockTable(studies: readonly StudyRecord[]): Markup {
  const solvers = [...new Set(studies.map(column))];
  const rows = [...groupBy(studies, (study) => study.case)].map(([id, row]) => {
    const cells = solvers.map(
      (solver) =>
        html`<td data-solver="${solver}">${row.filter((study) => column(study) === solver).map(chip)}</td>`,
    );
    return html`<tr data-group><th scope="row">${id}<small>${row[0].about.case.title}</small></th>${cells}</tr>`;
  });
  const head = solvers.map((solver) => html`<th scope="col">${solver}</th>`);
  return html`<div class="scroll" data-group><table class="matrix"><thead><tr><th scope="col">Case</th>${head}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

/** One section per family of cases: the analytic ones first, largest first. */
export function matrix(studies: readonly StudyRecord[]): Content {
  const isManufactured = (family: string): number => Number(family === "Manufactured");
  const families = [...groupBy(studies, (study) => study.about.case.family)];
  families.sort(
    ([a, first], [b, second]) => isManufactured(a) - isManufactured(b) || second.length - first.length,
  );
  return families.map(
    ([family, members]) =>
      html`<section data-group><h3>${family}</h3>${blocks(members).map(blockTable)}</section>`,
  );
}
