/** The solver × case matrix of observed against expected orders. */
import { baseId } from "../../runner/catalogue.ts";
import { short } from "../../runner/format.ts";
import { groupBy } from "../../runner/group.ts";
import type { StudyRecord } from "../../runner/record.ts";
import { VERDICTS, worstOf } from "../../runner/summary.ts";
import { type Content, html, type Markup } from "../html.ts";
import { leadingCheck, observedText, SIGNS, verdictLabel } from "../wording.ts";
import { studyPath } from "./study.ts";

/** More columns than this do not fit a page. */
const MOST_COLUMNS = 7;

/** Variants share their solver's column. */
function column(study: StudyRecord): string {
  return baseId(study.solver);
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

/** The worst study stands for its cell, and among equals the plainest. The others fold away beneath it. */
function cell(studies: readonly StudyRecord[]): Content {
  const rank = ({ verdict, label, solver }: StudyRecord): number =>
    4 * VERDICTS.indexOf(verdict) + 2 * Number(solver.includes("/")) + Number(label !== undefined);
  const [first, ...others] = studies.toSorted((a, b) => rank(a) - rank(b));
  const isAllWell = others.every(({ verdict }) => verdict === "pass");
  const fold = html`<details class="more" data-group${isAllWell ? "" : " open"}><summary>${others.length} more</summary>${others.map(chip)}</details>`;
  return [first && chip(first), others.length > 0 && fold];
}

/** The studies of one case. */
type Row = readonly StudyRecord[];

/** Gathers rows that share solvers into blocks, so that no table is mostly empty or wider than the page. */
function blocks(rows: readonly Row[]): Row[][] {
  const columnsOf = (...members: Row[]): number => new Set(members.flat().map(column)).size;
  const found: Row[][] = [];
  for (const row of rows.toSorted((a, b) => columnsOf(b) - columnsOf(a))) {
    const added = (block: Row[]): number => columnsOf(...block, row) - columnsOf(...block);
    const [best] = found
      .filter(
        (block) =>
          added(block) === 0 || (added(block) < columnsOf(row) && columnsOf(...block, row) <= MOST_COLUMNS),
      )
      .sort((a, b) => added(a) - added(b));
    if (best === undefined) found.push([row]);
    else best.push(row);
  }
  return found;
}

function blockTable(block: readonly Row[]): Markup {
  const solvers = [...new Set(block.flat().map(column))];
  const rows = block.map((row) => {
    const cells = solvers.map(
      (solver) =>
        html`<td data-solver="${solver}">${cell(row.filter((study) => column(study) === solver))}</td>`,
    );
    return html`<tr data-group><th scope="row">${row[0].case}<small>${row[0].about.case.title}</small></th>${cells}</tr>`;
  });
  const head = solvers.map((solver) => html`<th scope="col">${solver}</th>`);
  return html`<div class="scroll" data-group><table class="matrix"><thead><tr><th scope="col">Case</th>${head}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

/** One section per family of cases, in the record's order. */
export function matrix(studies: readonly StudyRecord[]): Content {
  return [...groupBy(studies, (study) => study.about.case.family)].map(([family, members]) => {
    const rows = [...groupBy(members, (study) => study.case).values()];
    return html`<section data-group><h3>${family}</h3>${blocks(rows).map(blockTable)}</section>`;
  });
}

/** Every solver with its worst verdict. Choosing one fills the filter. */
export function solverStrip(studies: readonly StudyRecord[]): Content {
  const solvers = [...groupBy(studies, column)].sort(([a], [b]) => a.localeCompare(b));
  const buttons = solvers.map(([solver, own]) => {
    const verdict = worstOf(own.map((study) => study.verdict));
    const worst = own.filter((study) => study.verdict === verdict).length;
    const count = verdict === "pass" ? own.length : `${worst} of ${own.length}`;
    return html`<button class="chip ${verdict}" data-filter="${solver}" title="${worst} ${verdict.replace("-", " ")}"><b>${SIGNS[verdict]}</b> ${solver} <small>${count}</small></button>`;
  });
  return solvers.length > 1 && html`<div class="solvers">${buttons}</div>`;
}
