/** What `npm run mutants` prints. */
import { textTable } from "../../reports/text-table.ts";
import { plural } from "../../runner/format.ts";
import type { Tier } from "../../runner/study.ts";
import { changesAnswer, EFFECTS, type Outcome } from "./campaign.ts";
import type { Unexecuted } from "./unexecuted.ts";

function count(outcomes: readonly Outcome[], effect: Outcome["effect"]): number {
  return outcomes.filter((outcome) => outcome.effect === effect).length;
}

/** The share of answer-changing faults that turned a study red; NaN if there are none. */
export function rateOf(outcomes: readonly Outcome[]): number {
  return count(outcomes, "red") / outcomes.filter(changesAnswer).length;
}

function outcomeText({ solver, fault, change, effect, study, detail, move }: Outcome): string {
  const moved = `${detail} moves by ${move.toPrecision(2)} of what is slight, in ${study}`;
  const consequence = { red: `${detail} in ${study}`, survived: moved, slight: moved, unchanged: "" }[effect];
  return [`${effect}  ${solver}  ${fault}`, change, consequence].filter(Boolean).join("\n    ");
}

export function outcomesText(outcomes: readonly Outcome[]): string {
  const row = (name: string, own: readonly Outcome[]): string[] => [
    name,
    ...EFFECTS.map((effect) => String(count(own, effect))),
  ];
  const solvers = [...new Set(outcomes.map(({ solver }) => solver))];
  const rows = solvers.map((name) =>
    row(
      name,
      outcomes.filter(({ solver }) => solver === name),
    ),
  );
  const [red, changing] = [count(outcomes, "red"), outcomes.filter(changesAnswer).length];
  const percent = (total: number): string => (total > 0 ? `${((100 * red) / total).toFixed(1)}%` : "none");
  const notRed = EFFECTS.slice(1).flatMap((name) => outcomes.filter(({ effect }) => effect === name));
  return [
    notRed.map(outcomeText).join("\n"),
    textTable({ head: ["solver", ...EFFECTS], rows: [...rows, row("all", outcomes)] }),
    `${red} of ${plural(changing, "answer-changing fault")} turned a study red: ${percent(changing)}. ` +
      `With the slight ones counted as misses: ${percent(changing + count(outcomes, "slight"))}.`,
  ].join("\n\n");
}

export function unexecutedText(unexecuted: readonly Unexecuted[], tier: Tier): string {
  const listed = unexecuted.filter(({ isRefusal }) => !isRefusal);
  const lines = listed.reduce((sum, piece) => sum + piece.lines, 0);
  return [
    ...listed.map(({ place, lines, code }) => `${place}  (${plural(lines, "line")})  ${code}`),
    `No study of the ${tier} tier executes these ${plural(lines, "line")}, nor ${plural(unexecuted.length - listed.length, "refusal")} of bad input or of a failed solve.`,
  ].join("\n");
}
