/** `history`: finds steps in the stored runs, or in anyone's table. */
import type { Command } from "commander";
import { historyOption, jsonOption, outOption, positiveNumber } from "../arguments.ts";
import { printResult } from "../output.ts";
import { addTableFlags, type TableFlags, tableOptions } from "../table-flags.ts";
import type { HistoryFlags } from "../trending.ts";

type Flags = HistoryFlags & TableFlags & { from?: string; smallest?: number };

async function historyOfTable(path: string, flags: Flags): Promise<void> {
  const [{ readTable }, { tableHistory }, { SMALLEST_TIME_STEP }, { readingLines }, { changesText }] =
    await Promise.all([
      import("../../runner/tables/read.ts"),
      import("../../runner/history/from-table.ts"),
      import("../../runner/history/trends.ts"),
      import("../../reports/analysis/tables.ts"),
      import("../../reports/trend-wording.ts"),
    ]);
  const found = tableHistory(
    await readTable(path, tableOptions(flags)),
    flags.smallest ?? SMALLEST_TIME_STEP,
    flags.column,
  );
  const reading = readingLines(found).join("\n    ");
  if (flags.json) console.error(reading);
  printResult(flags.json, found, () => `${reading}\n\n${changesText(found.changes)}`);
}

export function register(program: Command): void {
  const command = program
    .command("history")
    .description("find steps in time, memory, error and order, and name their commits")
    .option("--from <table>", "find them in the columns of this file instead; - for standard input")
    .option(
      "--smallest <fraction>",
      "with --from, the least step that counts (default: 0.065)",
      positiveNumber("--smallest"),
    );
  addTableFlags(command)
    .option("--no-report", "do not write the trend pages")
    .addOption(outOption())
    .addOption(historyOption())
    .addOption(jsonOption())
    .action(async (flags: Flags) =>
      flags.from === undefined
        ? (await import("../trending.ts")).history(flags)
        : historyOfTable(flags.from, flags),
    );
}
