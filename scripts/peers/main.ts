/** `npm run bench:peers`: our kernels against native codes. docs/performance.md gives the method. */
import { Command } from "commander";
import { textTable } from "../../reports/text-table.ts";
import { duration } from "../../runner/format.ts";
import { EXIT, printResult } from "../output.ts";
import { type RowResult, race } from "./race.ts";
import * as files from "./rows.ts";

const ROUNDS = 9;

function cells(result: RowResult): string[] {
  const { name, peer, target, status } = result;
  if (result.ratio === null)
    return [name, peer, "", "", "", "", String(target), `${status}: ${result.reason}`];
  const times = [result.ourSeconds, result.peerSeconds].map(duration);
  const range = result.range.map((ratio) => ratio.toFixed(2)).join(" to ");
  return [name, peer, ...times, result.ratio.toFixed(2), range, String(target), status];
}

const { json, only = "" } = new Command("bench:peers")
  .option("--json", "print the rows as one JSON document")
  .option("--only <text>", "only the rows with this in their name")
  .parse()
  .opts<{ json?: boolean; only?: string }>();

const results: RowResult[] = [];
for (const row of Object.values(files).flat()) {
  if (!row.name.toLowerCase().includes(only.toLowerCase())) continue;
  console.error(`${row.name}…`);
  results.push(await race(row, ROUNDS));
}
const head = ["work", "peer", "ours", "theirs", "ratio", "range", "target", ""];
printResult(json, { rows: results }, () => textTable({ head, rows: results.map(cells) }));
if (results.some(({ status }) => status === "failed")) process.exitCode = EXIT.failed;
