/** `bench`: times solves, alone or against another commit. */
import type { Command } from "commander";
import {
  caseFilter,
  historyOption,
  jsonOption,
  outOption,
  positiveInteger,
  solverFilter,
} from "../arguments.ts";
import type { BenchFlags } from "../benchmarking.ts";

export function register(program: Command): void {
  program
    .command("bench")
    .description("time solves one at a time and add them to the history, or compare with another commit")
    .addOption(solverFilter())
    .addOption(caseFilter())
    .option("--against <gitref>", "build that commit aside and interleave the two")
    .option("--rounds <count>", "most rounds per benchmark with --against", positiveInteger("--rounds"), 20)
    .addOption(outOption())
    .addOption(historyOption())
    .addOption(jsonOption())
    .action(async (flags: BenchFlags) => (await import("../benchmarking.ts")).bench(flags));
}
