/**
 * `npm run bench:peers`: our kernels against native codes, then the whole solvers against their targets.
 * docs/performance.md gives the method.
 */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { messageOf } from "../../problems/errors.ts";
import { textTable } from "../../reports/text-table.ts";
import { duration } from "../../runner/format.ts";
import { EXIT, printResult } from "../output.ts";
import { type RowResult, race } from "./race.ts";
import * as files from "./rows.ts";
import { COMMAND_TARGETS } from "./targets/commands.ts";
import { LATTICE_TARGETS } from "./targets/lattices.ts";
import { SOLVER_TARGETS } from "./targets/solvers.ts";
import type { Target } from "./targets/target.ts";

const ROUNDS = 9;

function cells(result: RowResult): string[] {
  const { name, peer, target, status } = result;
  if (result.ratio === null)
    return [name, peer, "", "", "", "", String(target), `${status}: ${result.reason}`];
  const times = [result.ourSeconds, result.peerSeconds].map(duration);
  const range = result.range.map((ratio) => ratio.toFixed(2)).join(" to ");
  return [name, peer, ...times, result.ratio.toFixed(2), range, String(target), status];
}

function findings(target: Target): string[][] {
  console.error(`${target.name}…`);
  const folder = mkdtempSync(join(tmpdir(), "ehd-target-"));
  try {
    return target
      .measure(folder)
      .map(({ name, measured, limit, isMet }) => [name, measured, limit, isMet ? "met" : "missed"]);
  } catch (error) {
    console.error(messageOf(error));
    process.exitCode = EXIT.failed;
    return [[target.name, "", "", "failed"]];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const { json, only = "" } = new Command("bench:peers")
  .option("--json", "print the peers' rows as one JSON document, and skip the second table")
  .option("--only <text>", "only the rows with this in their name")
  .parse()
  .opts<{ json?: boolean; only?: string }>();

const isChosen = ({ name }: { name: string }): boolean => name.toLowerCase().includes(only.toLowerCase());
const rows = Object.values(files).flat().filter(isChosen);
const targets = json ? [] : [...SOLVER_TARGETS, ...LATTICE_TARGETS, ...COMMAND_TARGETS].filter(isChosen);
if (rows.length + targets.length === 0) {
  console.error(`error: No row has "${only}" in its name. Try --only poisson, or leave it out.`);
  process.exit(EXIT.badInput);
}

const results: RowResult[] = [];
for (const row of rows) {
  console.error(`${row.name}…`);
  results.push(await race(row, ROUNDS));
}
if (results.some(({ status }) => status === "failed")) process.exitCode = EXIT.failed;
if (rows.length > 0) {
  const head = ["work", "peer", "ours", "theirs", "ratio", "range", "target", ""];
  printResult(json, { rows: results }, () => `${textTable({ head, rows: results.map(cells) })}\n`);
}
if (targets.length > 0)
  console.log(textTable({ head: ["target", "measured", "limit", ""], rows: targets.flatMap(findings) }));
