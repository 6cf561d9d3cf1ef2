/** `verify`: runs studies, and writes the record and the report. */
import type { Command } from "commander";
import {
  caseFilter,
  solverFilter,
  jsonOption,
  junitOption,
  markdownOption,
  parseShard,
  listOption,
  outOption,
  parseLevels,
  jobsOption,
  timeoutOption,
  setOption,
  solverOption,
  tierOption,
} from "../arguments.ts";
import type { VerifyFlags } from "../verification.ts";

export function register(program: Command): void {
  program
    .command("verify")
    .description("run studies, and write the record and the report")
    .addOption(solverFilter())
    .addOption(caseFilter())
    .addOption(listOption("--study <id>", "only this study, whatever its tier (repeatable)"))
    .addOption(tierOption())
    .option("--levels <n,n,…>", "resolutions, or step counts on a time ladder", parseLevels)
    .addOption(setOption())
    .addOption(solverOption())
    .option("--baseline <run>", "tell what moved since that run: a record, a results folder or an id")
    .option("--changed", "carry over studies whose code, case and ladder are as in the last record")
    .option("--shard <i/n>", "run the i-th of n shares of equal cost", parseShard)
    .option("--costs <run>", "balance by that run's times (default: the last record)")
    .option("--queue <url>", "hand the studies to workers, such as on redis://localhost:6379")
    .addOption(jobsOption())
    .addOption(timeoutOption())
    .option("--verbose", "print every study's table")
    .addOption(junitOption())
    .addOption(markdownOption())
    .option("--no-report", "write the record only")
    .addOption(outOption())
    .addOption(jsonOption())
    .action(async (flags: VerifyFlags) => {
      const [{ verify }, { publish }] = await Promise.all([
        import("../verification.ts"),
        import("../publish.ts"),
      ]);
      await publish(await verify(flags), flags);
    });
}
