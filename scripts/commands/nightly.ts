/** `nightly`: the full tier, benchmarks, history and the site. */
import type { Command } from "commander";
import {
  caseFilter,
  historyOption,
  jobsOption,
  jsonOption,
  outOption,
  solverFilter,
  tierOption,
  timeoutOption,
} from "../arguments.ts";
import type { NightlyFlags } from "../night.ts";

export function register(program: Command): void {
  program
    .command("nightly")
    .description("run the full tier and the benchmarks, add them to the history, and write the site")
    .addOption(solverFilter())
    .addOption(caseFilter())
    .addOption(tierOption().default("full"))
    .addOption(jobsOption())
    .addOption(timeoutOption())
    .addOption(outOption())
    .addOption(historyOption())
    .addOption(jsonOption())
    .action(async (flags: NightlyFlags) => (await import("../night.ts")).nightly(flags));
}
