/** `history`: finds steps in the stored runs, or in anyone's table. */
import type { Command } from "commander";
import { historyOption, jsonOption, outOption } from "../arguments.ts";
import type { HistoryFlags } from "../trending.ts";

export function register(program: Command): void {
  program
    .command("history")
    .description("find steps in time, memory, error and order, and name their commits")
    .option("--no-report", "do not write the trend pages")
    .addOption(outOption())
    .addOption(historyOption())
    .addOption(jsonOption())
    .action(async (flags: HistoryFlags) => (await import("../trending.ts")).history(flags));
}
