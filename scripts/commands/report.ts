/** `report`: writes the report of stored runs again. */
import type { Command } from "commander";
import { jsonOption, junitOption, markdownOption, outOption } from "../arguments.ts";
import { printResult } from "../output.ts";
import type { PublishFlags } from "../publish.ts";

export function register(program: Command): void {
  program
    .command("report")
    .description("write the report of stored runs; where they share a study, the later run's stands")
    .argument("<run...>", "record files, results folders or run ids")
    .addOption(junitOption())
    .addOption(markdownOption())
    .addOption(outOption())
    .addOption(jsonOption())
    .action(async (runs: string[], flags: PublishFlags) => {
      const [{ combine }, { openRecord }, { writeReport, writeSummaries }] = await Promise.all([
        import("../../runner/shards.ts"),
        import("../../runner/record-store.ts"),
        import("../publish.ts"),
      ]);
      const record = combine(runs.map((run) => openRecord(run, flags.out)));
      writeSummaries(record, flags);
      const report = await writeReport(record, flags.out);
      printResult(flags.json, { report, verdict: record.verdict }, () => `Report: ${report}`);
    });
}
