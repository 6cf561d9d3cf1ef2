/** `list`: the catalogue. */
import type { Command } from "commander";
import { textTable } from "../../reports/text-table.ts";
import type { Listing } from "../../runner/catalogue.ts";
import { jsonOption } from "../arguments.ts";
import { loadListing } from "../catalogue.ts";
import { printResult } from "../output.ts";

function overview({ solvers, cases, studies, benchmarks }: Listing): string {
  const section = (head: string[], rows: string[][]): string => textTable({ head, rows });
  return [
    section(
      ["SOLVER", "method"],
      solvers.map(({ id, title }) => [id, title]),
    ),
    section(
      ["CASE", "family", "problem"],
      cases.map(({ id, family, title }) => [id, family, title]),
    ),
    section(
      ["STUDY", "tier"],
      studies.map(({ id, tier, control }) => [id, control ? `${tier}, control` : tier]),
    ),
    section(
      ["BENCHMARK", "n"],
      benchmarks.map(({ id, n }) => [id, n.join(", ")]),
    ),
    "\"ehd-verify list ID\" shows a case's parameters or a solver's options.",
  ].join("\n\n");
}

export function register(program: Command): void {
  program
    .command("list")
    .description("show the solvers, cases and studies; or one case's parameters, or one solver's options")
    .argument("[id]", "a case or a solver")
    .addOption(jsonOption())
    .action(async (id: string | undefined, { json }: { json?: boolean }) => {
      if (id !== undefined) return (await import("../describe-entry.ts")).describeEntry(id, json);
      const listing = await loadListing();
      const { solvers, cases, studies } = listing;
      return printResult(json, { solvers, cases, studies }, () => overview(listing));
    });
}
