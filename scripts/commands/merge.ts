/** `merge`: joins the shards of one run. */
import type { Command } from "commander";
import { jsonOption, junitOption, markdownOption, outOption } from "../arguments.ts";
import type { PublishFlags } from "../publish.ts";

export function register(program: Command): void {
  program
    .command("merge")
    .description("join the shards of one commit into one record and report")
    .argument("<run...>", "record files, or results folders")
    .addOption(junitOption())
    .addOption(markdownOption())
    .option("--no-report", "write the record only")
    .addOption(outOption())
    .addOption(jsonOption())
    .action(async (runs: string[], flags: PublishFlags) => {
      const [{ merge }, { openShards }, { publish }] = await Promise.all([
        import("../../runner/shards.ts"),
        import("../../runner/record-store.ts"),
        import("../publish.ts"),
      ]);
      await publish(merge(runs.flatMap((run) => openShards(run, flags.out))), flags);
    });
}
