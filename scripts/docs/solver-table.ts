/** The README's table of solvers, with the orders that one run measured. */
import { escapeMarkdown } from "../../reports/export/markdown.ts";
import { commitText } from "../../reports/wording.ts";
import { baseId } from "../../runner/catalogue.ts";
import { short } from "../../runner/format.ts";
import { groupBy } from "../../runner/group.ts";
import type { RunRecord, StudyRecord } from "../../runner/record.ts";
import { median } from "../../runner/statistics.ts";

/** A solver's commonest expected orders are shown, and the rare ones left to the report. */
const ORDERS_SHOWN = 2;

/** Such as "1.99 (2), 1.04 (1)". Variants, controls and distances between models are left out. */
function ordersText(studies: readonly StudyRecord[], refine: "space" | "time"): string {
  const checks = studies
    .filter((study) => study.refine === refine && study.control === undefined && !study.solver.includes("/"))
    .flatMap((study) => study.checks)
    .filter(({ order, code, model }) => order !== null && code !== "exact" && !model);
  return [...groupBy(checks, ({ expected }) => short(Number(expected)))]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, ORDERS_SHOWN)
    .sort(([a], [b]) => Number(b) - Number(a))
    .map(([expected, own]) => `${median(own.map(({ order }) => Number(order))).toFixed(2)} (${expected})`)
    .join(", ");
}

/** `pageOf` gives the path of a solver's page. */
export function solverTable(record: RunRecord, pageOf: (solver: string) => string): string {
  const solvers = [...groupBy(record.studies, (study) => baseId(study.solver))];
  const rows = solvers
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .map(([id, studies]) => {
      const { title, citation } = (studies.find(({ solver }) => solver === id) ?? studies[0]).about.solver;
      const paper = record.papers?.find((entry) => entry.solvers.includes(id))?.citation ?? citation;
      const gaps = studies.filter(({ verdict }) => verdict === "known-gap").length;
      const count = `${studies.length}${gaps > 0 ? ` (△ ${gaps})` : ""}`;
      const orders = (["space", "time"] as const).map((refine) => ordersText(studies, refine));
      return [`[\`${id}\`](${pageOf(id)})`, escapeMarkdown(`${title} (${paper})`), ...orders, count];
    });
  const head = ["Solver", "Method", "Order in space", "In time", "Studies"];
  return [
    `Orders are measured, with the expected one in brackets: the median over a solver's checks that expect it, in the ${record.tier} tier at ${commitText(record.commit)}. △ counts known gaps.`,
    [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n"),
  ].join("\n\n");
}
