/** `verify`: runs studies, and writes the record and the report. */
import type { Command } from "commander";
import {
  jsonOption,
  listOption,
  outOption,
  parseLevels,
  positiveInteger,
  positiveNumber,
  setOption,
  solverOption,
  tierOption,
} from "../arguments.ts";
import type { VerifyFlags } from "../verification.ts";

export function register(program: Command): void {
  program
    .command("verify")
    .description("run studies, and write the record and the report")
    .addOption(listOption("--solver <id>", "only this solver and its variants (repeatable)"))
    .addOption(listOption("--case <id>", "only this case (repeatable)"))
    .addOption(listOption("--study <id>", "only this study, whatever its tier (repeatable)"))
    .addOption(tierOption())
    .option("--levels <n,n,…>", "resolutions, or step counts on a time ladder", parseLevels)
    .addOption(setOption())
    .addOption(solverOption())
    .option("--jobs <count>", "worker processes (default: one per core)", positiveInteger("--jobs"))
    .option("--timeout <seconds>", "time-out per study (default: by tier)", positiveNumber("--timeout"))
    .option("--verbose", "print every study's table")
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
