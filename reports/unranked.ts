/** A comparison on a case with no answer: there are no errors to rank, so the results stand side by side. */
import { duration, precise } from "../runner/format.ts";
import type { StudyRecord } from "../runner/record.ts";
import type { Table } from "./level-table.ts";
import type { Comparison, Contender } from "./ranking.ts";
import { SIGNS, verdictLabel } from "./wording.ts";

export const UNRANKED = "This case has no answer, so the results are shown side by side and not ranked.";

function rowsOf(study: StudyRecord, quantity: string): string[][] {
  return study.levels.map(({ n, values, cpuSeconds }, i) => [
    i === 0 ? study.solver : "",
    i === 0 ? `${SIGNS[study.verdict]} ${verdictLabel(study)}` : "",
    String(n),
    quantity in values ? precise(values[quantity]) : "none",
    duration(cpuSeconds),
  ]);
}

/** Undefined if any solver has an error to be ranked by, or none has a value. */
export function valueTable(all: readonly Contender[], { quantity }: Comparison): Table | undefined {
  const hasValues = all.some(({ study }) => study.levels.some(({ values }) => quantity in values));
  if (all.some(({ errors }) => errors.length > 0) || !hasValues) return undefined;
  return {
    head: ["solver", "verdict", "n", quantity, "CPU"],
    rows: all.flatMap(({ study }) => rowsOf(study, quantity)),
  };
}
