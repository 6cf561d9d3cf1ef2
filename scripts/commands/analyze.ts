/** `analyze`: the order or the GCI of someone's table. */
import { resolve } from "node:path";
import { type Command, Option } from "commander";
import { InputError } from "../../problems/errors.ts";
import type { Analysis, AnalysisOptions } from "../../runner/analysis/analyze.ts";
import { jsonOption, outOption, positiveNumber } from "../arguments.ts";
import { exitCodeOf, printResult } from "../output.ts";
import { addTableFlags, type TableFlags, tableOptions } from "../table-flags.ts";

type Flags = AnalysisOptions &
  TableFlags & { format: "text" | "markdown" | "latex" | "html"; out: string; json?: boolean };

async function writePage(analysis: Analysis, source: string, { out, json }: Flags): Promise<void> {
  const [{ analysisSite, ANALYSIS_PATH }, { writeSite }] = await Promise.all([
    import("../../reports/analysis/page.ts"),
    import("../../reports/site.ts"),
  ]);
  await writeSite(out, analysisSite(analysis, source));
  (json ? console.error : console.log)(`Page: ${resolve(out, ANALYSIS_PATH)}`);
}

async function analyze(path: string | undefined, flags: Flags): Promise<void> {
  if (path === undefined && process.stdin.isTTY) throw new InputError("Give a table's file, or pipe one in.");
  if (flags.ratio !== undefined && flags.ratio <= 1)
    throw new InputError(`--ratio takes a number above 1, not ${flags.ratio}.`);
  const [{ readTable }, { analyzeTable }, forms] = await Promise.all([
    import("../../runner/tables/read.ts"),
    import("../../runner/analysis/analyze.ts"),
    import("../../reports/analysis/tables.ts"),
  ]);
  const analysis = analyzeTable(await readTable(path ?? "-", tableOptions(flags)), flags);
  const { analysisText: text, analysisMarkdown: markdown, analysisLatex: latex } = forms;
  if (flags.json) console.error(forms.readingLines(analysis).join("\n    "));
  printResult(flags.json, analysis, () => ({ text, markdown, latex, html: text })[flags.format](analysis));
  process.exitCode = exitCodeOf(analysis.verdict);
  if (flags.format === "html") await writePage(analysis, path ?? "standard input", flags);
}

export function register(program: Command): void {
  const command = program
    .command("analyze")
    .description("orders and verdicts for a table of errors, or with --gci for a table of values")
    .argument("[table]", "a file; standard input if left out or -")
    .option("--expect <order>", "the design order", positiveNumber("--expect"))
    .option("--gci", "the columns are values: give their order, limit and grid convergence index")
    .option(
      "--target <size>",
      "find the grid for this error, or this GCI as a fraction",
      positiveNumber("--target"),
    )
    .option(
      "--floor <error>",
      "errors below this are solver tolerance, not discretisation",
      positiveNumber("--floor"),
    )
    .option("--resolution <column>", "the column of resolutions, by name or position")
    .addOption(
      new Option("--as <meaning>", "spacing, count along one direction, total count or level").choices([
        "h",
        "n",
        "cells",
        "level",
      ]),
    )
    .addOption(
      new Option("--dim <dimension>", "the dimension, for a total count of cells").argParser(dimension),
    )
    .option(
      "--ratio <factor>",
      "the refinement from one level to the next (default: 2)",
      positiveNumber("--ratio"),
    );
  addTableFlags(command)
    .addOption(
      new Option("--format <form>", "html writes a page under --out")
        .choices(["text", "markdown", "latex", "html"])
        .default("text"),
    )
    .addOption(outOption())
    .addOption(jsonOption())
    .action(analyze);
}

function dimension(text: string): number {
  if (!/^[123]$/.test(text)) throw new InputError(`--dim takes 1, 2 or 3, not "${text}".`);
  return Number(text);
}
