/** `compare`: every solver of a case's kind, on the same problem. */
import type { Command } from "commander";
import {
  jsonOption,
  listOption,
  outOption,
  jobsOption,
  timeoutOption,
  setOption,
  tierOption,
} from "../arguments.ts";
import type { CompareFlags } from "../comparison.ts";

export function register(program: Command): void {
  program
    .command("compare")
    .description("run every solver that takes a case on the very same problem, and rank them")
    .argument("<case>")
    .addOption(listOption("--solver <id>", "only this solver (repeatable)"))
    .addOption(tierOption())
    .addOption(setOption())
    .addOption(jobsOption())
    .addOption(timeoutOption())
    .option("--no-report", "write the record only")
    .addOption(outOption())
    .addOption(jsonOption())
    .action(async (id: string, flags: CompareFlags) => {
      const [{ compare }, { publish }] = await Promise.all([
        import("../comparison.ts"),
        import("../publish.ts"),
      ]);
      await publish(await compare(id, flags), flags);
    });
}
