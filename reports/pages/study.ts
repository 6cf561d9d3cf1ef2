/** A study's page. */
import katex from "katex";
import type { Settings } from "../../problems/settings.ts";
import { precise, scientific, short } from "../../runner/format.ts";
import { checkName } from "../../runner/judge-study.ts";
import { scalarOf } from "../../runner/quantities.ts";
import type { CheckRecord, StudyRecord } from "../../runner/record.ts";
import { convergenceFigures } from "../figures/convergence.ts";
import { snapshotFigures, solutionFigures } from "../figures/solution.ts";
import { type Content, html, Markup, table } from "../html.ts";
import { levelTable } from "../level-table.ts";
import type { Site } from "../site.ts";
import { observedText, shellCommand } from "../wording.ts";
import { badge, banner, type Frame, figures, fileName, finish } from "./layout.ts";

const EXACT_MEANS = "Exact: the error sits at the round-off or solver-tolerance floor.";

export function studyPath(study: Pick<StudyRecord, "id">): string {
  return `studies/${fileName(study.id)}.html`;
}

const typeset = new Map<string, Markup>();

function formula(tex: string): Markup {
  const markup =
    typeset.get(tex) ??
    new Markup(katex.renderToString(tex, { displayMode: true, throwOnError: false, strict: "ignore" }));
  typeset.set(tex, markup);
  return markup;
}

function reasonText({ code, reason }: Pick<CheckRecord, "code" | "reason">): string {
  return code === "exact" ? EXACT_MEANS : reason;
}

function checkRow(check: CheckRecord): Content[] {
  const { interval, extrapolated, gci } = check;
  const range =
    interval && html`<br><small>95%: ${interval[0].toFixed(2)} to ${interval[1].toFixed(2)}</small>`;
  const limit =
    extrapolated !== undefined &&
    ` Richardson's limit is ${precise(extrapolated)}, with a GCI of ${short(100 * (gci ?? 0))}%.`;
  const expected = check.kind === "order" && `expected ${short(Number(check.expected))}: `;
  return [
    badge(check),
    html`<code>${checkName(check)}</code>${check.model === true && html`<br><small>model error</small>`}`,
    html`<b>${observedText(check)}</b>${range}`,
    html`<small>${expected}${check.requirement}</small><br>${reasonText(check)}${limit}`,
  ];
}

function publishedRows({ published, levels, checks }: StudyRecord): string[][] {
  return published.map(({ quantity, norm, relative, n, value, source }) => {
    const level = n === undefined ? levels.at(-1) : levels.find((candidate) => candidate.n === n);
    const isSuccessive = checks.some((check) => check.quantity === quantity && check.successive);
    const distance = isSuccessive ? level?.differences[quantity] : level?.errors[quantity];
    const scale = isSuccessive ? level?.differences[quantity]?.scale : level?.scales[quantity];
    const ours =
      norm === undefined
        ? level && scalarOf(level, quantity)
        : distance && distance[norm] / (relative && scale ? scale[norm] : 1);
    const format = norm === undefined ? precise : scientific;
    const kind = `${relative ? "relative " : ""}${isSuccessive ? "change" : "error"}`;
    const name = norm === undefined ? quantity : `${quantity} (${norm}) ${kind}`;
    const compared =
      ours === undefined ? ["not run", ""] : [format(ours), value === 0 ? "" : short(ours / value)];
    return [name, String(n ?? level?.n ?? ""), format(value), ...compared, source];
  });
}

function modelErrorRows({ levels }: StudyRecord): string[][] {
  const finest = levels.at(-1);
  return (finest?.approximations ?? []).flatMap(({ quantity, source, value }) => {
    const ours = finest?.values[quantity];
    const answer = finest?.exactValues[quantity];
    if (ours === undefined) return [];
    const errors = answer === undefined ? ["no answer", ""] : [value - answer, ours - answer].map(scientific);
    return [[quantity, source, precise(value), errors[0], precise(ours), errors[1]]];
  });
}

function settingsLine(name: string, settings: Settings): Content {
  const pairs = Object.entries(settings).map(
    ([key, value]) => `${key} = ${typeof value === "number" ? precise(value) : String(value)}`,
  );
  return (
    pairs.length > 0 && html`<p><span class="muted">${name}:</span> <code>${pairs.join(", ")}</code></p>`
  );
}

function section(title: string, isShown: boolean, content: () => Content): Content {
  return isShown && html`<h2>${title}</h2>${content()}`;
}

export function addStudyPage(site: Site, study: StudyRecord, frame: Omit<Frame, "title">): void {
  const page = { site, path: studyPath(study), name: study.id };
  const { about, control, change, carriedFrom } = study;
  const pictures = solutionFigures(study.pictures);
  const snapshots = snapshotFigures(study.pictures);
  const published = publishedRows(study);
  const modelErrors = modelErrorRows(study);

  finish(page, { ...frame, title: study.id }, [
    banner(
      study.verdict,
      `${study.solver} on ${study.case}${study.label === undefined ? "" : `, ${study.label}`}`,
      html`${badge(study)} ${reasonText(study)}`,
      control && `This is a control, which passes only by failing. Its fault: ${control}`,
      change && change.notes.length > 0 && `Against the baseline: ${change.notes.join(" ")}`,
      carriedFrom && `Carried over from run ${carriedFrom}: its code, case and ladder have not changed.`,
    ),
    about.note && html`<p class="card">${about.note}</p>`,
    html`<h2>Checks</h2>`,
    table(
      {
        head: ["Verdict", "Quantity", "Observed", "Requirement and reason"],
        rows: study.checks.map(checkRow),
      },
      "prose",
    ),
    section("Convergence", study.levels.length > 0, () => [
      figures(page, convergenceFigures(study), { png: true }),
      table(levelTable(study)),
    ]),
    section("Beside published figures", published.length > 0, () =>
      table({ head: ["Quantity", "n", "Published", "Ours", "Ratio", "Source"], rows: published }),
    ),
    section("Model error, apart from numerical error", modelErrors.length > 0, () =>
      table({
        head: ["Quantity", "Theory", "It predicts", "Model error", "Ours", "Numerical error"],
        rows: modelErrors,
      }),
    ),
    section("Through time", snapshots.length > 0, () => figures(page, snapshots, { size: "row" })),
    section("Solution", pictures.length > 0, () => figures(page, pictures)),
    html`<h2>Problem</h2><div class="card"><p><b>${about.case.title}</b> <span class="muted">(${about.case.citation})</span></p>
<div class="equations">${about.equations.map(formula)}${about.formulas.length > 0 && html`<h3>Exact fields</h3>`}${about.formulas.map(formula)}</div>
${settingsLine("Parameters", study.parameters)}</div>`,
    html`<h2>Method</h2><div class="card"><p><b>${about.solver.title}</b> <span class="muted">(${about.solver.citation})</span></p>
<p>${about.solver.summary}</p>${settingsLine("Options", study.options)}</div>`,
    html`<h2>Repeat it</h2><div class="card"><pre>${shellCommand(study.command)}</pre></div>`,
  ]);
}
