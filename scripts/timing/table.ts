/** Times the reading of an outside solver's table: `node dist/scripts/timing/table.js [ROWS] [SEPARATOR]`. */
import { solutionFromTable } from "../../runner/external/solution.ts";
import { bytes, duration } from "../../runner/format.ts";
import { stopwatch } from "../../runner/solve-once.ts";
import { tableFrom } from "../../runner/tables/read.ts";

const rows = Number(process.argv[2] ?? 1e6);
const separator = process.argv[3] ?? ",";
const parts = [Buffer.from(`${["x", "y", "u"].join(separator)}\n`)];
for (let j = 0; j < rows / 1000; j++) {
  const lines = Array.from(
    { length: 1000 },
    (_, i) => `${[i / 999, j / 999, Math.sin(i + j)].join(separator)}\n`,
  );
  parts.push(Buffer.from(lines.join("")));
}
const content = Buffer.concat(parts);

const elapsed = stopwatch();
solutionFromTable(tableFrom(content, "the table"), { coordinates: ["x", "y"], values: [] });
const { wallSeconds, cpuSeconds } = elapsed();
const peak = bytes(process.resourceUsage().maxRSS * 1024);
console.log(
  `${rows} rows, ${bytes(content.length)}: ${duration(wallSeconds)} (${duration(cpuSeconds)} of CPU), peak ${peak}`,
);
